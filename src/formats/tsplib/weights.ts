import { InputError } from '#problem/input-error';
import { grouped, MAX_COST } from '#problem/limits';
import { meansNoEdge } from '../numbers';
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

function lengthOf(span: Span, size: number): number {
  const spans = Array.from({ length: size }, (_, row) => span(row, size));
  return spans.reduce((sum, [first, end]) => sum + end - first, 0);
}

function weightsOf(line: Line): number[] {
  return fieldsOf(line).map((field, cell) =>
    meansNoEdge(field) ? Infinity : numberAt(field, line, cell),
  );
}

const [SPACE, ZERO] = [32, 48];
/** Beyond this, adding digit by digit would round. */
const LARGEST_EXACT = 1e15;

/** Most lines hold only digits and spaces, and are read far sooner without a string for each weight. */
function wholeNumbersOf({ text }: Line): number[] | undefined {
  const numbers: number[] = [];
  let value = -1;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : SPACE;
    if (code >= ZERO && code <= ZERO + 9) value = (value < 0 ? 0 : 10 * value) + code - ZERO;
    else if (code !== SPACE || value > LARGEST_EXACT) return undefined;
    else if (value >= 0) {
      numbers.push(value);
      value = -1;
    }
  }
  return numbers;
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
  const mirrored = format !== 'FULL_MATRIX';
  const diagonal = new Set<number>();
  let [found, row, column, end] = [0, -1, 0, 0];
  const readLine = (line: Line): void => {
    const weights = wholeNumbersOf(line) ?? weightsOf(line);
    found += weights.length;
    for (let cell = 0; cell < weights.length; cell++, column++) {
      while (column === end && ++row < size) [column, end] = span(row, size);
      if (row >= size) return;
      const weight = weights[cell] / scale;
      if (row === column) diagonal.add(weight);
      if (row === column || weight === Infinity || !exists(row, column)) continue;
      if (Math.abs(weight) > MAX_COST)
        throw errorAt(
          line.number,
          `${fieldsOf(line)[cell]} is too large: ${COST_LIMIT}.`,
          cell + 1,
        );
      values[row * size + column] = weight;
      if (mirrored) values[column * size + row] = weight;
    }
  };
  section.lines.forEach(readLine);
  const needed = lengthOf(span, size);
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
