/** From the cells of a matrix, in any shape, to its problem. */
import { checkCityCount } from '#problem/limits';
import { asymmetryWarnings } from '../asymmetry';
import { scaledCosts } from '../scaling';
import type { Block } from './block';
import { namesFrom, renumberingWarnings, type Interpretation } from './candidate';
import { counts, extentOf } from './cells';
import type { Frame } from './matrix-rims';

export interface Shape {
  readonly size: number;
  /** A triangle gives each cost for both directions. */
  readonly triangle?: 'upper' | 'lower';
  readonly zeroIsNoEdge?: boolean;
  /** The arc that a cell gives, if any. */
  readonly arcOf: (row: number, column: number) => readonly [number, number] | undefined;
}

export function cellAt({ rows, start }: Frame, row: number, column: number): string {
  return rows[row].cells[start + column] ?? '';
}

export function extentsOf({ rows, start }: Frame): number[] {
  return rows.map(({ cells }) => Math.max(0, extentOf(cells) - start));
}

export function readCells(block: Block, frame: Frame, shape: Shape): Interpretation {
  const { size, triangle, zeroIsNoEdge, arcOf } = shape;
  checkCityCount(size, 'The matrix has');
  const values = new Float64Array(size * size).fill(Infinity);
  for (const [index, row] of frame.rows.entries()) {
    for (let column = 0; column < row.cells.length - frame.start; column++) {
      const [from, to] = arcOf(index, column) ?? [0, 0];
      if (from === to) continue;
      const cost = block.cost(row, frame.start + column);
      values[from * size + to] = zeroIsNoEdge && cost === 0 ? Infinity : cost;
      if (triangle) values[to * size + from] = values[from * size + to];
    }
  }
  const labels = frame.names?.length === size && !counts(frame.names) ? frame.names : undefined;
  const { problem, warnings } = scaledCosts(size, values, namesFrom(labels));
  const kind = `${problem.symmetric ? 'symmetric' : 'asymmetric'} matrix`;
  const minusOnes = values.includes(-1) && values.every((value) => value >= 0 || value === -1);
  return {
    problem,
    description: [
      kind,
      problem.names && ' with names',
      triangle && ` (${triangle} triangle)`,
      zeroIsNoEdge && ', 0 as no edge',
    ]
      .filter(Boolean)
      .join(''),
    warnings: [
      ...block.omissions(frame.rows),
      ...(frame.warning ? [frame.warning] : []),
      ...renumberingWarnings(frame.names),
      ...warnings,
      ...asymmetryWarnings(problem),
      ...(minusOnes ? ['−1 was read as a cost. If it means no edge, write x or inf instead.'] : []),
    ],
  };
}
