/**
 * A first tour that is a little too dear costs many nodes. By now the 1-tree is most of a good tour,
 * the weights c + π + π rank edges better than costs do, and filtering has left few to choose from.
 */
import { FORBIDDEN, FORCED } from '#problem/edges';
import type { Work } from '../../search/step';
import { improveTour } from '../../tours/improve-tour';
import { idsOf, isSplit, weightOf } from './graph';
import type { NodeWork } from './node-work';
import type { OneTree } from './one-tree';

/** Says whether it found a better tour. */
export function* guidedTour(
  { problem, context }: NodeWork,
  tree: OneTree,
  kicks: number,
): Work<boolean> {
  const { subgraph, multipliers, edges } = tree;
  const { graph, states } = subgraph;
  const allowed: number[] = [];
  for (let edge = 0; edge < states.length; edge++)
    if (states[edge] !== FORBIDDEN) allowed.push(edge);
  const weight = (edge: number): number => weightOf(graph, multipliers, edge);
  const lightestFirst = [...edges].sort((one, other) => weight(one) - weight(other));
  const tour = yield* improveTour(problem, {
    preferred: idsOf(graph, lightestFirst),
    candidates: idsOf(graph, allowed),
    forced: [
      ...idsOf(
        graph,
        allowed.filter((edge) => states[edge] === FORCED),
      ),
    ],
    multipliers: isSplit(graph) ? undefined : multipliers,
    kicks,
    seed: allowed.length + context.depth,
    target: Math.ceil(tree.bound),
  });
  return yield* context.offerTour(tour, 'lin-kernighan');
}
