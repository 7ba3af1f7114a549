/** The steps of one node's ascent. Each method gives a step if someone is watching, and else a pause. */
import type { EdgeId } from '#problem/edges';
import type { Network } from '../../edge-lp/network';
import { NO_POINT, type Point } from '../../edge-lp/node-lp';
import type { NodeContext } from '../../search/relaxation';
import type { Priced } from './set-ascent';
import { family, type AscentEvent, type PricedState, type PricedStep } from './steps';
import { setsOf, type Term } from './terms';

/** Every step of a node is kept, so past this many iterations only each tenth is told. */
const TOLD_IN_FULL = 60;

type Update = Extract<AscentEvent, { kind: 'set-multipliers-updated' }>;
type Told = PricedStep | undefined;

export class Narrator {
  /** Whether the iteration under way is being told. */
  private telling = false;

  constructor(
    private readonly network: Network,
    private readonly stateOf: (point: Point, terms: readonly Term[]) => PricedState,
    /** The last 2-matching that was shown. */
    private shown: readonly EdgeId[] | undefined,
    private readonly context: NodeContext,
  ) {}

  found(iteration: number, found: Priced, previousBest: number, isNews: boolean): Told {
    const isDue = isNews || iteration <= TOLD_IN_FULL || iteration % 10 === 0;
    this.telling = this.context.watching && isDue;
    if (!this.telling) return undefined;
    const { point, terms, bound } = found;
    const [before, now] = [new Set(this.shown ?? point.edges), new Set(point.edges)];
    this.shown = point.edges;
    return {
      family,
      kind: 'priced-matching-found',
      iteration,
      cost: point.edges.reduce((sum, edge) => sum + this.network.cost(edge), 0),
      lower: bound,
      previousBest,
      entered: point.edges.filter((edge) => !before.has(edge)),
      left: [...before].filter((edge) => !now.has(edge)),
      state: this.stateOf(point, terms),
      bound,
    };
  }

  moved(
    iteration: number,
    point: Point,
    terms: readonly Term[],
    numbers: Pick<Update, 'move' | 'target' | 'lower' | 'squares'>,
  ): Told {
    if (!this.telling) return undefined;
    const moved = setsOf(this.network, point, terms).filter(({ crossings }) => crossings !== 2);
    const state = this.stateOf(point, terms);
    return { family, kind: 'set-multipliers-updated', iteration, ...numbers, moved, state };
  }

  ended(iteration: number, { point, terms, bound }: Priced, converged: boolean): Told {
    if (!this.context.watching) return undefined;
    const state = this.stateOf(point, terms);
    return { family, kind: 'set-ascent-ended', iteration, lower: bound, converged, state };
  }

  ceilingPassed(iteration: number, { point, terms, bound }: Priced): Told {
    if (!this.context.watching) return undefined;
    const state = this.stateOf(point, terms);
    return { family, kind: 'ceiling-passed', iteration, lower: bound, state };
  }

  unsolved(kind: 'no-matching' | 'lp-failed'): Told {
    return this.context.watching ? { family, kind, state: this.stateOf(NO_POINT, []) } : undefined;
  }
}
