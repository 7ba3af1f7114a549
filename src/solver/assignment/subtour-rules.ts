/**
 * BR2 to BR5 (Balas and Toth, §2). No tour holds a whole subtour, and in every tour some city of it
 * goes on to a city outside. Each child forbids a free arc of the subtour, so the search ends even
 * where the children overlap.
 */
import type { EdgeId } from '../../problem/edges';
import type { Decision } from '../search/relaxation';
import { membership, type Subtour } from './subtours';
import type { Tableau } from './tableau';

const NOTHING: readonly EdgeId[] = [];

/**
 * BR2: child r forbids the r-th of a subtour's free edges. BR3, the `partition`, also forces those
 * before it. They hold for undirected edges as they do for arcs.
 */
export function forbidEachEdge(freeEdges: readonly EdgeId[], partition: boolean): Decision[] {
  return freeEdges.map((edge, index) => ({
    forced: partition && index > 0 ? freeEdges.slice(0, index) : NOTHING,
    forbidden: [edge],
  }));
}

/**
 * BR4: in child r, the tail of the r-th free arc leaves the subtour's cities. BR5, the `partition`,
 * also keeps the tails before it inside.
 */
export function leaveByEachCity(
  { size, costs }: Tableau,
  subtour: Subtour,
  freeArcs: readonly EdgeId[],
  partition: boolean,
): Decision[] {
  const inside = membership(size, subtour);
  const earlierExits: EdgeId[] = [];
  return freeArcs.map((own) => {
    const row = own - (own % size);
    const forbidden = [...earlierExits];
    for (let to = 0; to < size; to++) {
      if (costs[row + to] === Infinity || row + to === own) continue;
      if (inside[to]) forbidden.push(row + to);
      else if (partition) earlierExits.push(row + to);
    }
    // The search tree labels a branch with its last arc.
    forbidden.push(own);
    return { forced: NOTHING, forbidden };
  });
}
