/**
 * A matrix of reduced costs, as the assignment methods, Little's and Balas–Christofides all keep
 * one. While no entry is negative, every tour in the node costs at least the `total` taken off.
 */
import { endsOf, FORBIDDEN, FORCED, FREE, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Decision } from '../search/relaxation';
import { amountsOf, noiseOf, sumOf, upTo, written } from './amounts';
import type { Given, Refused, Rule, Sheet } from './judge';
import { INCOMPLETE, type CommonFacts } from './referee';

export interface Duals {
  readonly rowDuals: readonly number[];
  readonly columnDuals: readonly number[];
}

export interface MatrixSheet extends Sheet, Duals {
  /** `Infinity` for a forbidden arc. */
  readonly reduced: Float64Array;
  readonly total: number;
}

/** Beyond this, the answer to one of Predict's questions cannot be read off the matrix. */
export const MOST_CITIES_IN_PUZZLES = 20;

export type Line = 'row' | 'column';

export interface MatrixFacts extends CommonFacts {
  reduced: { line: Line; amounts: readonly number[]; before: number };
  'more-to-take': { line: Line; index: number; least: number };
  'goes-negative': { edge: EdgeId; entry: number; taken: number };
  'nothing-taken': { line: Line };
  'wrong-bound': { high: boolean };
}

/** The cities of the path that `arc` makes with the forced arcs. */
export function pathThrough(size: number, states: EdgeStates, arc: EdgeId): number[] {
  const path: number[] = endsOf(size, arc);
  const cities = upTo(size);
  while (path.length < size) {
    const before = cities.find((city) => states[city * size + path[0]] === FORCED);
    const after = cities.find((city) => states[path[path.length - 1] * size + city] === FORCED);
    if (before !== undefined) path.unshift(before);
    else if (after !== undefined) path.push(after);
    else break;
  }
  return path;
}

/** The arc that would close that path before it holds every city, if any. */
export function closerOf(size: number, states: EdgeStates, arc: EdgeId): EdgeId | undefined {
  const path = pathThrough(size, states, arc);
  return path.length < size ? path[path.length - 1] * size + path[0] : undefined;
}

/** Forcing an arc forbids the rest of its row and column, and with `closing` its closer too. */
export function restricted(
  size: number,
  before: EdgeStates,
  { forced, forbidden }: Decision,
  closing = true,
): { edgeStates: EdgeStates; closers: EdgeId[] } {
  const edgeStates = before.slice();
  const closers: EdgeId[] = [];
  for (const arc of forbidden) edgeStates[arc] = FORBIDDEN;
  for (const arc of forced) {
    const [from, to] = endsOf(size, arc);
    // Forcing a forbidden arc leaves its row empty, which shows that the node has no tour.
    const allowed = edgeStates[arc] !== FORBIDDEN;
    for (const city of upTo(size))
      edgeStates[from * size + city] = edgeStates[city * size + to] = FORBIDDEN;
    if (!allowed) continue;
    edgeStates[arc] = FORCED;
    const closer = closing ? closerOf(size, edgeStates, arc) : undefined;
    if (closer === undefined || edgeStates[closer] !== FREE) continue;
    edgeStates[closer] = FORBIDDEN;
    closers.push(closer);
  }
  return { edgeStates, closers };
}

export function forcedArcs(edgeStates: EdgeStates): EdgeId[] {
  return upTo(edgeStates.length).filter((arc) => edgeStates[arc] === FORCED);
}

export function cleaned(problem: Problem, entries: Float64Array): Float64Array {
  const noise = noiseOf(problem);
  return entries.map((entry) =>
    Math.abs(entry - Math.round(entry)) <= noise ? Math.round(entry) + 0 : entry,
  );
}

/** The matrix under these duals. A forced arc is all that its row has, so it is reduced at once. */
export function matrixUnder(
  problem: Problem,
  edgeStates: EdgeStates,
  duals?: Duals,
): Omit<MatrixSheet, 'family' | 'bound' | 'solution'> {
  const { size, costs } = problem;
  const zeros = upTo(size).fill(0);
  const { columnDuals } = duals ?? { columnDuals: zeros };
  const rowDuals = [...(duals?.rowDuals ?? zeros)];
  for (const arc of forcedArcs(edgeStates))
    rowDuals[Math.floor(arc / size)] = costs[arc] - columnDuals[arc % size];
  const entries = costs.map((cost, arc) =>
    edgeStates[arc] === FORBIDDEN
      ? Infinity
      : cost - rowDuals[Math.floor(arc / size)] - columnDuals[arc % size],
  );
  const total = sumOf(rowDuals) + sumOf(columnDuals);
  const reduced = cleaned(problem, entries);
  return { directed: true, edgeStates, rowDuals, columnDuals, reduced, total };
}

/** A node's first sheet. A child goes on from the `duals` of its parent. */
export function openMatrix(
  family: string,
  problem: Problem,
  parent: (Duals & Pick<Sheet, 'edgeStates'>) | undefined,
  decision: Decision,
): { sheet: MatrixSheet; closers: EdgeId[] } {
  const { size, costs } = problem;
  const before =
    parent?.edgeStates ?? Uint8Array.from(costs, (cost) => (cost < Infinity ? FREE : FORBIDDEN));
  const { edgeStates, closers } = restricted(size, before, decision);
  const matrix = matrixUnder(problem, edgeStates, parent);
  const blank = { ...matrix, family, bound: -Infinity, solution: forcedArcs(edgeStates) };
  const hasEmptyLine = [...minimaOf(blank, 'row'), ...minimaOf(blank, 'column')].includes(Infinity);
  const bound = hasEmptyLine ? Infinity : isReduced(blank) ? blank.total : -Infinity;
  return { sheet: { ...blank, bound }, closers };
}

/** The sheet with more taken off some rows and columns. */
export function raised<Own extends MatrixSheet>(
  sheet: Own,
  problem: Problem,
  rows: (row: number) => number,
  columns: (column: number) => number,
): Own {
  const rowDuals = sheet.rowDuals.map((dual, row) => dual + rows(row));
  const columnDuals = sheet.columnDuals.map((dual, column) => dual + columns(column));
  return withDuals(sheet, problem, { rowDuals, columnDuals });
}

export function withDuals<Own extends MatrixSheet>(
  sheet: Own,
  problem: Problem,
  duals: Duals,
): Own {
  const matrix = matrixUnder(problem, sheet.edgeStates, duals);
  // Negative costs leave negative entries until their rows are reduced, and those prove nothing.
  const proves = matrix.reduced.every((entry) => entry >= 0);
  return { ...sheet, ...matrix, bound: proves ? Math.max(sheet.bound, matrix.total) : sheet.bound };
}

export function cellsOf(size: number, line: Line, index: number): EdgeId[] {
  return upTo(size).map((other) => (line === 'row' ? index * size + other : other * size + index));
}

export function leastIn(
  { reduced }: Pick<MatrixSheet, 'reduced'>,
  cells: readonly EdgeId[],
): number {
  return Math.min(...cells.map((cell) => reduced[cell]));
}

export function minimaOf(
  { reduced, rowDuals: { length: size } }: MatrixSheet,
  line: Line,
): number[] {
  const minima = new Array<number>(size).fill(Infinity);
  for (let arc = 0; arc < reduced.length; arc++) {
    const index = line === 'row' ? Math.floor(arc / size) : arc % size;
    if (reduced[arc] < minima[index]) minima[index] = reduced[arc];
  }
  return minima;
}

export function isReduced(sheet: MatrixSheet): boolean {
  return [...minimaOf(sheet, 'row'), ...minimaOf(sheet, 'column')].every((least) => least === 0);
}

export function zerosOf({ reduced }: MatrixSheet): EdgeId[] {
  return upTo(reduced.length).filter((arc) => reduced[arc] === 0);
}

export function reducedBy<Own extends MatrixSheet>(
  sheet: Own,
  problem: Problem,
  line: Line,
  amounts: readonly number[] = minimaOf(sheet, line),
): Own {
  if (amounts.includes(Infinity)) return { ...sheet, bound: Infinity, total: Infinity };
  const [by, none] = [(index: number): number => amounts[index], (): number => 0];
  return line === 'row' ? raised(sheet, problem, by, none) : raised(sheet, problem, none, by);
}

/** The refusal for taking `taken` off every one of `cells`, if that would leave one negative. */
export function negativeAmong(
  sheet: MatrixSheet,
  { problem }: Given,
  cells: readonly EdgeId[],
  taken: number,
): Refused<MatrixFacts> | undefined {
  const entry = leastIn(sheet, cells);
  const edge = cells.find((cell) => sheet.reduced[cell] === entry);
  if (edge === undefined || !(taken > entry + noiseOf(problem))) return undefined;
  return { refusal: { code: 'goes-negative', edge, entry, taken, focus: [edge] } };
}

/** Any amounts that leave no entry negative. The answer has one for every row, or every column. */
export function reductionRule<Own extends MatrixSheet>(
  line: Line,
  isOpen: (sheet: Own) => boolean,
): Rule<Own, MatrixFacts> {
  return {
    asked: (sheet) => isOpen(sheet) && minimaOf(sheet, line).some((least) => least !== 0),
    model: (sheet, { problem }) => ({ values: written(problem, minimaOf(sheet, line)) }),
    judge(sheet, answer, given) {
      const { problem } = given;
      const amounts = amountsOf(problem, answer, problem.size);
      const minima = minimaOf(sheet, line);
      if (!amounts) return INCOMPLETE;
      for (const [index, taken] of amounts.entries()) {
        const negative = negativeAmong(sheet, given, cellsOf(problem.size, line, index), taken);
        if (negative) return negative;
      }
      const putsBack = amounts.some((taken, index) => taken < Math.min(0, minima[index]));
      if (putsBack || amounts.every((taken) => taken === 0))
        return { refusal: { code: 'nothing-taken', line } };
      const next = reducedBy(sheet, problem, line, amounts);
      const left = minimaOf(next, line);
      const index = left.findIndex((least) => least > 0);
      const marked = (indices: number[]): object => ({ [`${line}s`]: indices });
      const changed = upTo(problem.size).filter((own) => amounts[own] !== 0);
      return {
        sheet: next,
        value: next.total,
        finding: { code: 'reduced', line, amounts, before: sheet.total, ...marked(changed) },
        remark: index < 0 ? undefined : { code: 'more-to-take', line, index, least: minima[index] },
      };
    },
  };
}
