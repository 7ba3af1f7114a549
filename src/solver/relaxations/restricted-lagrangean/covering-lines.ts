/**
 * Procedure 2 (Balas and Toth, Theorem 2). A multiplier μ on a subtour S raises every c̄ inside S.
 * To keep the assigned cells at zero, each is covered by one line, a row or a column whose dual rises
 * by μ. No other zero may be covered twice, nor a zero outside S × S at all, or it would go negative.
 * The |S| lines add |S|μ to the bound, and the inequality takes back (|S| − 1)μ.
 */
import type { EdgeId } from '#problem/edges';
import { membership, type Labels, type Subtour } from '../assignment/index';
import type { Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { Bounding } from './bounding';
import { inequalityOf } from './inequality';

export function* includeSubtours(bounding: Bounding): Work<Closed | undefined> {
  for (const subtour of bounding.subtours) {
    const inequality = inequalityOf('subtour', subtour);
    const cover = coverOf(bounding, subtour);
    if ('chain' in cover) {
      yield bounding.tell({ kind: 'lines-clash', inequality, chain: cover.chain });
      continue;
    }
    const closed = yield* bounding.include({ inequality, ...cover });
    if (closed) return closed;
  }
  return undefined;
}

/**
 * The paper also grows K⁻ and R⁺ from the arcs into S, and looks for a clash between the two pairs.
 * There is one exactly when such an arc ends in a column of K⁺, so one closure is enough.
 */
function coverOf({ dual, tableau }: Bounding, subtour: Subtour): Labels | { chain: EdgeId[] } {
  const { size, successors, predecessors } = dual;
  const { successor, predecessor } = tableau.hungarian;
  const inside = membership(size, subtour);
  // R⁻: each row that cannot be a line, with the column of the zero that rules it out.
  const barred = new Map<number, number>();
  for (const row of subtour) {
    const exit = successors[row].find((column) => !inside[column]);
    if (exit !== undefined) barred.set(row, exit);
  }
  for (const row of barred.keys()) {
    const column = successor[row];
    for (const other of predecessors[column]) {
      if (inside[other]) {
        if (!barred.has(other)) barred.set(other, column);
        continue;
      }
      const chain = [other * size + column];
      for (let link = column; inside[link];) {
        const linkRow = predecessor[link];
        const cause = barred.get(linkRow) as number;
        chain.push(linkRow * size + link, linkRow * size + cause);
        link = cause;
      }
      return { chain: chain.reverse() };
    }
  }
  return {
    rows: subtour.filter((row) => !barred.has(row)),
    columns: [...barred.keys()].map((row) => successor[row]),
  };
}
