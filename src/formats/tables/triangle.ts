/** Half of a symmetric matrix, with or without its diagonal. */
import { MAX_CITIES } from '#problem/limits';
import { meansNoEdge } from '../numbers';
import type { Block } from './block';
import { EVIDENT, ON_REQUEST, POSSIBLE, type Candidate } from './candidate';
import { isFiller, isZero } from './cells';
import { cellAt, extentsOf, readCells, type Shape } from './matrix-cells';
import type { Frame } from './matrix-rims';

type Side = 'upper' | 'lower';

export interface Triangle {
  readonly side: Side;
  /** The column of the whole square that a cell stands in. */
  readonly columnOf: (row: number, cell: number) => number;
  /** The cells along its long side: the diagonal, or else costs. */
  readonly edge: readonly string[];
  /** What fills the other half. */
  readonly rest: keyof typeof RESTS;
}

const RESTS = { blank: (cell: string) => cell === '', marks: meansNoEdge, zeros: isZero };

function halfIs(frame: Frame, side: Side, test: (cell: string) => boolean): boolean {
  return frame.rows.every((_, row) => {
    const [first, end] = side === 'upper' ? [row + 1, frame.rows.length] : [0, row];
    for (let column = first; column < end; column++)
      if (!test(cellAt(frame, row, column))) return false;
    return true;
  });
}

export function triangleOf(frame: Frame): Triangle | undefined {
  const { rows, start, order } = frame;
  const count = rows.length;
  const extents = extentsOf(frame);
  // A triangle with so many rows was refused for its width, and a long list need not be searched.
  if (count < 2 || count > 2 * MAX_CITIES || order || extents.some((extent) => extent > count))
    return undefined;
  const edge = rows.map((_, row) => cellAt(frame, row, row));
  // A row that stops early has lost a cost. Only a blank diagonal may be left off.
  const spare = Number(edge.every((cell) => cell === ''));
  const reach = (needed: (row: number) => number): boolean =>
    rows.every(({ cells }, row) => cells.length - start >= needed(row));
  const columnOf = (_: number, cell: number): number => cell;
  for (const rest of count < 3 ? (['blank'] as const) : (['blank', 'marks', 'zeros'] as const)) {
    const [above, below] = [
      halfIs(frame, 'upper', RESTS[rest]),
      halfIs(frame, 'lower', RESTS[rest]),
    ];
    if (above && !below && reach((row) => row + 1 - spare))
      return { side: 'lower', columnOf, edge, rest };
    if (below && !above && reach((row) => (row < count - spare ? count : 0)))
      return { side: 'upper', columnOf, edge, rest };
  }
  // Typed flush left, each row one shorter than the last, which may be only a name.
  const skip = count - extents[0];
  if (skip > 1 || extents.some((extent, row) => extent !== count - row - skip)) return undefined;
  return {
    side: 'upper',
    columnOf: (row, cell) => row + cell + skip,
    edge: rows.map((_, row) => (skip ? '' : cellAt(frame, row, 0))),
    rest: 'blank',
  };
}

export function triangleCandidates(block: Block, frame: Frame, triangle: Triangle): Candidate[] {
  const { side, columnOf, edge, rest } = triangle;
  const count = frame.rows.length;
  const reading = (withDiagonal: boolean, fit: number): Candidate => {
    const extra = withDiagonal ? 0 : 1;
    const arcOf: Shape['arcOf'] = (row, cell) => {
      const column = columnOf(row, cell);
      if (side === 'lower') return column <= row ? [row + extra, column] : undefined;
      return column >= row && column < count ? [row, column + extra] : undefined;
    };
    return {
      as: withDiagonal ? 'triangle-with-diagonal' : 'triangle',
      fit,
      read: () => readCells(block, frame, { size: count + extra, triangle: side, arcOf }),
    };
  };
  const filler = isFiller(edge);
  const sure = Math.max(EVIDENT, frame.fit ?? 0);
  if (rest !== 'blank')
    return [reading(true, !filler ? ON_REQUEST : rest === 'marks' ? sure : POSSIBLE)];
  const size = block.count ?? frame.names?.length;
  const withDiagonal = size !== count + 1 && (filler || block.count === count);
  const uniform = size === undefined && !filler && new Set(edge).size === 1;
  return [reading(withDiagonal, sure), reading(!withDiagonal, uniform ? POSSIBLE : ON_REQUEST)];
}
