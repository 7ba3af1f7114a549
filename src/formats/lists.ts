/** Costs and points that a program holds. Nothing is guessed; the rules and messages are a file's. */
import { InputError } from '#problem/input-error';
import { checkCityCount, MAX_COST } from '#problem/limits';
import type { Problem } from '#problem/problem';
import { meansNoEdge, plainNumber } from './numbers';
import { cities, counted, quoted } from './phrases';
import { costFault, scaledCosts, scaledDistances } from './scaling';
import { cellOf } from './trees/found';

export function isListed(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Counted from 1, as cities are. */
function errorIn(row: number, cause: string, column?: number): InputError {
  const cell = column === undefined ? '' : `, cell ${column + 1}`;
  return new InputError(`Row ${row + 1}${cell}: ${cause}`);
}

function textOf(cell: unknown): string {
  return typeof cell === 'bigint' ? String(cell) : cellOf(cell);
}

function costIn(cell: unknown, row: number, column: number): number {
  if (typeof cell === 'number' && Math.abs(cell) <= MAX_COST) return cell;
  if (cell === null || cell === Infinity) return Infinity;
  const text = textOf(cell);
  const value = plainNumber(text);
  if (Math.abs(value) <= MAX_COST) return value;
  if (meansNoEdge(text)) return Infinity;
  throw errorIn(row, costFault(text, value), column);
}

export function problemFromCosts(rows: ArrayLike<unknown>): Problem {
  const size = rows.length;
  if (size === 0) throw new InputError('The list of costs is empty.');
  if (!isListed(rows[0])) throw new InputError('The costs must be a list of rows, each a list.');
  checkCityCount(size, 'The matrix has');
  const values = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    const row = rows[from];
    if (!isListed(row)) throw errorIn(from, 'this row is not a list.');
    if (row.length !== size)
      throw errorIn(
        from,
        `this row has ${counted(row.length, 'value')}, but a matrix of ${cities(size)} needs ${size}.`,
      );
    for (let to = 0; to < size; to++)
      if (from !== to) values[from * size + to] = costIn(row[to], from, to);
  }
  return scaledCosts(size, values, {}).problem;
}

function pairIn(place: unknown, row: number): ArrayLike<unknown> {
  if (isListed(place)) {
    if (place.length <= 2) return place;
    throw errorIn(row, `this has ${counted(place.length, 'cell')}, where 2 were expected.`, 2);
  }
  const { x, y, z }: Record<string, unknown> = Object(place);
  if ((x ?? y) !== undefined && z === undefined) return [x, y];
  throw errorIn(
    row,
    'a point must be [x, y] or { x, y }. For the globe or for space, give the list to readProblem as JSON.',
  );
}

export function problemFromPlaces(places: ArrayLike<unknown>): Problem {
  if (places.length === 0) throw new InputError('The list of points is empty.');
  checkCityCount(places.length, 'The list has');
  const [x, y] = [new Float64Array(places.length), new Float64Array(places.length)];
  for (let row = 0; row < places.length; row++) {
    const pair = pairIn(places[row], row);
    [x[row], y[row]] = [0, 1].map((axis) => {
      const text = textOf(pair[axis] ?? '');
      const value = plainNumber(text);
      if (!Number.isNaN(value)) return value;
      const missing = `the ${'xy'[axis]} coordinate is missing.`;
      throw errorIn(row, text ? `${quoted(text)} is not a number.` : missing, axis);
    });
  }
  return scaledDistances({ surface: 'plane', x, y }, 'euclidean', {}).problem;
}
