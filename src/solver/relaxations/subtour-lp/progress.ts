import type { Network } from '../../edge-lp/network';
import type { NodeContext } from '../../search/relaxation';

/** Cutting stalls when this many rounds close less than this share of the gap. */
const STALLING = { root: { rounds: 6, share: 0.05 }, below: { rounds: 2, share: 0.15 } };
/** A bound is rounded up, so it prunes almost 1 short of the upper bound. */
const ROUNDING = 0.9;
const SLOW = { rounds: 1, share: 0.25 };
/**
 * At the root, a good tour and fewer edges are worth having long before the cuts run out: on a large
 * problem, or one that takes many rounds. Against a poor tour, cutting would seem to stall too soon.
 */
const EARLY_TOURS = { leastVertices: 250, manyRounds: 12, firstRound: 2, every: 5 };
/** Edges are fixed again when the gap is down to this share of what it was. */
const SHRUNK = 0.4;

/** How a node's cutting is going, counted in the rounds that go beyond subtour cuts. */
export class Progress {
  private readonly values: number[] = [];
  private gap = Infinity;

  constructor(
    private readonly network: Network,
    private readonly context: NodeContext,
  ) {}

  record(objective: number): void {
    this.values.push(objective);
  }

  /** Whether branching is the better buy. */
  stalledAt(objective: number): boolean {
    return this.creeps(objective, this.context.depth === 0 ? STALLING.root : STALLING.below);
  }

  slowAt(objective: number): boolean {
    return this.creeps(objective, SLOW);
  }

  /** An LP that lacked some edges had too high a value, so a fall tells nothing. */
  private creeps(objective: number, { rounds, share }: typeof SLOW): boolean {
    const { values, context } = this;
    const gap = Math.min(
      context.cutoff - ROUNDING - objective,
      Math.max(1, 0.02 * Math.abs(objective)),
    );
    const near = (value: number): boolean => Math.abs(objective - value) < share * gap;
    return values.length >= rounds && values.slice(-rounds).every(near);
  }

  get tourIsDue(): boolean {
    const { leastVertices, manyRounds, firstRound, every } = EARLY_TOURS;
    const rounds = this.values.length;
    const laborious = this.network.vertices >= leastVertices || rounds >= manyRounds;
    return this.context.depth === 0 && laborious && rounds % every === firstRound;
  }

  /** Since it last said so. */
  gapHasShrunk(bound: number): boolean {
    const gap = this.context.cutoff - bound;
    if (!(gap < SHRUNK * this.gap)) return false;
    this.gap = gap;
    return true;
  }
}
