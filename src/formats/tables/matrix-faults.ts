/** Why a table is no square, and where. It is the last shape to be tried, so these are most refusals. */
import type { InputError } from '#problem/input-error';
import { checkCityCount } from '#problem/limits';
import { cities, counted, listed, quoted } from '../phrases';
import type { Block } from './block';
import { STATED } from './candidate';
import { isFiller, isWord, median, mostly } from './cells';
import { cellAt, extentsOf } from './matrix-cells';
import type { Frame } from './matrix-rims';

const NEEDS_HEADINGS = 'Head the columns x and y, latitude and longitude, or from, to and cost.';

/** A cell that is no number often upsets the shape too, and is then the real cause. */
function checkCells(block: Block, { rows, start }: Frame): void {
  for (const row of rows.slice(0, 200)) {
    const cells = row.cells.slice(start);
    const slip = cells.findIndex(
      (cell, at) =>
        isWord(cell) &&
        /\d|\.{3}|…/.test(cell) &&
        (cells.length === 1 || !mostly(rows, start + at, isWord) || /^\d/.test(cell)),
    );
    if (slip >= 0) block.cost(row, start + slip);
  }
}

function unmatchedNames(block: Block, { rows, names = [], header }: Frame): InputError {
  const side = rows.map(({ cells }) => cells[0]);
  const lacking = (these: readonly string[], those: readonly string[]): string[] =>
    these.filter((name) => !those.some((other) => other.toLowerCase() === name.toLowerCase()));
  const [noRow, noColumn] = [lacking(names, side), lacking(side, names)];
  const counts = `The matrix has ${counted(rows.length, 'row')} and ${counted(names.length, 'column')}.`;
  if (rows.length > names.length && noColumn.length > 0)
    return block.error(
      rows[side.indexOf(noColumn[0])],
      `${quoted(noColumn[0])} has a row, but no column. ${counts}`,
      0,
    );
  if (header && noRow.length > 0)
    return block.error(
      header,
      `${listed(noRow.slice(0, 3).map(quoted), noRow.length)} ${noRow.length > 1 ? 'have columns, but no rows' : 'has a column, but no row'}. ${counts}`,
      header.cells.indexOf(noRow[0]),
    );
  const twice = side.findIndex((name, at) => side.indexOf(name) < at);
  return twice < 0
    ? block.error(header ?? rows[0], `the names on top are not those down the side. ${counts}`)
    : block.error(rows[twice], `${quoted(side[twice])} has a row already. ${counts}`, 0);
}

/** Every row has `width` values, and there are more rows than that, or fewer. */
function oblong(block: Block, frame: Frame, width: number): InputError {
  const { rows } = frame;
  const size = rows.length;
  const shape = `${counted(size, 'row')} of ${counted(width, 'value')}`;
  const diagonal = rows.slice(0, width).map((_, row) => cellAt(frame, row, row));
  const isMatrix =
    Math.min(size, width) > 1 && (Math.abs(size - width) === 1 || isFiller(diagonal));
  if (isMatrix && size < width)
    return block.error(
      rows[size - 1],
      `a matrix needs as many rows as columns, and this has ${shape}. Is a row missing?`,
    );
  if (isMatrix && (width > 3 || isFiller(diagonal)))
    return block.error(
      rows[width],
      `a matrix needs as many columns as rows, and this has ${shape}. Is a column missing, or is this row no part of it?`,
    );
  if (width < 2)
    return block.error(
      rows[0],
      'a row has only one number. A city needs two coordinates or a row of costs, with commas, tabs or spaces between them.',
    );
  if (size === 1)
    return block.error(
      rows[0],
      `these ${counted(width, 'value')} on one line do not make a square matrix. Give each city a line of its own.`,
    );
  const header = block.titles.at(-1);
  const headings = header?.cells.filter(Boolean) ?? [];
  return header && headings.length >= width
    ? block.error(
        header,
        `none of these headings says where the coordinates or the costs are, and ${shape} are no matrix. ${NEEDS_HEADINGS}`,
      )
    : block.error(
        rows[0],
        `${shape} are no matrix, and nothing says which columns to use. ${NEEDS_HEADINGS}`,
      );
}

/** The rows grow or shrink by one at a time, but for a few. */
function brokenTriangle(
  block: Block,
  { rows }: Frame,
  extents: readonly number[],
): InputError | undefined {
  for (const step of [1, -1]) {
    const first = median(extents.map((extent, row) => extent - step * row));
    const odd = extents.flatMap((extent, row) => (extent === first + step * row ? [] : [row]));
    if (odd.length > 0 && odd.length * 3 <= rows.length && first + step * odd[0] > 0)
      return block.error(
        rows[odd[0]],
        `this row has ${counted(extents[odd[0]], 'value')}, but its place in the triangle needs ${first + step * odd[0]}.`,
      );
  }
  return undefined;
}

/** Throws unless the frame is a square. */
export function checkSquare(block: Block, frame: Frame): void {
  const { rows, start, names, fit } = frame;
  const size = rows.length;
  const extents = extentsOf(frame);
  const usual = median(extents);
  const unmatched = fit === STATED && names !== undefined && names.length !== size;
  // Only the last cell of a blank diagonal may be left off.
  const spare = (row: number): number => Number(row === size - 1 && cellAt(frame, 0, 0) === '');
  const misfit = rows.findIndex(
    ({ cells }, row) => extents[row] > size || cells.length - start + spare(row) < size,
  );
  const even = usual !== size && extents.every((extent) => extent === usual);
  if (!unmatched && misfit < 0 && !(even && fit !== STATED)) return;

  checkCityCount(Math.min(size, usual), 'The matrix has');
  if (unmatched) throw unmatchedNames(block, frame);
  checkCells(block, frame);
  if (even) throw oblong(block, frame, usual);
  const mostAgree = extents.filter((extent) => extent === usual).length * 2 > size;
  const odd =
    mostAgree && usual !== size ? extents.findIndex((extent) => extent !== usual) : misfit;
  const needed =
    mostAgree && usual !== size
      ? `most rows have ${usual}`
      : `a matrix of ${cities(size)} needs ${size}`;
  throw (
    (mostAgree ? undefined : brokenTriangle(block, frame, extents)) ??
    block.error(rows[odd], `this row has ${counted(extents[odd], 'value')}, but ${needed}.`)
  );
}
