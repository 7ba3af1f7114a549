/** The penalties of zeros, which Little's method and BR1 both branch by. */
import { endsOf, FORCED, FREE, type EdgeId } from '#problem/edges';
import { agrees, isExactly, leastBy, slipOf } from './amounts';
import type { Finding, Refused } from './judge';
import {
  cellsOf,
  leastIn,
  zerosOf,
  type Line,
  type MatrixFacts,
  type MatrixSheet,
} from './matrix-sheet';

export interface PenaltyFacts extends MatrixFacts {
  'not-zero': { edge: EdgeId; entry: number };
  'wrong-penalty': { edge: EdgeId; slip?: 'one-line' | 'skipped-zero' };
  'larger-penalty': { edge: EdgeId; penalty: number };
}

export function freeZeros(sheet: MatrixSheet): EdgeId[] {
  return zerosOf(sheet).filter((arc) => sheet.edgeStates[arc] === FREE);
}

/** What doing without a zero must cost: the least other entries of its row and of its column. */
export function penaltyOf(sheet: MatrixSheet, arc: EdgeId): { inRow: number; inColumn: number } {
  const size = sheet.rowDuals.length;
  const [row, column] = endsOf(size, arc);
  const others = (line: Line, index: number): number =>
    leastIn(
      sheet,
      cellsOf(size, line, index).filter((cell) => cell !== arc),
    );
  return { inRow: others('row', row), inColumn: others('column', column) };
}

export function penalty(sheet: MatrixSheet, arc: EdgeId): number {
  const { inRow, inColumn } = penaltyOf(sheet, arc);
  return inRow + inColumn;
}

export function dearestZero(sheet: MatrixSheet): EdgeId {
  return leastBy(freeZeros(sheet), (arc) => -penalty(sheet, arc)) ?? -1;
}

export function notAFreeZero(sheet: MatrixSheet, edge: EdgeId): Refused<PenaltyFacts> | undefined {
  const [state, entry, focus] = [sheet.edgeStates[edge], sheet.reduced[edge], [edge]];
  if (state !== FREE)
    return { refusal: { code: 'not-free', edge, forced: state === FORCED, focus } };
  return entry === 0 ? undefined : { refusal: { code: 'not-zero', edge, entry, focus } };
}

export function wrongPenalty(
  sheet: MatrixSheet,
  edge: EdgeId,
  typed: number,
): Refused<PenaltyFacts> | undefined {
  const { inRow, inColumn } = penaltyOf(sheet, edge);
  if (agrees(typed, inRow + inColumn)) return undefined;
  const size = sheet.rowDuals.length;
  const [row, column] = endsOf(size, edge);
  const lines = [cellsOf(size, 'row', row), cellsOf(size, 'column', column)];
  const [rowAbove, columnAbove] = lines.map((cells) =>
    leastIn(
      sheet,
      cells.filter((cell) => sheet.reduced[cell] > 0),
    ),
  );
  const slip = slipOf(typed, {
    'skipped-zero': rowAbove + columnAbove,
    'one-line': agrees(typed, inRow) ? inRow : inColumn,
  });
  const evidence = lines.flat().filter((cell) => cell !== edge && sheet.reduced[cell] < Infinity);
  return { refusal: { code: 'wrong-penalty', edge, slip, focus: [edge], evidence } };
}

export function largerPenalty(sheet: MatrixSheet, arc: EdgeId): Finding<PenaltyFacts> | undefined {
  const edge = dearestZero(sheet);
  const largest = penalty(sheet, edge);
  return isExactly(penalty(sheet, arc), largest)
    ? undefined
    : { code: 'larger-penalty', edge, penalty: largest };
}
