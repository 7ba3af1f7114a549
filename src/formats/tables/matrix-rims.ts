/** Where a matrix has its cities' names: along the top, down the side, both or neither. */
import { meansNoEdge } from '../numbers';
import { listed, quoted } from '../phrases';
import type { Block } from './block';
import { EVIDENT, LIKELY, POSSIBLE, STATED } from './candidate';
import { counts, extentOf, isFiller, isValue, isWord, mostly } from './cells';
import { amongOtherColumns, mileageChart } from './matrix-among';
import { diagonalOf, keyOf, paired, splitAtNames } from './matrix-names';
import { TOTAL } from './outline';
import { filledCount, type Row } from './table';

/** The costs of a matrix, without its rims. */
export interface Frame {
  readonly rows: readonly Row[];
  /** The column of each row's first cost. */
  readonly start: number;
  readonly names?: readonly string[];
  /** Each column's city, where the names on top come in another order than those down the side. */
  readonly order?: readonly number[];
  /** The rim holds numbers, which could be costs too. */
  readonly numbered?: boolean;
  /** How sure it is that this is a matrix, where the rims alone decide that. */
  readonly fit?: number;
  readonly warning?: string;
  /** The names on top, where they are not as many as the rows. */
  readonly header?: Row;
}

function same(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((name, at) => keyOf(name) === keyOf(other[at]));
}

function labelsOf({ cells }: Row): string[] {
  return cells.slice(cells.findIndex(Boolean), extentOf(cells));
}

/** A triangle may leave out the city with no cost in its row, or the one with none in its column. */
function partialRims(
  header: Row,
  top: readonly string[],
  rows: readonly Row[],
): Partial<Frame> | undefined {
  const side = rows.map(({ cells }) => cells[0]);
  const empty = (name: string): Row => ({ number: header.number, cells: [name] });
  const lower = filledCount(rows[0].cells) <= 2;
  const upper = filledCount(rows[rows.length - 1].cells) <= 2;
  if (upper && same(top.slice(0, -1), side))
    return { names: top, rows: [...rows, empty(top[side.length])] };
  if (upper && same(top.slice(0, -1), side.slice(1))) return { names: [side[0], ...top] };
  if (lower && same(top.slice(1), side.slice(0, -1))) return { names: [top[0], ...side] };
  if (lower && same(top.slice(1), side)) return { names: top, rows: [empty(top[0]), ...rows] };
  return undefined;
}

/** Names down the side, matched with those of `header` if it has them too. */
function namedSide(block: Block, header: Row | undefined, body: readonly Row[]): Frame {
  const labels = header ? labelsOf(header) : [];
  const heads = new Set(labels.map(keyOf));
  // The last rows may hold only a name, and so look like footers.
  const bare = block.footers.filter(
    ({ cells }) => extentOf(cells) === 1 && heads.has(keyOf(cells[0])),
  );
  const rows = [...body, ...bare];
  const side = rows.map(({ cells }) => cells[0]);
  const keys = side.map(keyOf);
  const frame = { rows, start: 1, names: side };
  const shared = keys.filter((key) => heads.has(key)).length;
  if (!header || shared < Math.min(2, side.length) || shared * 2 < side.length) return frame;

  const stated = { ...frame, fit: STATED };
  // Between spaces, a blank diagonal leaves no trace.
  if (
    same(labels.slice(-side.length), side) &&
    block.table.separator === ' ' &&
    side.length > 2 &&
    rows.every(({ cells }) => cells.length === side.length)
  )
    return {
      ...stated,
      rows: rows.map((row, at) => ({ ...row, cells: row.cells.toSpliced(at + 1, 0, '') })),
    };
  if (header.cells[0] && same(labels.slice(-side.length), side)) return stated;
  const hasCorner =
    header.cells[0] && !keys.includes(keyOf(labels[0])) && labels.length >= block.width;
  const top = labels.slice(hasCorner ? 1 : 0);
  if (same(top, side)) return stated;
  const extra = top.slice(side.length);
  const isNote = (name: string, at: number): boolean =>
    TOTAL.test(name) || mostly(rows, side.length + 1 + at, isWord);
  if (same(top.slice(0, side.length), side) && extra.every(isNote)) {
    const cut = rows.map((row) => ({ ...row, cells: row.cells.slice(0, side.length + 1) }));
    return {
      ...stated,
      rows: cut,
      warning: `Left out as no city's column: ${listed(extra.map(quoted))}.`,
    };
  }
  const partial = partialRims(header, top, rows);
  if (partial) return { ...stated, ...partial };
  if (top.length !== side.length) return { ...stated, names: top, header };
  return { ...stated, ...paired(block, header, top, rows) };
}

function wordsOnSide(block: Block): Frame {
  const { rows, table } = block;
  const titles = block.titles.map((title) =>
    table.separator === ' ' ? splitAtNames(title, rows) : title,
  );
  const [first, ...rest] = rows;
  const top = labelsOf(first);
  const corner = isWord(top[0]) && rest.length > 2 ? 1 : 0;
  if (rest.length > 0 && top.length - corner === rest.length && counts(top.slice(corner)))
    return { ...namedSide(block, undefined, rest), fit: EVIDENT };
  if (!first.cells[0] && !first.cells.some(isValue) && rest.length > 0)
    return namedSide(block, first, rest);
  // The first rows may hold only a name, and so look like titles.
  const header = titles.findLastIndex(({ cells }) => filledCount(cells) > 1);
  const heads = new Set(titles[header]?.cells.map(keyOf));
  const bare = titles.slice(header + 1).filter(({ cells }) => heads.has(keyOf(cells[0])));
  const last = titles.at(-1);
  const opensTriangle =
    last &&
    extentOf(last.cells) === 1 &&
    rows.every(({ cells }, at) => extentOf(cells) === at + 2) &&
    Number(first.cells[1]) !== 0 &&
    !meansNoEdge(first.cells[1]);
  return namedSide(block, titles[header], [
    ...(bare.length === 0 && opensTriangle ? [last] : bare),
    ...rows,
  ]);
}

/** A triangle whose rims count on from one another, as R prints distances: 1 2 3 on top, and 2 3 4 down the side. */
function numberedTriangle([first, ...rest]: readonly Row[]): Frame[] {
  const top = labelsOf(first).filter((cell, at) => at > 0 || !isWord(cell));
  const uneven = rest.length > 1 && filledCount(rest[0].cells) !== filledCount(rest[1].cells);
  const partial = uneven ? partialRims(first, top, rest) : undefined;
  if (!partial?.names || !counts(partial.names)) return [];
  return [{ rows: rest, start: 1, numbered: true, fit: STATED, ...partial }];
}

/** A symmetric matrix has its first row down its side too. Only the corner tells that from a rim. */
function numberedRims(block: Block): Frame[] {
  const [first, ...rest] = block.rows;
  const top = labelsOf(first);
  const side = rest.map(({ cells }) => cells[0]);
  const corner = top.length === rest.length + 1 ? top[0] : '';
  const heads = top.slice(corner ? 1 : 0);
  if (rest.length < 2 || isValue(corner) || !same(heads.toSorted(), side.toSorted())) return [];
  const likeDiagonal =
    first.cells.length > rest.length &&
    rest.every(({ cells }, at) => (cells[at + 1] ?? '') === corner);
  const plainCorner = corner === '' || isWord(corner);
  const order = same(heads, side) ? undefined : heads.map((head) => side.indexOf(head));
  if (order && (likeDiagonal || !isFiller(diagonalOf(rest, order)))) return [];
  const frame = { rows: rest, start: 1, names: side, numbered: true, order };
  if (counts(side))
    return [{ ...frame, fit: corner === '' || (plainCorner && !likeDiagonal) ? STATED : POSSIBLE }];
  const areIds = side.every((cell) => /^\d+$/.test(cell)) && new Set(side).size === side.length;
  const warning =
    'The first row and column were taken for the numbers of the cities, not for costs.';
  return areIds && plainCorner && !likeDiagonal ? [{ ...frame, fit: EVIDENT, warning }] : [];
}

/** The names above the data, unless they are the words of a sentence. */
function namesOnTop({ titles, table, width }: Block): readonly string[] | undefined {
  const last = titles.at(-1);
  if (!last) return table.names;
  const names = labelsOf(last);
  // R's own names for columns that have none.
  if (names.every((name, at) => name === `V${at + 1}`)) return undefined;
  const isSentence = /^\p{Lu}/u.test(names[0]) && names.some((name) => /^\p{Ll}/u.test(name));
  const spaced =
    table.separator === ' ' && (isSentence || names.length < width - 1 || names.length > width + 1);
  return names.length < 2 || spaced ? undefined : names;
}

/** Every way in which the block may be framed, the likeliest first. */
export function framesOf(block: Block): Frame[] {
  const { rows, width, count } = block;
  const unusual = amongOtherColumns(block) ?? mileageChart(block);
  if (unusual) return [unusual];
  const side = rows.map(({ cells }) => cells[0]).filter(Boolean);
  const words = side.filter(isWord).length;
  if (words > 0 && (words + side.filter((cell) => cell === 'X').length) * 2 > side.length)
    return [wordsOnSide(block)];

  const [first, ...rest] = rows;
  const heads = namesOnTop(block);
  const frames = [...numberedRims(block), ...numberedTriangle(rows)];
  if (rows.length > 1 && width === rows.length + 1 && side.length === rows.length && counts(side))
    frames.push({ rows, start: 1, names: heads?.slice(-rows.length) ?? side, numbered: true });
  if (rest.length > 1 && width === rest.length && counts(labelsOf(first)))
    frames.push({ rows: rest, start: 0, names: labelsOf(first), numbered: true });
  const announced = count === rows.length && count === width;
  return [...frames, { rows, start: 0, names: heads, fit: announced ? LIKELY : undefined }];
}
