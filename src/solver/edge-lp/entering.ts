import type { EdgeId } from '#problem/edges';
import { scrambled } from './cut';
import type { Subproblem } from './pricing';

/** At each vertex, the edge outside `columns` whose reduced cost is least, if that is under `below`. */
export function enteringEdges(
  { network, allowed }: Subproblem,
  columns: readonly EdgeId[],
  reduced: Float64Array,
  below: number,
): { entering: EdgeId[]; leastReduced: number } {
  const inLp = new Set(columns);
  const best = new Int32Array(network.vertices).fill(-1);
  // Scrambled ties keep all the vertices from choosing the same few neighbours.
  const order = (one: number, other: number): number =>
    reduced[one] - reduced[other] || scrambled(allowed[one]) - scrambled(allowed[other]);
  const offer = (vertex: number, index: number): void => {
    if (best[vertex] < 0 || order(index, best[vertex]) < 0) best[vertex] = index;
  };
  for (const index of placesBelow(reduced, below)) {
    if (inLp.has(allowed[index])) continue;
    offer(network.tail(allowed[index]), index);
    offer(network.head(allowed[index]), index);
  }
  const chosen = [...new Set(best.filter((index) => index >= 0))].sort(order);
  return { entering: chosen.map((index) => allowed[index]), leastReduced: reduced[chosen[0]] ?? 0 };
}

function placesBelow(values: Float64Array, limit: number): number[] {
  const places: number[] = [];
  for (let place = 0; place < values.length; place++) if (values[place] < limit) places.push(place);
  return places;
}
