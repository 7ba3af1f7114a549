/**
 * BR2 and BR3 (Balas and Toth, §2). No tour holds a whole subtour. Each child forbids a free edge of
 * it, so the search ends even where the children overlap.
 */
import type { EdgeId } from '#problem/edges';
import type { Decision } from './relaxation';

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
