/** Variable fixing. A tour costs at least L plus the c̄ of its arcs. */
import { tailOf, type EdgeId } from '#problem/edges';
import type { NodeContext } from '../../search/relaxation';
import type { Bounding } from './bounding';
import type { Dual } from './dual';

/** The arcs with c̄ ≥ U − L. All are integers, so the test needs no rounding. */
export function dearArcs(dual: Dual, { cutoff }: NodeContext): Int32Array {
  const dear: EdgeId[] = [];
  const gap = cutoff - dual.bound;
  for (let index = 0; index < dual.reducedCosts.length; index++)
    if (dual.reducedCosts[index] >= gap) dear.push(dual.arcAt(index));
  return Int32Array.from(dear);
}

/** An assigned arc is essential if the next best in its row and its column together fill the gap. */
export function essentialTest({ dual, tableau, context }: Bounding): (arc: EdgeId) => boolean {
  const { size, tails, heads, reducedCosts, bound } = dual;
  const inRow = new Array<number>(size).fill(Infinity);
  const inColumn = new Array<number>(size).fill(Infinity);
  for (let index = 0; index < tails.length; index++) {
    const [from, to] = [tails[index], heads[index]];
    if (tableau.hungarian.successor[from] === to) continue;
    inRow[from] = Math.min(inRow[from], reducedCosts[index]);
    inColumn[to] = Math.min(inColumn[to], reducedCosts[index]);
  }
  return (arc) => context.prunes(bound + inRow[Math.floor(arc / size)] + inColumn[arc % size]);
}

/**
 * The sharper test: an assigned arc is essential if every exchange that gives it up fills the gap.
 * Its row takes another column, that column's row takes another, and so on until its own is taken.
 */
export function essentialByExchanges({
  dual,
  tableau,
  context,
}: Bounding): (arc: EdgeId) => boolean {
  const { size, rowStarts, heads, reducedCosts } = dual;
  const { predecessor } = tableau.hungarian;
  const distances = new Float64Array(size);
  return (arc) => {
    const start = tailOf(size, arc);
    distances.fill(context.cutoff - dual.bound);
    const queue = new Set([start]);
    for (const row of queue) {
      queue.delete(row);
      for (let index = rowStarts[row]; index < rowStarts[row + 1]; index++) {
        const next = predecessor[heads[index]];
        const distance = (row === start ? 0 : distances[row]) + reducedCosts[index];
        if (next === row || distance >= distances[next]) continue;
        if (next === start) return false;
        distances[next] = distance;
        queue.add(next);
      }
    }
    return true;
  };
}
