/** The "From" that a spreadsheet has to the left of a matrix's names. */
import { MAX_CITIES } from '#problem/limits';
import { isValue, isWord } from './cells';
import { valueCount } from './outline';
import type { Row, Table } from './table';
import { isSideLabel } from './vocabulary';

function firstFilled({ cells }: Row): number {
  return cells.findIndex(Boolean);
}

/** Between spaces it only makes its row longer, as a name of two words would, so it must be that very word. */
function withoutWordFrom(rows: readonly Row[], data: readonly Row[]): readonly Row[] {
  const labelled = data.find(({ cells }) => /^from\b/i.test(cells[0]) && cells.length > 4);
  const rest = data.filter((row) => row !== labelled);
  if (!labelled || rest.length < 2 || labelled.cells.length <= rest[rest.length - 1].cells.length)
    return rows;
  return rows.map((row) => (row === labelled ? { ...row, cells: row.cells.slice(1) } : row));
}

/** In a column of its own it may be any word, if it is alone there and a name follows. */
export function withoutSideLabel({ rows, separator }: Table): readonly Row[] {
  const data = rows.slice(0, MAX_CITIES + 40).filter(({ cells }) => cells.some(isValue));
  if (separator === ' ') return withoutWordFrom(rows, data);
  const column = Math.min(...data.map(firstFilled));
  const labelled = data.filter((row) => firstFilled(row) === column);
  const isLabelled = (row: Row): boolean => {
    const [label, name = ''] = row.cells.slice(column, column + 2);
    if (!isSideLabel(label)) return labelled.length === 1 && isWord(label) && isWord(name);
    return valueCount(row) > (isWord(name) ? Number(labelled.length > 1) : 3);
  };
  if (data.length < 3 || !labelled.every(isLabelled)) return rows;
  return rows.map((row) =>
    firstFilled(row) === column && row.cells.slice(column + 1).some(Boolean)
      ? { ...row, cells: row.cells.with(column, '') }
      : row,
  );
}
