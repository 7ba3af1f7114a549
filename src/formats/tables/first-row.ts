/** A first row of numbers that may be no data: columns numbered 0, 1, or the numbers of rows and columns. */
import { counts, extentOf, isWord, mostly } from './cells';
import type { Row } from './table';

export interface FirstRow {
  readonly isHeading: boolean;
  /** It could be either. */
  readonly doubtful: boolean;
}

const DATA: FirstRow = { isHeading: false, doubtful: false };

export function firstRowOf(rows: readonly Row[]): FirstRow {
  const [{ number, cells }, ...rest] = rows.slice(0, 200);
  const top = cells.filter(Boolean);
  const width = extentOf(rest[0]?.cells ?? []);
  // A matrix has about as many rows as columns, and its rims are a matter of their own.
  const isList = rest.length > top.length && rest.every((row) => extentOf(row.cells) === width);
  if (!isList || top.length > 6 || width < top.length) return DATA;
  const side = rest.map((row) => row.cells[0]);
  const numbered = counts(top);
  if (numbered) {
    const indexed = width === top.length + 1 && counts(side);
    const named = [...Array(width).keys()].some((column) => mostly(rest, column, isWord));
    // Only an edge list has so few, as pandas heads a stacked matrix.
    if (top.length < 2) return { ...DATA, isHeading: named && width === 3 && cells[2] === '0' };
    // As an edge or a numbered point, 0 1 2 would be given twice, or be the only edge of its city.
    const twice = rest.some(
      (row) => row.cells[0] === top[0] && (row.cells[1] === top[1] || counts(side)),
    );
    const alone =
      new Set(side).size < side.length &&
      !rows.slice(1).some((row) => row.cells.slice(0, 2).includes(top[0]));
    if (number === 0 || indexed || named || (top.length > 2 && (twice || alone)))
      return { isHeading: true, doubtful: false };
  }
  const sizes = top[0] === String(rows.length - 1) && top[1] === '2';
  if (width !== 2 || !(numbered || sizes)) return DATA;
  // Among points typed on a small grid, (0, 1) is just one more.
  const small = rest.every((row) => row.cells.every((cell) => /^-?(\d|10)?$/.test(cell)));
  return { isHeading: !small && (sizes || top[0] === '0'), doubtful: !small || top[0] === '0' };
}
