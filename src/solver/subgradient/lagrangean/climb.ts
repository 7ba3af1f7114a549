/** One node's subgradient ascent, over any subsolver, with the step rules of the 1-tree relaxation. */
import type { EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { ascend, type AscentPlan, type Iterate, type Lagrangean, type StepRule } from '../ascent';
import { snap } from '../multiplier-grid';
import { unproved } from '../ascent';
import type { Move } from '../schedules';
import { INFEASIBLE, type Closed, type NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { PricedState } from './node';
import type { LagrangeanEvent, StepOf } from './steps';
import { excessOf, type Solution, type Subsolver } from './subsolver';

/** Every step of a node is kept, so past this many iterations only each tenth is told. */
const TOLD_IN_FULL = 60;
/** Up to this size, the root's first solution is shown in the making at every level of detail. */
const MOST_CITIES_SHOWN_SLOWLY = 15;

export interface Climbed<State> {
  readonly outcome: 'open';
  readonly bound: number;
  readonly state: State;
}

export function* climb<State extends PricedState>(
  { size, costs }: Problem,
  subsolver: Subsolver<State>,
  edgeStates: EdgeStates,
  plan: Omit<AscentPlan, 'rule'> & { readonly rule: StepRule<Move> },
  context: NodeContext,
): Work<Climbed<State> | Closed> {
  const { directed, blank } = subsolver;
  const solve = subsolver.within(edgeStates);
  const stepOf = (state: State, iteration: number, event: LagrangeanEvent): StepOf<State> => ({
    ...event,
    family: blank.family,
    iteration,
    state,
  });

  // The ascent's `evaluate` cannot be suspended, so each solution is found just before it is asked for.
  function* priced(at: Float64Array): Work<{ solution?: Solution<State>; state: State }> {
    const multipliers = Array.from(at);
    const solution = yield* solve(multipliers);
    const edges = solution?.edges ?? [];
    const excess = solution ? excessOf(size, directed, edges) : multipliers.map(() => 0);
    const common = { directed, edgeStates, multipliers, excess, solution: edges };
    // `blank` and `common` are the two halves of a `State`, which the compiler cannot see.
    return { solution, state: { ...blank, ...common, ...solution?.fields } as unknown as State };
  }
  snap(plan.start, plan.grid);
  let current = yield* priced(plan.start);
  let best = current;
  const lagrangean: Lagrangean = {
    subgradient: new Int32Array(size),
    effort: size * size,
    keep: () => void (best = current),
    evaluate() {
      if (!current.solution) return Infinity;
      const { solution, excess, multipliers } = current.state;
      this.subgradient.set(excess);
      const cost = solution.reduce((sum, edge) => sum + costs[edge], 0);
      return excess.reduce((sum, extra, city) => sum + extra * multipliers[city], cost);
    },
  };

  let shown: State | undefined;
  let told = false;
  let bestBefore = -Infinity;
  function* evaluated({ iteration, value, best }: Iterate, last: boolean): Work<void> {
    const previousBest = bestBefore;
    bestBefore = best;
    told = context.watching && (last || iteration <= TOLD_IN_FULL || iteration % 10 === 0);
    if (!told || !current.solution) return context.proves(value);
    const slowly = iteration === 1 && context.depth === 0 && size <= MOST_CITIES_SHOWN_SLOWLY;
    const detail = slowly ? 'ordinary' : context.fine ? 'fine' : 'none';
    const previous = shown?.solution;
    shown = yield* current.solution.narrate(current.state, { iteration, detail });
    context.proves(value);
    yield stepOf(shown, iteration, {
      kind: 'solution-found',
      bound: value,
      previousBest,
      previous,
    });
  }
  function* moved({ iteration, multipliers, value, best, target, squares }: Iterate): Work<void> {
    if (told && shown) {
      const numbers = {
        move: plan.rule.describe(),
        previous: shown.multipliers,
        value,
        best,
        target,
        squares,
      };
      const state = { ...shown, multipliers: Array.from(multipliers) };
      yield stepOf(state, iteration, { kind: 'multipliers-updated', ...numbers });
    }
    current = yield* priced(multipliers);
  }

  // A bound is recorded only after the steps that find it have been told.
  const { ending, bound, iterations } = yield* ascend(lagrangean, plan, unproved(context), {
    evaluated,
    moved,
  });
  const { solution, state } = best;
  if (ending === 'infeasible' || !solution) {
    const cause = solution ? 'ceiling' : 'none';
    if (context.watching) yield stepOf(state, iterations, { kind: 'no-solution', cause });
    return INFEASIBLE;
  }
  if (ending === 'tour') yield* context.offerTour(solution.tour(), 'relaxation');
  if (ending === 'tour' || ending === 'pruned') return { outcome: ending, bound };
  if (context.watching && iterations > 1) {
    const event = { kind: 'ascent-ended', best: bound, converged: ending === 'converged' } as const;
    yield stepOf(
      yield* solution.narrate(state, { iteration: 0, detail: 'none' }),
      iterations,
      event,
    );
  }
  return { outcome: 'open', bound, state };
}
