/** The search for a tour among the minimum trees (Held and Karp, §5). */
import { edgeId, type EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import { neighboursIn } from './crossover';
import { DEPOT, type MinimumTrees, type Tree } from './minimum-trees';

/** Moves allowed per city. Giving up is safe, since branching finds what this misses. */
const PATIENCE = 20;

/**
 * A closed walk is a minimum tree exactly when it takes as many edges from each group of ties as any
 * other minimum tree does. So it is built depth first, within those quotas.
 */
export function tourAmong({ family, ties, tree }: MinimumTrees): Tour | undefined {
  const { size, salesmen } = family;
  const groupOf = new Map<EdgeId, number>();
  ties.forEach((group, index) => group.forEach((edge) => groupOf.set(edge, index)));
  const quota = ties.map(() => 0);
  for (const edge of tree.edges) quota[groupOf.get(edge) ?? 0]++;
  const neighbours = neighboursIn(size, ties.flat());
  const visits = new Array<number>(size).fill(1);
  visits[DEPOT] = salesmen;
  const walk = [DEPOT];
  let moves = PATIENCE * size;

  const extend = (): boolean => {
    const last = walk[walk.length - 1];
    if (visits[DEPOT] === 0) return walk.length === size + salesmen;
    return neighbours[last].some((next) => {
      const group = groupOf.get(edgeId(size, last, next)) ?? 0;
      if (visits[next] === 0 || quota[group] === 0 || next === walk.at(-2) || moves-- <= 0)
        return false;
      visits[next]--;
      quota[group]--;
      walk.push(next);
      if (extend()) return true;
      visits[next]++;
      quota[group]++;
      walk.pop();
      return false;
    });
  };
  return extend() ? walk.slice(0, -1) : undefined;
}

/** The closed walk of a tree in which no city has an excess. */
export function walkRound(size: number, { edges }: Tree): Tour {
  const neighbours = neighboursIn(size, edges);
  const walk = [DEPOT];
  while (walk.length < edges.length) {
    const last = walk[walk.length - 1];
    const next = Math.min(...neighbours[last]);
    neighbours[last] = neighbours[last].filter((city) => city !== next);
    neighbours[next] = neighbours[next].filter((city) => city !== last);
    walk.push(next);
  }
  return walk;
}
