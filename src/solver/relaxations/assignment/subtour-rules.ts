/** BR4 and BR5 (Balas and Toth, §2). In every tour some city of a subtour goes on to a city outside it. */
import type { EdgeId } from '#problem/edges';
import type { Decision } from '../../search/relaxation';
import { membership, type Subtour } from './subtours';
import type { Tableau } from './tableau';

const NOTHING: readonly EdgeId[] = [];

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
