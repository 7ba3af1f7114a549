/** Turns facts into the words of a sentence, and into what a `Lit` takes. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourCost, tourEdges, type Tour } from '#problem/tour';
import { listOf, tourName } from '#views/notation';

/** "2 and 5", counted from 1. */
export function numbered(cities: readonly number[]): string {
  return listOf(
    cities.map((city) => String(city + 1)),
    Infinity,
  );
}

/** "9 + 15 + 20", so that a reader can check a total against the picture. */
export function costSum({ costs }: Problem, edges: Iterable<EdgeId>): string {
  return Array.from(edges, (edge) => costs[edge]).join(' + ');
}

/** "1 → 2 → 3 → 1, and costs 9 + 20 + 15 = 44". */
export function tourWithCost(problem: Problem, tour: Tour): string {
  const sum = costSum(problem, tourEdges(problem.size, tour, !problem.symmetric));
  return `${tourName(problem, tour)}, and costs ${sum} = ${tourCost(problem, tour)}`;
}

export function litArcs({ size }: Problem, arcs: readonly EdgeId[]): string {
  return arcs.map((arc) => numbered(endsOf(size, arc)).replace(' and ', '-')).join(' ');
}
