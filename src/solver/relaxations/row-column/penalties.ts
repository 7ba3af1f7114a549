import { endsOf } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { arcsWhere, entryOf } from './matrix';
import type { ReducedMatrix, Zero } from './steps';

/** The zeros of a fully reduced matrix, row by row, with their penalties. */
export function zerosOf(problem: Problem, matrix: ReducedMatrix): Zero[] {
  const { size } = problem;
  // Each line's least entry is a zero, so the least beside any of its zeros is its second least.
  const [inRows, inColumns] = [new SecondLeast(size), new SecondLeast(size)];
  for (const row of matrix.rows) {
    for (const column of matrix.columns) {
      const entry = entryOf(problem, matrix, row, column);
      inRows.add(row, entry);
      inColumns.add(column, entry);
    }
  }
  return arcsWhere(problem, matrix, (entry) => entry === 0).map((arc) => {
    const [row, column] = endsOf(size, arc);
    const [inRow, inColumn] = [inRows.second[row], inColumns.second[column]];
    return { arc, inRow, inColumn, penalty: inRow + inColumn };
  });
}

class SecondLeast {
  private readonly least: Float64Array;
  readonly second: Float64Array;

  constructor(size: number) {
    this.least = new Float64Array(size).fill(Infinity);
    this.second = this.least.slice();
  }

  add(line: number, entry: number): void {
    if (entry >= this.second[line]) return;
    this.second[line] = Math.max(entry, this.least[line]);
    this.least[line] = Math.min(entry, this.least[line]);
  }
}
