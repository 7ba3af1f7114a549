/** Where a table may lie among other things: other tables, a line of sizes above, notes below. */
import { MAX_CITIES } from '#problem/limits';
import { LIKELY } from './candidate';
import { counts, extentOf, isValue, isWord } from './cells';
import type { Interpreted } from './interpret';
import { valueCount } from './outline';
import { filledCount, type Row, type Table } from './table';
import { isHeadingRow } from './vocabulary';

export interface Section {
  /** Its title, or else its place. */
  readonly name: string;
  readonly rows: readonly Row[];
  /** It cannot be the rest of the table before it. */
  readonly apart: boolean;
}

const NOTE =
  /\b(tour|route|path|order|optim\p{L}+|opt|best|shortest|length|cost|distance|total|solution|answer|result|lösung|länge|longueur|solución)\b/iu;
const MOST_SIZE_LINES = 2;
/** A route may be written down the page. Rows beyond that many are data that looks like notes. */
const MOST_NOTES = MAX_CITIES + 10;

/** Every city once, by its number, and perhaps the first again. */
function routeLength({ cells }: Row): number | undefined {
  const stops = cells.filter(isValue).map(Number);
  if (stops.length > 1 && stops[0] === stops.at(-1)) stops.pop();
  const sorted = stops.sort((one, other) => one - other).map(String);
  return stops.length > 2 && counts(sorted) ? stops.length : undefined;
}

/** It says what it is, as "Best tour" and "Optimum" do. */
function isLabelled({ cells }: Row): boolean {
  return NOTE.test(cells.filter(isWord).join(' '));
}

function isPlainNote(row: Row): boolean {
  return filledCount(row.cells) === 1 || isLabelled(row) || routeLength(row) !== undefined;
}

export interface Trimming {
  readonly rows: readonly Row[];
  readonly above: readonly Row[];
  readonly below: readonly Row[];
}

/** The rows without some that may be sizes or notes, the least cut first. */
export function* trimmings(rows: readonly Row[]): Generator<Trimming> {
  const usual = filledCount(rows[rows.length >> 1]?.cells ?? []);
  const isShort = (row: Row): boolean => valueCount(row) > 0 && valueCount(row) <= 4;
  const sizes = rows
    .slice(0, Math.min(6, rows.length - 2))
    .filter((row) => isShort(row) && (filledCount(row.cells) !== usual || rows.length < 8))
    .slice(0, MOST_SIZE_LINES);
  const mayBeNote = (row: Row): boolean => valueCount(row) <= 1 || isPlainNote(row);
  let notes = 0;
  while (notes < rows.length - 2 && mayBeNote(rows[rows.length - 1 - notes])) notes++;
  if (notes > MOST_NOTES) notes = 2;
  // The last rows of a triangle look like notes too, so a few must be tried as either.
  const cuts = new Set(
    [0, 1, 2, notes - 2, notes - 1, notes].filter((cut) => cut >= 0 && cut <= notes),
  );
  for (let top = 0; top <= sizes.length; top++) {
    const above = sizes.slice(0, top);
    const near = ({ cells }: Row): boolean =>
      cells.some((cell) => /^\d+$/.test(cell) && Number(cell) <= rows.length + 1);
    if (top > 0 && !above.some(near)) continue;
    for (const cut of cuts) {
      const kept = rows.slice(0, rows.length - cut).filter((row) => !above.includes(row));
      if (top + cut > 0) yield { rows: kept, above, below: rows.slice(rows.length - cut) };
    }
  }
}

/** Whether the rows left out are what they were taken for, and not rows of the table with a slip in them. */
export function explains(
  { family, fit, isSquare, reading }: Interpreted,
  rows: readonly Row[],
  above: readonly Row[],
  below: readonly Row[],
): boolean {
  const { size } = reading.problem;
  const width = valueCount(rows[rows.length - 1]);
  const isMatrix = family === 'matrix' && fit >= LIKELY;
  const afterGap = below.length > 0 && below[0].number > rows[rows.length - 1].number + 1;
  const isNote = (row: Row): boolean =>
    isLabelled(row) ||
    routeLength(row) === size ||
    (isSquare && valueCount(row) <= 1) ||
    ((isMatrix || afterGap) && filledCount(row.cells) === 1);
  const isSizes = (row: Row): boolean =>
    size > 3 &&
    [size, rows.length].map(String).includes(row.cells.find(Boolean) ?? '') &&
    valueCount(row) === filledCount(row.cells) &&
    (isMatrix ? valueCount(row) <= 2 : valueCount(row) !== width);
  const givesSize = above.some(({ cells }) => cells.includes(String(size)));
  return (
    size > 2 &&
    (family !== 'matrix' || isMatrix) &&
    below.every(isNote) &&
    ((isSquare && givesSize) || above.every(isSizes))
  );
}

/** A run of rows ends at a blank line or a line of text, or where three rows of one width meet three of another. */
function runsOf(rows: readonly Row[]): { rows: Row[]; apart: boolean }[] {
  const values = rows.map(valueCount);
  const steps = rows.map((row, at) => (at === 0 ? Infinity : row.number - rows[at - 1].number));
  const usualStep = Math.max(
    1,
    steps.reduce((least, step) => Math.min(least, step), Infinity),
  );
  const even = (from: number): boolean =>
    values[from] === values[from + 1] && values[from] === values[from + 2];
  const runs = [{ rows: [] as Row[], apart: true }];
  for (const [at, row] of rows.entries()) {
    const gap = steps[at] > usualStep;
    const text = values[at] === 0 && row.cells.some(isWord);
    const reshaped = values[at] !== values[at - 1] && at >= 3 && even(at - 3) && even(at);
    // A header of numbers is one short of its rows, whose labels start again.
    const numbered =
      at > 3 && values[at] < values[at + 1] && rows[at + 1].cells[0] === rows[1].cells[0];
    if (values[at - 1] > 0 && (gap || text || reshaped || numbered))
      runs.push({ rows: [], apart: (gap && text) || isHeadingRow(row.cells) });
    runs[runs.length - 1].rows.push(row);
  }
  return runs;
}

/** The rows on either side of each blank column. Cells keep their columns, so that a fault can be placed. */
function sideBySide(rows: readonly Row[]): (readonly Row[])[] {
  const filled: boolean[] = [];
  for (const { cells } of rows) cells.forEach((cell, column) => (filled[column] ||= cell !== ''));
  const starts = filled.flatMap((isFilled, column) =>
    isFilled && !filled[column - 1] ? [column] : [],
  );
  if (starts.length < 2 || starts.length > 8) return [rows];
  return starts.map((start) => {
    const end = filled.indexOf(false, start);
    return rows
      .map(({ number, cells }) => ({
        number,
        cells: cells.slice(0, end < 0 ? undefined : end).fill('', 0, start),
      }))
      .filter(({ cells }) => extentOf(cells) > 0);
  });
}

export function sectionsOf({ rows, unit, separator }: Table): Section[] {
  const runs = rows.length > 0 ? runsOf(rows) : [];
  if (runs.length > 100) return [];
  return runs.flatMap((run) =>
    sideBySide(run.rows).map((part, side) => {
      const [{ number, cells }] = part;
      const words = cells.filter(Boolean);
      // Between spaces, a title has been cut into words. Names, unlike its last word, have capitals.
      const isPhrase =
        separator === ' ' && /^\p{Ll}/u.test(words.at(-1) ?? '') && !isHeadingRow(cells);
      const isTitle = valueCount(part[0]) === 0 && (words.length === 1 || isPhrase);
      const place = `${unit.toLowerCase()} ${number}${side > 0 ? `, cell ${cells.findIndex(Boolean) + 1}` : ''}`;
      return {
        name: isTitle ? words.join(' ').replace(/^[#%/ ]+|:$/g, '') || place : place,
        rows: part,
        apart: run.apart || side > 0 || part.every(isPlainNote),
      };
    }),
  );
}

/** R and pandas print a wide matrix as several narrow ones, each with a header and the same names down the side. */
export function joined(sections: readonly Section[]): Row[] | undefined {
  const [first, ...rest] = sections.map(({ rows }) =>
    rows.map((row) => ({ ...row, cells: row.cells.filter((cell) => cell !== '\\') })),
  );
  const size = first.length - 1;
  const continues = (rows: readonly Row[]): boolean =>
    rows.length === first.length &&
    rows.every(({ cells }, at) => at === 0 || cells[0] === first[at].cells[0]);
  if (size < 3 || !rest.every(continues)) return undefined;
  const rows = first.map((row, at) => ({
    ...row,
    cells: [...row.cells, ...rest.flatMap((more) => more[at].cells.slice(Number(at > 0)))],
  }));
  return rows[1].cells.length === size + 1 ? rows : undefined;
}
