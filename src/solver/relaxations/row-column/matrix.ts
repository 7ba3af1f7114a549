/** What can be done to Little's matrix. Each operation gives a new one. */
import { endsOf, FORBIDDEN, FORCED, FREE, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Closing, Line, ReducedMatrix } from './steps';

export function rawMatrix({ size, costs }: Problem): ReducedMatrix {
  const cities = Array.from({ length: size }, (_, city) => city);
  return {
    family: 'row-column',
    directed: true,
    edgeStates: Uint8Array.from(costs, (cost) => (cost === Infinity ? FORBIDDEN : FREE)),
    solution: [],
    rows: cities,
    columns: cities,
    offRows: new Float64Array(size),
    offColumns: new Float64Array(size),
    lower: 0,
  };
}

/** `Infinity` where the arc is missing or struck out. */
export function entryOf(
  { size, costs }: Problem,
  matrix: ReducedMatrix,
  row: number,
  column: number,
): number {
  const arc = row * size + column;
  return matrix.edgeStates[arc] === FORBIDDEN
    ? Infinity
    : costs[arc] - matrix.offRows[row] - matrix.offColumns[column];
}

export function struckOut(matrix: ReducedMatrix, arcs: readonly EdgeId[]): ReducedMatrix {
  const edgeStates = matrix.edgeStates.slice();
  for (const arc of arcs) edgeStates[arc] = FORBIDDEN;
  return { ...matrix, edgeStates, zeros: undefined };
}

/** In place: forces `arc`, and forbids the rest of its row and column. */
export function markTaken(size: number, edgeStates: EdgeStates, arc: EdgeId): void {
  const [from, to] = endsOf(size, arc);
  for (let city = 0; city < size; city++)
    edgeStates[from * size + city] = edgeStates[city * size + to] = FORBIDDEN;
  edgeStates[arc] = FORCED;
}

/** Pays the entry of a free arc, and deletes its row and column. */
export function withArc(problem: Problem, matrix: ReducedMatrix, arc: EdgeId): ReducedMatrix {
  const [from, to] = endsOf(problem.size, arc);
  const edgeStates = matrix.edgeStates.slice();
  markTaken(problem.size, edgeStates, arc);
  return {
    ...matrix,
    edgeStates,
    solution: [...matrix.solution, arc],
    rows: matrix.rows.filter((row) => row !== from),
    columns: matrix.columns.filter((column) => column !== to),
    lower: matrix.lower + entryOf(problem, matrix, from, to),
    zeros: undefined,
  };
}

/** The cities along `arcs` from the start of the path through `city`, or round from it if they close. */
export function pathThrough(size: number, arcs: readonly EdgeId[], city: number): number[] {
  const after = new Map(arcs.map((arc) => endsOf(size, arc)));
  const before = new Map([...after].map(([from, to]) => [to, from]));
  const walk = (links: Map<number, number>): number[] => {
    const cities = [];
    for (let next = links.get(city); next !== undefined && next !== city; next = links.get(next))
      cities.push(next);
    return cities;
  };
  const onwards = [city, ...walk(after)];
  return onwards.length === size ? onwards : [...walk(before).reverse(), ...onwards];
}

/** For the arc last taken. Nothing if its path holds every city, and so may close. */
export function closingOf(size: number, { solution }: ReducedMatrix): Closing | undefined {
  const path = pathThrough(size, solution, endsOf(size, solution[solution.length - 1])[0]);
  return path.length < size ? { path, arc: path[path.length - 1] * size + path[0] } : undefined;
}

/** By city: the least entry of each row, or of each column. A deleted line has 0. */
export function leastEntries(problem: Problem, matrix: ReducedMatrix, line: Line): Float64Array {
  const least = new Float64Array(problem.size);
  for (const city of line === 'row' ? matrix.rows : matrix.columns) least[city] = Infinity;
  for (const row of matrix.rows) {
    for (const column of matrix.columns) {
      const city = line === 'row' ? row : column;
      least[city] = Math.min(least[city], entryOf(problem, matrix, row, column));
    }
  }
  return least;
}

/** A tour has one entry in every line, so what comes off a line goes on the bound. */
export function reducedBy(matrix: ReducedMatrix, line: Line, amounts: Float64Array): ReducedMatrix {
  const field = line === 'row' ? 'offRows' : 'offColumns';
  return {
    ...matrix,
    [field]: matrix[field].map((off, city) => off + amounts[city]),
    lower: amounts.reduce((sum, amount) => sum + amount, matrix.lower),
    zeros: undefined,
  };
}

/** The arcs left in the matrix whose entry passes `test`, row by row. */
export function arcsWhere(
  problem: Problem,
  matrix: ReducedMatrix,
  test: (entry: number) => boolean,
): EdgeId[] {
  const arcs: EdgeId[] = [];
  for (const row of matrix.rows) {
    for (const column of matrix.columns) {
      const entry = entryOf(problem, matrix, row, column);
      if (entry < Infinity && test(entry)) arcs.push(row * problem.size + column);
    }
  }
  return arcs;
}
