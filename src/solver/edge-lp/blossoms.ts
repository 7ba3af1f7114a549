/**
 * Exact separation of the blossom inequalities. With teeth F among the edges across H, one reads
 * Σ_{F} (1 − x) + Σ_{δ(H)∖F} x ≥ 1. So each edge across adds at least min(x, 1 − x), and the best
 * handle is one of the cuts in the Gomory–Hu tree of those weights (Letchford, Reinelt and Theis).
 */
import type { Work } from '../search/step';
import type { Comb } from './cut';
import { isFractional, Support, type WeightedEdge } from './support';
import { lightCuts } from './cut-tree';

/** Blossoms whose left side is less than `limit`: at 1, the violated ones. Their teeth may touch. */
export function* blossoms(support: Support, limit: number): Work<Comb[]> {
  const { vertices } = support;
  const fractional = support.edges.filter(({ weight }) => isFractional(weight));
  // Whole edges weigh nothing, so each piece of the fractional graph is cut on its own.
  const pieces = new Support(vertices, fractional).components().filter(({ length }) => length > 2);
  const handles: number[][] = [...pieces];
  for (const piece of pieces) {
    const places = new Int32Array(vertices).fill(-1);
    piece.forEach((vertex, place) => (places[vertex] = place));
    const edges: WeightedEdge[] = [];
    for (const { one, other, weight } of fractional) {
      if (places[one] >= 0)
        edges.push({
          one: places[one],
          other: places[other],
          weight: Math.min(weight, 1 - weight),
        });
    }
    for (const side of yield* lightCuts(new Support(piece.length, edges), limit))
      if (side.length > 2) handles.push(side.map((place) => piece[place]));
  }
  return blossomsOn(support, handles, limit);
}

/** The best blossom on each handle, where its left side is less than `limit`. */
export function blossomsOn(
  support: Support,
  handles: readonly (readonly number[])[],
  limit: number,
): Comb[] {
  const inHandle = new Uint8Array(support.vertices);
  return handles.flatMap((handle) => {
    for (const vertex of handle) inHandle[vertex] = 1;
    const { teeth, sum } = bestTeeth(support, handle, inHandle);
    for (const vertex of handle) inHandle[vertex] = 0;
    return sum < limit ? [{ handle, teeth }] : [];
  });
}

/** The edges across with x > ½. If their number is even, the edge nearest ½ changes sides. */
function bestTeeth(
  { starts, heads, twins, weights }: Support,
  handle: readonly number[],
  inHandle: Uint8Array,
): { teeth: number[][]; sum: number } {
  let arcs: number[] = [];
  let sum = 0;
  let nearest = -1;
  let change = Infinity;
  for (const vertex of handle) {
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      if (inHandle[heads[arc]]) continue;
      if (weights[arc] > 0.5) arcs.push(arc);
      sum += Math.min(weights[arc], 1 - weights[arc]);
      if (Math.abs(1 - 2 * weights[arc]) >= change) continue;
      change = Math.abs(1 - 2 * weights[arc]);
      nearest = arc;
    }
  }
  if (arcs.length % 2 === 0) {
    if (nearest < 0) return { teeth: [], sum: Infinity };
    sum += change;
    arcs = weights[nearest] > 0.5 ? arcs.filter((arc) => arc !== nearest) : [...arcs, nearest];
  }
  return { teeth: arcs.map((arc) => [heads[twins[arc]], heads[arc]]), sum };
}

/**
 * A blossom with disjoint teeth, which makes it a comb. A vertex in two teeth moves across the
 * handle's border, and both teeth go: the left side does not rise. Nothing if under three are left.
 */
export function withDisjointTeeth(blossom: Comb): Comb | undefined {
  const handle = new Set(blossom.handle);
  const toothAt = new Map<number, readonly number[]>();
  for (const tooth of blossom.teeth) {
    const shared = tooth.find((vertex) => toothAt.has(vertex));
    if (shared === undefined) {
      for (const vertex of tooth) toothAt.set(vertex, tooth);
      continue;
    }
    for (const vertex of toothAt.get(shared) ?? []) toothAt.delete(vertex);
    if (!handle.delete(shared)) handle.add(shared);
  }
  const teeth = [...new Set(toothAt.values())];
  const straddle = teeth.every(([one, other]) => handle.has(one) !== handle.has(other));
  return teeth.length >= 3 && straddle ? { handle: [...handle], teeth } : undefined;
}
