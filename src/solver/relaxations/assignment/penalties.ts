/**
 * A tour costs v(AP) plus the reduced costs of its arcs, none of which is negative. So if it must
 * take an arc from each of two disjoint sets, the cheapest of each may be added to the bound.
 */
import type { EdgeId } from '#problem/edges';
import type { ArcPenalty, Cheapest, SubtourPenalty } from './steps';
import type { Subtour } from './subtours';
import type { Tableau } from './tableau';

/** For a zero whose row and column must both find another arc. */
export function arcPenalty({ size, hungarian, lists }: Tableau, arc: EdgeId): ArcPenalty {
  const to = arc % size;
  const from = (arc - to) / size;
  const inRow = { arc: -1, reducedCost: Infinity };
  const inColumn = { arc: -1, reducedCost: Infinity };
  for (let place = lists.rowStart[from]; place < lists.rowStart[from + 1]; place++) {
    const head = lists.heads[place];
    if (head !== to) consider(inRow, from * size + head, hungarian.reducedCost(from, head));
  }
  for (let place = lists.columnStart[to]; place < lists.columnStart[to + 1]; place++) {
    const tail = lists.tails[place];
    if (tail !== from) consider(inColumn, tail * size + to, hungarian.reducedCost(tail, to));
  }
  return { arc, inRow, inColumn, penalty: inRow.reducedCost + inColumn.reducedCost };
}

/** Every tour leaves each subtour's cities and enters them again. This is the dearest to do so. */
export function subtourPenalty(tableau: Tableau, subtours: readonly Subtour[]): SubtourPenalty {
  const { size, costs } = tableau;
  const { rowStart, heads } = tableau.lists;
  const { rowDuals, columnDuals } = tableau.hungarian;
  const subtourOf = new Array<number>(size).fill(0);
  subtours.forEach((subtour, index) => subtour.forEach((city) => (subtourOf[city] = index)));
  const leaving = subtours.map(() => ({ arc: -1, reducedCost: Infinity }));
  const entering = subtours.map(() => ({ arc: -1, reducedCost: Infinity }));
  for (let from = 0; from < size; from++) {
    if (tableau.isForced(from)) continue;
    const own = subtourOf[from];
    for (let place = rowStart[from]; place < rowStart[from + 1]; place++) {
      const to = heads[place];
      const arc = from * size + to;
      if (costs[arc] === Infinity || subtourOf[to] === own) continue;
      const reducedCost = costs[arc] - rowDuals[from] - columnDuals[to];
      consider(leaving[own], arc, reducedCost);
      consider(entering[subtourOf[to]], arc, reducedCost);
    }
  }
  const penalties = subtours.map(
    (_, index) => leaving[index].reducedCost + entering[index].reducedCost,
  );
  const penalty = Math.max(...penalties);
  const dearest = penalties.indexOf(penalty);
  return {
    subtour: subtours[dearest],
    leaving: leaving[dearest],
    entering: entering[dearest],
    penalty,
  };
}

function consider(
  cheapest: { -readonly [Field in keyof Cheapest]: number },
  arc: EdgeId,
  reducedCost: number,
): void {
  if (reducedCost >= cheapest.reducedCost) return;
  cheapest.arc = arc;
  cheapest.reducedCost = reducedCost;
}
