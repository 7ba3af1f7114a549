/** Held and Karp's 1970 method: the ascent inside branch and bound, for one salesman or several. */
import { FREE, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import {
  branchOnEdge,
  childConstraints,
  chosenEdge,
  measureNode,
  reducedBy,
  without,
  type PricedNode,
} from '../../subgradient/lagrangean/node';
import { costRange } from '#problem/cost-range';
import { deduceDegrees, isPTour, splitTour } from './p-tour';
import { SEARCH_SETTINGS } from '../../search/description';
import { INFEASIBLE, type NodeContext, type Relaxation } from '../../search/relaxation';
import { deduce, edgesLeft, edgeStatesOf, type Constraints } from '../../search/subproblem';
import { readSettings, type Settings } from '../../methods/setting-definitions';
import { ascend, type Ascended } from './ascent';
import { ASCENT_SETTINGS } from './description';
import { anyDirectionRule } from './direction';
import { branchingEdge, canStillRise, hopelessEdges, searchForTour } from './expand';
import { outOfKilterRule } from './kilter';
import { lift } from './lift';
import { minimumTrees, treeOf } from './minimum-trees';
import { stateAt, stepAt, type AscentState, type Point } from './steps';

interface AscentNode extends PricedNode<AscentState> {
  readonly ended: Ascended['outcome'];
  readonly iterations: number;
}

export function createRelaxation(problem: Problem, settings: Settings): Relaxation<AscentNode> {
  const { size, costs } = problem;
  const {
    directions,
    keepDirection,
    salesmen,
    liftAbove,
    rootIterations,
    nodeIterations,
    patience,
  } = readSettings(ASCENT_SETTINGS, settings);
  const { reduction } = readSettings(SEARCH_SETTINGS, settings);
  const lifts = directions === 'out-of-kilter' && size > liftAbove;
  const capOf = ({ depth }: NodeContext): number => (depth === 0 ? rootIterations : nodeIterations);

  function statesOf(constraints: Constraints): EdgeStates | undefined {
    const states = edgeStatesOf(problem, false, constraints);
    if (!states) return undefined;
    const feasible =
      salesmen === 1 ? deduce(size, false, states) : deduceDegrees(size, salesmen, states);
    return feasible ? states : undefined;
  }

  function pointAt(constraints: Constraints, multipliers: readonly number[]): Point | undefined {
    const edgeStates = statesOf(constraints);
    const trees = edgeStates && minimumTrees({ size, costs, salesmen, edgeStates }, multipliers);
    return trees && { trees, tree: trees.tree, iteration: 0 };
  }

  function nodeAt(constraints: Constraints, { outcome, point }: Ascended): AscentNode {
    const { edgeStates, ...relaxed } = stateAt(point);
    return {
      constraints,
      relaxed,
      bound: point.trees.bound,
      edgesLeft: edgesLeft(edgeStates, false),
      ended: outcome,
      iterations: point.iteration,
    };
  }

  return {
    directed: false,
    admits: (walk) => isPTour(size, salesmen, walk),
    adapt: (tour) => splitTour(problem, salesmen, tour),
    measure: measureNode,

    *bound(parent, decision, context) {
      const constraints = childConstraints(parent, decision);
      const start = pointAt(constraints, parent?.relaxed.multipliers ?? new Array(size).fill(0));
      if (!start) return INFEASIBLE;
      context.iterated();
      context.proves(start.trees.bound);
      if (context.watching) yield stepAt(start, { kind: 'tree-found', bound: start.trees.bound });
      const rule =
        directions === 'any'
          ? anyDirectionRule(patience, keepDirection)
          : outOfKilterRule(context.choice.cities);
      const cap = capOf(context);
      let ascended = yield* ascend(start, rule, cap, context);
      if (!parent && lifts && (ascended.outcome === 'stuck' || ascended.outcome === 'capped')) {
        const lifted = yield* lift(ascended.point, costRange(problem), context);
        if (lifted) ascended = yield* ascend(lifted, rule, cap, context);
      }
      if (!('point' in ascended)) return ascended;
      const node = nodeAt(constraints, ascended);
      const caveat =
        ascended.outcome === 'capped'
          ? `The ascent stopped at its cap of ${cap} iterations. The bound is valid, but may be below the maximum of w.`
          : undefined;
      return { outcome: 'open', bound: node.bound, node, caveat };
    },

    *expand(bounded, context) {
      let node = bounded;
      const start = pointAt(node.constraints, node.relaxed.multipliers);
      if (!start) return INFEASIBLE;
      let point = { ...start, tree: treeOf(start.trees.family, node.relaxed.solution) };
      if (node.ended === 'paused') {
        const resumed = { ...point, iteration: node.iterations };
        const ascended = yield* ascend(resumed, outOfKilterRule(), capOf(context), context);
        if (!('point' in ascended)) return ascended;
        node = nodeAt(node.constraints, ascended);
        point = { ...ascended.point, iteration: 0 };
      }

      const inKilter = directions === 'out-of-kilter' && node.ended === 'stuck';
      if (!inKilter || !(yield* canStillRise(point, patience, context)))
        yield* searchForTour(point, context);
      if (context.prunes(node.bound)) return { outcome: 'tour', bound: node.bound };

      const { edgeStates } = point.trees.family;
      const removed = reduction ? hopelessEdges(point, context) : [];
      if (removed.length > 0) {
        node = reducedBy(node, removed);
        if (context.watching) {
          const step = stepAt(point, {
            kind: 'edges-removed',
            filters: true,
            removed,
            lower: node.bound,
          });
          yield {
            ...step,
            state: { ...step.state, edgeStates: without(size, false, edgeStates, removed) },
          };
        }
      }
      const alternatives = point.trees.ties.flat().filter((edge) => edgeStates[edge] === FREE);
      const edge = chosenEdge(size, false, context, alternatives) ?? branchingEdge(point);
      return branchOnEdge(node, edge, 'forced', alternatives);
    },

    show({ constraints, removed, relaxed }) {
      const states = statesOf(constraints) ?? new Uint8Array(size * size);
      return { ...relaxed, edgeStates: without(size, false, states, removed) };
    },
  };
}
