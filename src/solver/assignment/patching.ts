/**
 * Subtour patching. Two cities in different subtours swap successors, which joins the subtours. The
 * largest takes in the others, in falling order of size, each by its cheapest swap.
 */
import type { Problem } from '../../problem/problem';
import type { NodeContext } from '../search/relaxation';
import type { Work } from '../search/step';
import type { Solution } from './hungarian';
import { FEW, type AssignmentEvent } from './steps';
import { arcsOf, subtoursOf } from './subtours';

/** It may use arcs that the node forbids: a tour is an upper bound wherever it lies. */
export function* patch(
  { size, costs }: Problem,
  assignment: Solution & { readonly cost: number },
  context: NodeContext,
): Work<void> {
  const successor = [...assignment.successor];
  const [joined, ...others] = subtoursOf(successor).sort((one, other) => other.length - one.length);
  let { cost } = assignment;
  for (const subtour of others) {
    let [increase, inside, outside] = [Infinity, 0, 0];
    for (const one of joined) {
      const next = successor[one];
      const saved = costs[one * size + next];
      for (const other of subtour) {
        const after = successor[other];
        const change =
          costs[one * size + after] +
          costs[other * size + next] -
          saved -
          costs[other * size + after];
        if (change < increase) [increase, inside, outside] = [change, one, other];
      }
    }
    if (increase === Infinity) return;
    const arcs = (): number[] => [inside, outside].map((city) => city * size + successor[city]);
    const left = arcs();
    [successor[inside], successor[outside]] = [successor[outside], successor[inside]];
    joined.push(...subtour);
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
