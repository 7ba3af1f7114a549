import { endsOf, type EdgeId } from '#problem/edges';
import type { Work } from '../search/step';
import { ROWS_BETWEEN_PAUSES, type Weights } from './weights';

const NOWHERE = -1;

/**
 * Goes always to the nearest unvisited city. Those of `edges` that fit together, taken in order,
 * first make paths, each of which is entered at an end and followed to the other.
 */
export function* nearestNeighbour(weights: Weights, edges: Iterable<EdgeId>): Work<number[]> {
  const { size, symmetric, outward } = weights;
  const { before, after } = pathsOf(weights, edges);
  const isEntrance = (city: number): boolean =>
    before[city] === NOWHERE || (symmetric && after[city] === NOWHERE);
  const entrances = Array.from({ length: size }, (_, city) => city).filter(isEntrance);
  const visited = new Uint8Array(size);
  const tour: number[] = [];
  for (let city = entrances[0]; city !== NOWHERE;) {
    visited[city] = 1;
    tour.push(city);
    if (tour.length % ROWS_BETWEEN_PAUSES === 0) yield;
    const onward = [after[city], before[city]].find((next) => next !== NOWHERE && !visited[next]);
    city = onward ?? nearest(outward.subarray(city * size), entrances, visited);
  }
  return tour;
}

function nearest(row: Float64Array, cities: readonly number[], visited: Uint8Array): number {
  let best = NOWHERE;
  for (const city of cities)
    if (!visited[city] && (best === NOWHERE || row[city] < row[best])) best = city;
  return best;
}

/** Each city's two neighbours. On a symmetric problem it does not matter which is which. */
function pathsOf(
  { size, symmetric }: Weights,
  edges: Iterable<EdgeId>,
): { before: Int32Array; after: Int32Array } {
  const before = new Int32Array(size).fill(NOWHERE);
  const after = new Int32Array(size).fill(NOWHERE);
  const otherEnd = Int32Array.from({ length: size }, (_, city) => city);
  for (const edge of edges) {
    const [from, to] = endsOf(size, edge);
    const leaving = symmetric && after[from] !== NOWHERE ? before : after;
    const entering = symmetric && before[to] !== NOWHERE ? after : before;
    if (leaving[from] !== NOWHERE || entering[to] !== NOWHERE || otherEnd[from] === to) continue;
    leaving[from] = to;
    entering[to] = from;
    const [first, last] = [otherEnd[from], otherEnd[to]];
    otherEnd[first] = last;
    otherEnd[last] = first;
  }
  return { before, after };
}
