/** Tells a table's data from the titles, remarks, count, header and footers around them. */
import { extentOf, isValue, isWord } from './cells';
import { filledCount, type Row } from './table';
import { isHeadingRow } from './vocabulary';

export interface Outline {
  /** The rows of text before the data. The last may be a header. */
  readonly titles: readonly Row[];
  /** A row that gives the number of cities. */
  readonly counter?: Row;
  readonly data: readonly Row[];
  readonly footers: readonly Row[];
}

const REMARK = /^(#|\/\/|% |%$)\s*/;
export const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|average|mean):?$/i;
const MOST_TITLES = 30;

function wordCount({ cells }: Row): number {
  return cells.filter(isWord).length;
}

export function valueCount({ cells }: Row): number {
  return cells.filter(isValue).length;
}

export function numbersIn(rows: readonly Row[]): number {
  return rows.reduce((sum, row) => sum + valueCount(row), 0);
}

/** A header may be written as a remark, and a name may begin with #. */
function withoutRemarks(rows: readonly Row[]): readonly Row[] {
  const isRemark = ({ cells }: Row): boolean => REMARK.test(cells[0]) || /^sep=/i.test(cells[0]);
  const last = rows.findLast((row) => !isRemark(row) && valueCount(row) > 0);
  if (!last) return rows;
  const width = last.cells.length;
  return rows.flatMap((row, index) => {
    if (!isRemark(row)) return [row];
    const [first, ...rest] = row.cells;
    const unmarked = first.replace(REMARK, '');
    const cells = unmarked || row.cells.length === width ? [unmarked, ...rest] : rest;
    if (cells.length !== width) return [];
    if (index < MOST_TITLES && isHeadingRow(cells)) return [{ ...row, cells }];
    if (first === '#' && valueCount(row) === 0 && row.cells.length === width && index === 0)
      return [row];
    return /^#\w/.test(first) && valueCount(row) > 1 ? [row] : [];
  });
}

/** A row that has more words than the data, and could not be one of them with a slip in it. */
function isText(row: Row, typical: Row): boolean {
  const [words, values, filled] = [wordCount(row), valueCount(row), filledCount(row.cells)];
  const usual = wordCount(typical);
  if (values === 0) return words > Math.max(1, usual) || (words === filled && words > 0);
  return words > usual && words >= values && filled !== filledCount(typical.cells);
}

/** How many rows of text lead `rows`. A known header ends them, whatever stands above it. */
function titleCount(rows: readonly Row[], typical: Row): number {
  const first = rows.slice(0, Math.min(MOST_TITLES, rows.length - 1));
  const header = first.findIndex((row) => valueCount(row) === 0 && isHeadingRow(row.cells));
  if (header >= 0) return header + 1;
  let count = 0;
  for (const [index, row] of first.entries()) {
    if (isText(row, typical) && (index === count || (valueCount(row) === 0 && wordCount(row) > 1)))
      count = index + 1;
    else if (valueCount(row) > 1 || index > count) break;
  }
  return count;
}

/** "6", "6 6" before a matrix, or "6 15" before 15 edges. The first row of a triangle or a sparse matrix is none of these. */
function isCounter({ cells }: Row, rest: readonly Row[]): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length > 2 || rest.length === 0 || !filled.every((cell) => /^[1-9]\d*$/.test(cell)))
    return false;
  const [count, second] = filled.map(Number);
  const column = cells.findIndex(Boolean);
  if (second !== undefined) {
    const width = count === second && count === rest.length ? count : 3;
    return (
      width > 2 &&
      second === rest.length &&
      (cells.length < width || rest.length > width) &&
      rest.every((row) => filledCount(row.cells) === width)
    );
  }
  const grows = rest.every((row, index) => extentOf(row.cells) - column === index + 2);
  const inSquare = count !== rest.length && cells.length === rest.length + 1;
  return !grows && !inSquare && rest.every((row) => row.cells.findIndex(Boolean) >= column);
}

function isFooter(row: Row, typical: Row): boolean {
  const first = row.cells.find(Boolean) ?? '';
  return TOTAL.test(first) || (isText(row, typical) && !/^[\d.,-]+$|^-?\d\S*$/.test(first));
}

export function outlineOf(all: readonly Row[]): Outline {
  const rows = withoutRemarks(all);
  const fullest = rows.slice(0, 2 * MOST_TITLES).filter((row) => valueCount(row) > 0);
  const typical = fullest[Math.ceil((fullest.length - 1) * 0.6)] ?? rows[0];
  let end = rows.length;
  while (end > 1 && fullest.length > 0 && isFooter(rows[end - 1], typical)) end--;
  const body = rows.slice(0, end);
  const start = titleCount(body, typical);
  // The count stands after the titles, or among them, before a header.
  const counter = [body[start], body[start - 2]].find(
    (row) => row && isCounter(row, body.slice(row === body[start] ? start + 1 : start)),
  );
  const data = body.slice(counter === body[start] ? start + 1 : start);
  // A row of units may follow a header.
  const headed = start > 0 && isHeadingRow(body[start - 1].cells) && data.length > 1;
  const isUnit = (cell: string): boolean =>
    /^(|-|°|deg(rees)?|k?m|mi(les|n)?|[([<].*[)\]>])$/i.test(cell);
  // pandas prints the name of its index there.
  const namesIndex =
    headed &&
    filledCount(data[0].cells) === 1 &&
    isWord(data[0].cells[0]) &&
    data[0].cells.length === 1;
  const units = namesIndex || (headed && data[0].cells.every(isUnit));
  return {
    titles: body.slice(0, start).filter((row) => row !== counter),
    counter,
    data: units ? data.slice(1) : data,
    footers: rows.slice(end),
  };
}
