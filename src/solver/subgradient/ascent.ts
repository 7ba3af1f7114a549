/**
 * Subgradient optimisation (Balas and Toth, §3). Every L(π) is a bound, so the loop may move π
 * however its step rule likes, and keep the best value that it meets.
 */
import type { NodeContext } from '../search/relaxation';
import type { Work } from '../search/step';
import { snap, type MultiplierGrid } from './multiplier-grid';

/** A relaxation with some equations moved into its objective. */
export interface Lagrangean {
  /** L(π), or `Infinity` if there is no relaxed solution. Fills `subgradient`. */
  evaluate(multipliers: Float64Array): number;
  /** All zeros when the relaxed solution is a tour. */
  readonly subgradient: Int32Array;
  /** Called when the solution just evaluated is the best so far. */
  keep(): void;
  /** Roughly the operations in one evaluation. */
  readonly effort: number;
}

/** Where an ascent stands. Its arrays are overwritten, so a step must copy what it shows. */
export interface Iterate {
  /** From 1. */
  iteration: number;
  readonly multipliers: Float64Array;
  readonly subgradient: Int32Array;
  /** L(π). */
  value: number;
  /** Σ(d − 2)². */
  squares: number;
  readonly bestMultipliers: Float64Array;
  best: number;
  /** Whether `value` is a new best. */
  improved: boolean;
  /** The value that steps aim at: U, or a stand-in for it. Always finite. */
  target: number;
}

/** Made anew for each ascent, since it remembers the steps so far. */
export interface StepRule<Move = unknown> {
  /** Changes `at.multipliers` in place, or returns false to end the ascent. */
  move(at: Iterate): boolean;
  /** The numbers of the last move, as plain data. */
  describe(): Move;
}

export type Ending = 'tour' | 'pruned' | 'infeasible' | 'converged' | 'limit';

export interface AscentPlan {
  readonly start: Float64Array;
  readonly rule: StepRule;
  readonly mostIterations: number;
  readonly grid: MultiplierGrid;
  /** A finite value above `best`, the best bound so far. */
  readonly target: (best: number) => number;
  /** No tour costs more, so a bound above it shows that there is none. */
  readonly ceiling: number;
}

/** Given only while someone is watching. */
export interface AscentObserver {
  /** `last`: the ascent ends here with a tour or a prune. */
  evaluated(at: Iterate, last: boolean): Work<void>;
  moved(at: Iterate): Work<void>;
}

export interface Ascended {
  readonly ending: Ending;
  /** The best L(π), and its π. With the ending `tour`, they are the tour's. */
  readonly bound: number;
  readonly multipliers: Float64Array;
  readonly iterations: number;
}

export type AscentContext = Pick<NodeContext, 'prunes' | 'proves' | 'iterated'>;

/** The same bound test, for values that are not bounds on this node. */
export function unproved(context: NodeContext): AscentContext {
  return {
    prunes: (bound) => context.prunes(bound),
    iterated: (count) => context.iterated(count),
    proves: () => undefined,
  };
}

/** Operations between two looks at the clock. */
const SLICE = 100_000;

export function* ascend(
  lagrangean: Lagrangean,
  plan: AscentPlan,
  context: AscentContext,
  observer?: AscentObserver,
): Work<Ascended> {
  const at: Iterate = {
    iteration: 0,
    multipliers: plan.start.slice(),
    subgradient: lagrangean.subgradient,
    value: -Infinity,
    squares: 0,
    bestMultipliers: plan.start.slice(),
    best: -Infinity,
    improved: false,
    target: Number.MAX_VALUE,
  };
  const period = Math.ceil(SLICE / lagrangean.effort);
  let ending: Ending | undefined;
  snap(at.multipliers, plan.grid);
  for (;;) {
    ending = evaluate(lagrangean, at, plan, context);
    if (observer && at.value < Infinity) yield* observer.evaluated(at, ending !== undefined);
    ending ??= move(at, plan);
    if (ending) break;
    if (observer) yield* observer.moved(at);
    if (at.iteration % period === 0) yield;
  }
  return { ending, bound: at.best, multipliers: at.bestMultipliers, iterations: at.iteration };
}

function evaluate(
  lagrangean: Lagrangean,
  at: Iterate,
  { ceiling }: AscentPlan,
  context: AscentContext,
): Ending | undefined {
  const { subgradient } = at;
  at.iteration++;
  context.iterated();
  at.value = lagrangean.evaluate(at.multipliers);
  if (at.value === Infinity) {
    at.best = Infinity;
    return 'infeasible';
  }
  let squares = 0;
  for (let index = 0; index < subgradient.length; index++)
    squares += subgradient[index] * subgradient[index];
  at.squares = squares;
  at.improved = at.value > at.best;
  if (at.improved || squares === 0) {
    at.best = at.value;
    at.bestMultipliers.set(at.multipliers);
    lagrangean.keep();
    context.proves(at.value);
  }
  if (squares === 0) return 'tour';
  if (context.prunes(at.value)) return 'pruned';
  return at.value > ceiling + 1 ? 'infeasible' : undefined;
}

function move(at: Iterate, plan: AscentPlan): Ending | undefined {
  if (at.iteration >= plan.mostIterations) return 'limit';
  at.target = plan.target(at.best);
  if (!plan.rule.move(at)) return 'converged';
  snap(at.multipliers, plan.grid);
  return undefined;
}
