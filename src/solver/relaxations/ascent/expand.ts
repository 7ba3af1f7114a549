/** What Held and Karp's §5 does with a node whose ascent has ended: look for a tour, else branch. */
import { endsOf, FREE, type EdgeId } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { substitutions } from './crossover';
import { iterateDirection } from './direction';
import { isTour, slopeOf, treeOf, weight } from './minimum-trees';
import { stepAt, type Point } from './steps';
import { tourAmong } from './tour-search';

/** Whether w could still rise, though no city is out of kilter. If so, no minimum tree is a tour. */
export function* canStillRise(point: Point, patience: number, context: NodeContext): Work<boolean> {
  const { lead } = yield* iterateDirection(point, patience, context);
  const heading =
    lead && !isTour(lead.tree)
      ? { direction: lead.direction, slope: slopeOf(lead.tree, lead.direction) }
      : undefined;
  if (context.watching) yield stepAt(point, { kind: 'in-kilter', heading });
  return heading !== undefined;
}

/** Offers a minimum tree that is a tour, if it finds one. */
export function* searchForTour(point: Point, context: NodeContext): Work<void> {
  const { family } = point.trees;
  const tour = tourAmong(point.trees);
  if (context.watching) {
    const tree = tour ? treeOf(family, tourEdges(family.size, tour, false)) : point.tree;
    yield stepAt({ ...point, tree }, { kind: 'tour-searched', found: tour !== undefined });
  }
  if (tour) yield* context.offerTour(tour, 'relaxation');
}

/** The edges whose best tree already reaches the upper bound. */
export function hopelessEdges({ trees }: Point, context: NodeContext): EdgeId[] {
  const { size, edgeStates } = trees.family;
  const hopeless: EdgeId[] = [];
  for (let one = 0; one < size; one++) {
    for (let edge = one * size + one + 1; edge < (one + 1) * size; edge++) {
      if (edgeStates[edge] === FREE && context.prunes(trees.bound + trees.slack[edge]))
        hopeless.push(edge);
    }
  }
  return hopeless;
}

/**
 * The paper leaves the choice open. It is the ties that stop the ascent, so this takes the heaviest
 * edge of the tree that some other minimum tree does without: both children then have a tie less.
 */
export function branchingEdge({ trees, tree }: Point): EdgeId {
  const { family, multipliers, ties } = trees;
  const { size, edgeStates } = family;
  const inTree = new Set(tree.edges);
  const replaceable = substitutions(size, tree);
  const isFree = (edge: EdgeId): boolean => edgeStates[edge] === FREE;
  for (const group of [...ties].reverse()) {
    for (const other of group) {
      if (inTree.has(other)) continue;
      const tied = replaceable(other).find((edge) => group.includes(edge));
      if (tied !== undefined) return tied;
    }
  }
  // Only an ascent that was cut short ends with no tie.
  const crowded = (edge: EdgeId): boolean =>
    endsOf(size, edge).some((city) => tree.excess[city] > 0);
  const weightOf = (edge: EdgeId): number => weight(family, multipliers, edge);
  return tree.edges
    .filter((edge) => isFree(edge) && crowded(edge))
    .reduce((best, edge) => (weightOf(edge) > weightOf(best) ? edge : best));
}
