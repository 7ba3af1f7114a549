/** Branch and bound over a subsolver: ascent, reduction by surcharges, and a branch on one edge. */
import { FREE, headOf, tailOf, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { costRange } from '#problem/cost-range';
import { gridFor } from '../multiplier-grid';
import { startMultipliersOf } from '../start-multipliers';
import { targetFor } from '../target';
import { SEARCH_SETTINGS } from '../../search/description';
import { INFEASIBLE, type NodeContext, type Relaxation } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { deduce, edgesLeft, edgeStatesOf, type Constraints } from '../../search/subproblem';
import { readSettings, type Settings } from '../../methods/setting-definitions';
import { climb } from './climb';
import { LAGRANGEAN_SETTINGS } from './description';
import {
  branchOnEdge,
  childConstraints,
  chosenEdge,
  measureNode,
  reducedBy,
  without,
  type PricedNode,
  type PricedState,
} from './node';
import { scheduleOf } from './schedule';
import type { StepOf } from './steps';
import type { Subsolver } from './subsolver';

export function lagrangeanRelaxation<State extends PricedState>(
  problem: Problem,
  settings: Settings,
  subsolver: Subsolver<State>,
): Relaxation<PricedNode<State>> {
  const { size, costs } = problem;
  const { directed } = subsolver;
  const { reduction } = readSettings(SEARCH_SETTINGS, settings);
  const { startMultipliers } = readSettings(LAGRANGEAN_SETTINGS, settings);
  const first = startMultipliersOf(problem, startMultipliers) ?? new Float64Array(size);
  const range = costRange(problem);
  // A walk may spend all its visits on a few cities, which doubles the terms of a sum.
  const grid = gridFor(range, 2 * size);

  function statesOf(constraints: Constraints): EdgeStates | undefined {
    const states = edgeStatesOf(problem, directed, constraints);
    return states && deduce(size, directed, states) ? states : undefined;
  }

  /** The free edges that no solution below the cutoff uses. */
  function* hopeless(
    node: PricedNode<State>,
    states: EdgeStates,
    context: NodeContext,
  ): Work<EdgeId[]> {
    if (!reduction || context.cutoff === Infinity) return [];
    const solution = yield* subsolver.within(states)(node.relaxed.multipliers);
    if (!solution) return [];
    const surcharges = yield* solution.surcharges();
    const edges: EdgeId[] = [];
    for (let from = 0; from < size; from++) {
      for (let edge = from * size + (directed ? 0 : from); edge < (from + 1) * size; edge++)
        if (states[edge] === FREE && context.prunes(node.bound + surcharges[edge]))
          edges.push(edge);
    }
    return edges;
  }

  /** Of `free`, an edge at a city with too many: the one that the solution uses most, then the dearest. */
  function branchingEdge(
    { solution, excess }: PricedNode<State>['relaxed'],
    free: readonly EdgeId[],
  ): EdgeId {
    const crowded = free.filter(
      (edge) => excess[tailOf(size, edge)] > 0 || (!directed && excess[headOf(size, edge)] > 0),
    );
    const uses = (edge: EdgeId): number => solution.filter((other) => other === edge).length;
    return (crowded.length > 0 ? crowded : free).reduce((best, edge) =>
      (uses(edge) - uses(best) || costs[edge] - costs[best]) > 0 ? edge : best,
    );
  }

  function show({ constraints, removed, relaxed }: PricedNode<State>): State {
    const states = statesOf(constraints) ?? new Uint8Array(size * size);
    return { ...relaxed, edgeStates: without(size, directed, states, removed) } as State;
  }

  return {
    directed,
    show,
    measure: measureNode,

    *bound(parent, decision, context) {
      const constraints = childConstraints(parent, decision);
      const states = statesOf(constraints);
      if (!states) return INFEASIBLE;
      const plan = {
        ...scheduleOf(settings, !parent, size),
        start: Float64Array.from(parent?.relaxed.multipliers ?? first),
        grid,
        target: targetFor(context, size, range),
        ceiling: size * range.most,
      };
      const climbed = yield* climb(problem, subsolver, states, plan, context);
      if (climbed.outcome !== 'open') return climbed;
      const { bound } = climbed;
      const { edgeStates, ...relaxed } = climbed.state;
      const node = { constraints, bound, relaxed, edgesLeft: edgesLeft(edgeStates, directed) };
      return { outcome: 'open', bound, node };
    },

    *expand(bounded, context) {
      const states = statesOf(bounded.constraints);
      if (!states) return INFEASIBLE;
      const removed = yield* hopeless(bounded, states, context);
      const node = removed.length > 0 ? reducedBy(bounded, removed) : bounded;
      if (removed.length > 0 && context.watching) {
        const state = show(node);
        const event = { kind: 'edges-removed', filters: true, removed, lower: node.bound } as const;
        yield { ...event, family: state.family, iteration: 0, state } satisfies StepOf<State>;
      }
      const alternatives = [...new Set(node.relaxed.solution)].filter(
        (edge) => states[edge] === FREE,
      );
      const edge =
        chosenEdge(size, directed, context, alternatives) ??
        branchingEdge(node.relaxed, alternatives);
      return branchOnEdge(node, edge, 'forbidden', alternatives);
    },
  };
}
