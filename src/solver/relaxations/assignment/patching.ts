/**
 * Subtour patching. Two cities in different subtours swap successors, which joins the subtours. The
 * largest takes in the others, in falling order of size, each by its cheapest swap.
 */

import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';

import { FEW, type AssignmentEvent } from './steps';
import { arcsOf, membership, subtoursOf } from './subtours';
import type { Tableau } from './tableau';

/** It uses only the arcs that the node allows, and gives up on a subtour that they cannot join. */
export function* patch(
  { size, costs, lists, hungarian }: Tableau,
  context: NodeContext,
): Work<void> {
  const successor = hungarian.successor.slice();
  const predecessor = hungarian.predecessor.slice();
  const [largest, ...others] = subtoursOf(successor).sort(
    (one, other) => other.length - one.length,
  );
  const joined = membership(size, largest);
  let cost = hungarian.total;
  for (const subtour of others) {
    let [increase, inside, outside] = [Infinity, 0, 0];
    for (const other of subtour) {
      const after = successor[other];
      for (let place = lists.rowStart[other]; place < lists.rowStart[other + 1]; place++) {
        const next = lists.heads[place];
        if (!joined[next]) continue;
        const one = predecessor[next];
        const added = costs[other * size + next] + costs[one * size + after];
        const change = added - costs[other * size + after] - costs[one * size + next];
        if (change < increase) [increase, inside, outside] = [change, one, other];
      }
    }
    if (increase === Infinity) return;
    const arcs = (): number[] => [inside, outside].map((city) => city * size + successor[city]);
    const left = arcs();
    [successor[inside], successor[outside]] = [successor[outside], successor[inside]];
    for (const city of [inside, outside]) predecessor[successor[city]] = city;
    for (const city of subtour) joined[city] = 1;
    cost += increase;
    const fine = others.length > FEW;
    if (context.watching && (!fine || context.fine)) {
      const after = { arcs: arcsOf(successor), subtours: subtoursOf(successor), cost };
      const event: AssignmentEvent = { kind: 'patched', entered: arcs(), left, increase, ...after };
      yield { family: 'assignment', ...event, fine };
    }
  }
  if (cost < context.cutoff) yield* context.offerTour(subtoursOf(successor)[0], 'patching');
}
