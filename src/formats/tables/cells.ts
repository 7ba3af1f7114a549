/** What a cell looks like, before anyone knows what it means. */
import { meansNoEdge } from '../numbers';
import { isNumber, numberIn } from './notation';
import type { Row } from './table';

/** Enough rows to judge a column by. */
const SAMPLE = 200;

export function isAngle(cell: string): boolean {
  return /\d ?[°º]/.test(cell);
}

export function isValue(cell: string): boolean {
  return isNumber(cell) || isAngle(cell);
}

export function isWord(cell: string): boolean {
  return !isValue(cell) && !meansNoEdge(cell);
}

export function isZero(cell: string): boolean {
  return numberIn(cell, 'decimal-comma') === 0;
}

/** Zeros, marks for no edge, or one large number throughout: what people put where no cost belongs. */
export function isFiller(cells: readonly string[]): boolean {
  const isStandIn = /^(M|-1|\*|\.|9{3,}|10{3,}|1e\+?\d+)$/i.test(cells[0]);
  return (
    cells.every((cell) => meansNoEdge(cell) || isZero(cell)) ||
    (isStandIn && cells.every((cell) => cell === cells[0]))
  );
}

/** Up to the last cell that is not blank. */
export function extentOf(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

export function median(values: readonly number[]): number {
  return [...values].sort((one, other) => one - other)[values.length >> 1];
}

export function usualWidth(rows: readonly Row[]): number {
  return median(rows.slice(0, SAMPLE).map(({ cells }) => extentOf(cells)));
}

export function mostly(
  rows: readonly Row[],
  column: number,
  test: (cell: string) => boolean,
): boolean {
  const sample = rows.slice(0, SAMPLE);
  return sample.filter(({ cells }) => test(cells[column] ?? '')).length * 2 > sample.length;
}

/** Whether these are 1, 2, 3 … or 0, 1, 2 …. */
export function counts(cells: readonly (string | undefined)[]): boolean {
  const first = Number(cells[0]) === 0 ? 0 : 1;
  return cells.every((cell, index) => cell !== '' && Number(cell) === first + index);
}
