/**
 * The few edges at each city that a move may bring into the tour. Nearest neighbours alone never
 * leave a cluster. So on symmetric problems some places go to the edges of least α, Helsgaun's
 * measure: how much dearer the minimum spanning tree becomes when it must hold the edge.
 */
import { headOf, tailOf, type EdgeId } from '#problem/edges';
import type { Work } from '../search/step';
import { ROWS_BETWEEN_PAUSES, type Weights } from './weights';

/** City i's candidates are `cities[start[i] … start[i + 1] − 1]`, lightest first. */
export interface CandidateLists {
  readonly start: Int32Array;
  readonly cities: Int32Array;
}

export interface Candidates {
  readonly outward: CandidateLists;
  readonly inward: CandidateLists;
}

const NEAREST = 5;
const LEAST_ALPHA = 5;
const NEAREST_ARCS = 8;
const MOST_GIVEN = 10;

export function* candidatesOf(weights: Weights): Work<Candidates> {
  const { size, outward, inward } = weights;
  if (!weights.symmetric) {
    return {
      outward: packed(outward, yield* nearestOfEach(size, outward, NEAREST_ARCS)),
      inward: packed(inward, yield* nearestOfEach(size, inward, NEAREST_ARCS)),
    };
  }
  const lists = yield* nearestOfEach(size, outward, NEAREST);
  const tree = yield* spanningTree(weights);
  const alpha = new Float64Array(size);
  for (let city = 0; city < size; city++) {
    fillAlpha(weights, tree, city, alpha);
    lists[city].push(...leastOf(alpha, city, LEAST_ALPHA));
    if (city % ROWS_BETWEEN_PAUSES === 0) yield;
  }
  const both = packed(outward, lists);
  return { outward: both, inward: both };
}

/** The lightest few of `edges` at each city. */
export function candidatesAmong(weights: Weights, edges: Iterable<EdgeId>): Candidates {
  const { size, symmetric } = weights;
  const empty = (): number[][] => Array.from({ length: size }, () => []);
  const heads = empty();
  const tails = symmetric ? heads : empty();
  for (const edge of edges) {
    heads[tailOf(size, edge)].push(headOf(size, edge));
    tails[headOf(size, edge)].push(tailOf(size, edge));
  }
  const outward = packed(weights.outward, heads, MOST_GIVEN);
  return { outward, inward: symmetric ? outward : packed(weights.inward, tails, MOST_GIVEN) };
}

function packed(matrix: Float64Array, lists: number[][], most = Infinity): CandidateLists {
  const size = lists.length;
  const start = new Int32Array(size + 1);
  const cities: number[] = [];
  lists.forEach((list, city) => {
    const row = city * size;
    const sorted = [...new Set(list)].sort((one, other) => matrix[row + one] - matrix[row + other]);
    start[city + 1] = cities.push(...sorted.slice(0, most));
  });
  return { start, cities: Int32Array.from(cities) };
}

function* nearestOfEach(size: number, matrix: Float64Array, count: number): Work<number[][]> {
  const lists: number[][] = [];
  for (let city = 0; city < size; city++) {
    lists.push(leastOf(matrix.subarray(city * size, (city + 1) * size), city, count));
    if (city % ROWS_BETWEEN_PAUSES === 0) yield;
  }
  return lists;
}

/** The scan starts after `city`, so that ties do not send every city to the same few others. */
function leastOf(values: Float64Array, city: number, count: number): number[] {
  const least: number[] = [];
  for (let offset = 1; offset < values.length; offset++) {
    const other = city + offset - (city + offset < values.length ? 0 : values.length);
    if (least.length === count && values[other] >= values[least[count - 1]]) continue;
    let place = Math.min(least.length, count - 1);
    for (; place > 0 && values[least[place - 1]] > values[other]; place--)
      least[place] = least[place - 1];
    least[place] = other;
  }
  return least;
}

interface SpanningTree {
  /** Each city comes after its parent. */
  readonly order: Int32Array;
  readonly parent: Int32Array;
  /** Of the edge to the parent. */
  readonly weight: Float64Array;
}

function* spanningTree({ size, outward }: Weights): Work<SpanningTree> {
  const order = Int32Array.from({ length: size }, (_, city) => city);
  const tree = { order, parent: new Int32Array(size), weight: outward.slice(0, size) };
  for (let joined = 1; joined < size; joined++) {
    joinNearest(outward, tree, joined);
    if (joined % ROWS_BETWEEN_PAUSES === 0) yield;
  }
  return tree;
}

/** One step of Prim's algorithm: the first `joined` cities of the order are in the tree. */
function joinNearest(matrix: Float64Array, tree: SpanningTree, joined: number): void {
  const { order, parent, weight } = tree;
  const latest = order[joined - 1];
  let nearest = joined;
  for (let place = joined; place < order.length; place++) {
    const city = order[place];
    if (matrix[latest * order.length + city] < weight[city]) {
      weight[city] = matrix[latest * order.length + city];
      parent[city] = latest;
    }
    if (weight[city] < weight[order[nearest]]) nearest = place;
  }
  [order[joined], order[nearest]] = [order[nearest], order[joined]];
}

/** α(city, j) is the edge's weight less that of the heaviest edge on the tree's path to j. */
function fillAlpha(
  { size, outward }: Weights,
  { order, parent, weight }: SpanningTree,
  city: number,
  alpha: Float64Array,
): void {
  const heaviest = alpha.fill(NaN);
  heaviest[city] = -Infinity;
  for (let at = city; at !== order[0]; at = parent[at])
    heaviest[parent[at]] = Math.max(heaviest[at], weight[at]);
  for (let place = 1; place < size; place++) {
    const at = order[place];
    if (Number.isNaN(heaviest[at])) heaviest[at] = Math.max(heaviest[parent[at]], weight[at]);
  }
  for (let other = 0; other < size; other++)
    alpha[other] = outward[city * size + other] - heaviest[other];
}
