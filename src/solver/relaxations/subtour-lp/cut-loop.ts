/** Bounding one node: solve, price, separate, and solve again until no cut is worth adding. */
import { seededRandom, type Random } from '#problem/random';
import { INFEASIBLE, type Bounded, type Closed, type NodeContext } from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import type { Constraints } from '../../search/subproblem';
import type { Cut } from '../../edge-lp/cut';
import type { CutSettings } from './description';
import { closedByTour, edgesLeftIn, stateOf, supportOf, type LpNode } from '../../edge-lp/lp-node';
import { NO_POINT, type NodeLp, type Optimum, type Point } from '../../edge-lp/node-lp';
import type { Duals } from '../../edge-lp/pricing';
import { separate } from './separation/separate';
import { kindOf, shownCut } from '../../edge-lp/shown-cut';
import { family, type CutEvent, type CutStep } from './steps';
import type { Support } from '../../edge-lp/support';

export interface CutNode extends LpNode {
  /** Cuts that have left the LP, the latest first. Children inherit them. */
  readonly pool: readonly Cut[];
}

/** The step that is made for `NodeContext.proving`. */
export interface DualsNote extends Step {
  readonly kind: 'duals' | 'ray';
  readonly cuts: readonly Cut[];
  readonly duals: Duals;
}

/** Of a round's cuts, this many get a step each, and the rest a fine step. */
const CUTS_SHOWN = 4;
/** Cutting stalls when this many rounds close less than this share of the gap. */
const STALLING = { root: { rounds: 6, share: 0.015 }, below: { rounds: 3, share: 0.03 } };
const POOL_SIZE = 500;

type After = Extract<CutEvent, { kind: 'lp-solved' }>['after'];

export class CutLoop {
  private readonly random: Random;
  private pool: readonly Cut[];
  private bound: number;
  private round = 1;
  private point: Point = NO_POINT;
  private objective?: number;
  /** The LP's value at each round that added a blossom or a comb. */
  private readonly history: number[] = [];

  constructor(
    private readonly lp: NodeLp,
    private readonly parent: CutNode | undefined,
    private readonly constraints: Constraints,
    private readonly settings: CutSettings,
    private readonly context: NodeContext,
  ) {
    this.random = seededRandom(context.depth);
    this.pool = parent?.pool ?? [];
    this.bound = parent?.bound ?? -Infinity;
  }

  *run(): Work<Bounded<CutNode> | Closed> {
    const { lp, context } = this;
    const { network } = lp.subproblem;
    for (let after: After = this.parent ? 'branch' : 'start'; ; after = 'cuts', this.round++) {
      const optimum = yield* this.optimise(after);
      if (optimum === 'infeasible') return INFEASIBLE;
      if (optimum === 'pruned') return { outcome: 'pruned', bound: this.bound };
      if (optimum === 'failed') return this.open();
      const closed = yield* closedByTour(network, optimum, context);
      if (closed) return closed;

      const support = supportOf(network, optimum.point);
      const stalled = this.stalled();
      const cuts = yield* separate(support, {
        cuts: stalled ? 'subtours' : this.settings.cuts,
        inLp: lp.cuts,
        pool: this.pool,
        random: this.random,
      });
      if (cuts.length === 0) {
        const reason = stalled ? 'stalled' : 'none-found';
        yield* this.tell({ kind: 'cutting-ended', round: this.round, reason, lower: this.bound });
        yield* this.note('duals', optimum.duals);
        return this.open(optimum);
      }
      if (cuts.some(({ sets }) => sets.length > 1)) this.history.push(optimum.objective);
      if (context.watching) yield* this.showCuts(support, cuts);
      this.add(cuts);
    }
  }

  /** Solves, and brings in edges, until no edge outside the LP would lower it. */
  private *optimise(first: After): Work<Optimum | 'infeasible' | 'pruned' | 'failed'> {
    const { lp, context, round } = this;
    for (let after = first; ; after = 'edges') {
      const solve = yield* lp.solve();
      context.iterated();
      if (solve.status === 'infeasible') yield* this.note('ray', solve.ray);
      if (solve.status === 'infeasible' || solve.status === 'failed') {
        yield* this.tell({ kind: `lp-${solve.status}`, round });
        return solve.status;
      }
      if (solve.status === 'optimal') {
        const { objective, bound } = solve;
        const previous = this.objective;
        [this.point, this.objective] = [solve.point, objective];
        this.bound = Math.max(this.bound, bound);
        context.proves(bound);
        const pruned = context.prunes(bound);
        const provisional = solve.entering.length > 0;
        const size = { columns: lp.columnCount, cuts: lp.cuts.length };
        yield* this.tell(
          { kind: 'lp-solved', round, objective, previous, after, provisional, ...size },
          { bound },
        );
        if (pruned) yield* this.note('duals', solve.duals);
        if (pruned) return 'pruned';
        if (!provisional) return solve;
      }
      const leastReduced = solve.status === 'optimal' ? solve.leastReduced : undefined;
      yield* this.tell({ kind: 'edges-priced', round, edges: solve.entering, leastReduced });
      lp.addEdges(solve.entering);
    }
  }

  /** Whether the last few rounds of combs closed so little of the gap that branching is the better buy. */
  private stalled(): boolean {
    const { history, context, objective = 0 } = this;
    const { rounds, share } = context.depth === 0 ? STALLING.root : STALLING.below;
    if (history.length < rounds) return false;
    const gap = Math.min(context.cutoff - objective, Math.max(1, 0.02 * Math.abs(objective)));
    return objective - history[history.length - rounds] < share * gap;
  }

  private add(cuts: readonly Cut[]): void {
    const added = new Set(cuts.map(({ key }) => key));
    this.pool = this.pool.filter(({ key }) => !added.has(key));
    this.retire(this.lp.tidy());
    this.lp.addCuts(cuts);
  }

  private retire(cuts: readonly Cut[]): void {
    this.pool = [...cuts, ...this.pool].slice(0, POOL_SIZE);
  }

  /** Children start from the tight cuts alone. */
  private open(optimum?: Optimum): Bounded<CutNode> {
    const { lp, constraints, point, bound } = this;
    const proof = optimum && { cuts: lp.cuts, duals: optimum.duals };
    const formulation = lp.formulation(1);
    const kept = new Set(formulation.cuts);
    this.retire(lp.cuts.filter((cut) => !kept.has(cut)));
    const edgesLeft = edgesLeftIn(lp.subproblem);
    const node = { constraints, formulation, point, bound, proof, edgesLeft, pool: this.pool };
    return { outcome: 'open', bound, node };
  }

  private *showCuts(support: Support, cuts: readonly Cut[]): Work<void> {
    const { round, point, context } = this;
    const pooled = new Set(this.pool.map(({ key }) => key));
    const counts = { subtour: 0, blossom: 0, comb: 0 };
    for (const [index, found] of cuts.entries()) {
      counts[kindOf(found)]++;
      const fine = index >= CUTS_SHOWN;
      if (fine && !context.fine) continue;
      const cut = shownCut(this.lp.subproblem.network, point, support, found);
      const fromPool = pooled.has(found.key);
      yield* this.tell(
        { kind: 'cut-found', round, cut, fromPool, index, count: cuts.length },
        { fine },
      );
    }
    if (cuts.length > CUTS_SHOWN) yield* this.tell({ kind: 'cuts-added', round, counts });
  }

  private *note(kind: DualsNote['kind'], duals: Duals): Work<void> {
    if (!this.context.proving) return;
    const note: DualsNote = { family: 'proof', kind, cuts: this.lp.cuts, duals };
    yield note;
  }

  private *tell(event: CutEvent, marks: Pick<Step, 'bound' | 'fine'> = {}): Work<void> {
    if (!this.context.watching) return;
    const { network, states } = this.lp.subproblem;
    const step: CutStep = {
      family,
      ...event,
      ...marks,
      state: stateOf(family, network, states, this.point),
    };
    yield step;
  }
}
