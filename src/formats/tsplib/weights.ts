import { InputError } from '#problem/input-error';
import { grouped, MAX_COST } from '#problem/limits';
import { meansNoEdge, plainNumber } from '../numbers';
import { cities, counted, errorAt, quoted } from '../phrases';
import { COST_LIMIT } from '../scaling';
import type { Line } from '../text';
import { fieldsOf, numberAt, termOf, type Section, type TsplibDocument } from './document';

/** The columns that a row holds, as [first, past the last]. */
type Span = (row: number, size: number) => readonly [number, number];

const UPPER: Span = (row, size) => [row + 1, size];
const LOWER: Span = (row) => [0, row];
const UPPER_DIAGONAL: Span = (row, size) => [row, size];
const LOWER_DIAGONAL: Span = (row) => [0, row + 1];

/** One triangle by columns is the other by rows. */
const FORMATS = new Map<string, Span>([
  ['FULL_MATRIX', (_, size) => [0, size]],
  ['UPPER_ROW', UPPER],
  ['LOWER_ROW', LOWER],
  ['UPPER_DIAG_ROW', UPPER_DIAGONAL],
  ['LOWER_DIAG_ROW', LOWER_DIAGONAL],
  ['UPPER_COL', LOWER],
  ['LOWER_COL', UPPER],
  ['UPPER_DIAG_COL', LOWER_DIAGONAL],
  ['LOWER_DIAG_COL', UPPER_DIAGONAL],
]);

export interface Weights {
  /** size × size, in the user's units. */
  readonly values: Float64Array;
  readonly format: string;
  readonly warnings: readonly string[];
}

/** Where each weight goes, in the file's order, as `row * size + column`. */
function cellsOf(span: Span, size: number): Int32Array {
  const cells = new Int32Array(size * size);
  let count = 0;
  for (let row = 0; row < size; row++) {
    const [first, end] = span(row, size);
    for (let column = first; column < end; column++) cells[count++] = row * size + column;
  }
  return cells.subarray(0, count);
}

/** A weight is divided by `scale`. Only those of the edges that `exists` admits are checked and kept. */
export function readWeights(
  document: TsplibDocument,
  section: Section,
  scale: number,
  exists: (from: number, to: number) => boolean,
): Weights {
  const size = document.dimension;
  if (size === undefined) throw new InputError('DIMENSION is missing, and the weights need it.');
  const declared = termOf(document, 'EDGE_WEIGHT_FORMAT');
  const format = declared?.text ?? 'FULL_MATRIX';
  const span = FORMATS.get(format);
  if (!span)
    throw errorAt(
      declared?.number ?? section.line,
      `EDGE_WEIGHT_FORMAT ${quoted(format)} is not one of ${[...FORMATS.keys()].join(', ')}.`,
    );

  const values = new Float64Array(size * size).fill(Infinity);
  const cells = cellsOf(span, size);
  const diagonal = new Set<number>();
  let found = 0;
  const readLine = (line: Line): void => {
    const fields = fieldsOf(line);
    for (let cell = 0; cell < fields.length; cell++) {
      const field = fields[cell];
      let weight = plainNumber(field);
      if (Number.isNaN(weight))
        weight = meansNoEdge(field) ? Infinity : numberAt(field, line, cell);
      if (++found > cells.length) continue;
      const column = cells[found - 1] % size;
      const row = (cells[found - 1] - column) / size;
      if (row === column) diagonal.add(weight);
      if (row === column || weight === Infinity || !exists(row, column)) continue;
      if (Math.abs(weight / scale) > MAX_COST)
        throw errorAt(line.number, `${field} is too large: ${COST_LIMIT}.`, cell + 1);
      values[row * size + column] = weight / scale;
      if (format !== 'FULL_MATRIX') values[column * size + row] = weight / scale;
    }
  };
  section.lines.forEach(readLine);
  const needed = cells.length;
  const terminated = found === needed + 1 && section.lines.at(-1)?.text === '-1';
  if (found !== needed && !terminated) {
    const layout = declared ? format : 'with no EDGE_WEIGHT_FORMAT, a full matrix';
    throw errorAt(
      section.line,
      `${section.name} has ${counted(found, 'weight')}, but ${layout} for ${cities(size)} needs ${grouped(needed)}.`,
    );
  }
  const doubtful = format.includes('DIAG') && diagonal.size > 1;
  const warning = `The diagonal is ignored, but its entries differ: check that the weights are in ${format} order.`;
  return { values, format, warnings: doubtful ? [warning] : [] };
}
