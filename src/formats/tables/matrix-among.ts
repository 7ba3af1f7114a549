/** A matrix that shares its rows with other columns, such as names on the right or coordinates. Its diagonal shows where it is. */
import { listed, quoted } from '../phrases';
import type { Block } from './block';
import { STATED } from './candidate';
import { counts, extentOf, isFiller, isValue, isWord, mostly } from './cells';
import { paired } from './matrix-names';
import type { Frame } from './matrix-rims';
import { filledCount, type Row } from './table';
import { columnsOf, isAside, isHeadingRow } from './vocabulary';

const MOST_OTHER_COLUMNS = 12;

function frameAt(
  headings: readonly string[],
  rows: readonly Row[],
  start: number,
  width: number,
): Frame | undefined {
  const end = start + rows.length;
  const column = (at: number): string[] => rows.map(({ cells }) => cells[at] ?? '');
  const others = [...Array(width).keys()].filter(
    (at) => (at < start || at >= end) && column(at).some(Boolean),
  );
  const words = others.filter((at) => mostly(rows, at, isWord));
  const values = others.filter((at) => !words.includes(at) && !counts(column(at)));
  const titles = values.map((at) => headings[at] ?? '');
  const isAxis = (title: string): boolean =>
    isHeadingRow(titles) && Object.keys(columnsOf([title])).length > 0;
  const heads = headings.slice(start, end);
  const inside = rows.slice(0, 200).flatMap(({ cells }) => cells.slice(start, end));
  if (
    others.every((at) => at === 0) ||
    !titles.every((title) => title && (isAside(title) || isAxis(title))) ||
    inside.filter(isValue).length <
      Math.max(Math.min(rows.length, 200), 2 * inside.filter(isWord).length) ||
    (isHeadingRow(heads) && !words.some((at) => column(at).join() === heads.join()))
  )
    return undefined;
  const named = words.map(column).filter((names) => new Set(names).size === rows.length);
  const onTop = filledCount(heads) === rows.length ? heads : undefined;
  const names = named.find((each) => each.join() === onTop?.join()) ?? named[0] ?? onTop;
  const leftOut = others.filter(
    (at) =>
      headings[at] &&
      (values.includes(at) || column(at).join() !== names?.join()) &&
      !counts(column(at)),
  );
  return {
    rows: rows.map((row) => ({ ...row, cells: row.cells.slice(0, end) })),
    start,
    names,
    fit: STATED,
    warning:
      leftOut.length > 0
        ? `Left out as no city's column: ${listed(leftOut.map((at) => quoted(headings[at])))}.`
        : undefined,
  };
}

export function amongOtherColumns(block: Block): Frame | undefined {
  const [first, ...rest] = block.rows;
  const numbered =
    counts(first.cells.filter(isValue)) && first.cells.filter(isValue).length === rest.length;
  const [headings, rows] = numbered ? [first.cells, rest] : [block.headings(), block.rows];
  const spare = block.width - rows.length;
  if (rows.length < 3 || spare < 1 || spare > MOST_OTHER_COLUMNS) return undefined;
  for (let start = 0; start <= spare + 1; start++) {
    if (!isFiller(rows.map(({ cells }, row) => cells[start + row] ?? ''))) continue;
    const frame = frameAt(headings, rows, start, block.width);
    if (frame) return frame;
  }
  return spare === 1 ? namesLastInAnyOrder(block, headings, rows) : undefined;
}

/** Where the columns come in another order than the rows, only the names can match them. */
function namesLastInAnyOrder(
  block: Block,
  headings: readonly string[],
  rows: readonly Row[],
): Frame | undefined {
  const size = rows.length;
  const names = rows.map(({ cells }) => cells[size] ?? '');
  const top = headings.slice(0, size);
  const header = block.titles.at(-1);
  const shared = top.filter((heading) => names.includes(heading)).length;
  if (!header || top.length < size || shared * 2 < size || !names.every(isWord)) return undefined;
  const namesFirst = rows.map((row, at) => ({ ...row, cells: [names[at], ...row.cells] }));
  const costs = rows.map((row) => ({ ...row, cells: row.cells.slice(0, size) }));
  return { rows: costs, start: 0, names, fit: STATED, ...paired(block, header, top, namesFirst) };
}

/** The mileage chart of a road atlas: a lower triangle with each name on the diagonal. */
export function mileageChart({ titles, rows }: Block): Frame | undefined {
  const top = titles.at(-1);
  if (!top || rows.length < 2) return undefined;
  const endsInName = ({ cells }: Row, at: number): boolean =>
    extentOf(cells) === at + 1 && isWord(cells[at]);
  const all = [top, ...rows];
  if (!all.every(endsInName)) return undefined;
  return {
    rows: all.map((row, at) => ({ ...row, cells: [...row.cells.slice(0, at), ''] })),
    start: 0,
    names: all.map(({ cells }, at) => cells[at]),
    fit: STATED,
  };
}
