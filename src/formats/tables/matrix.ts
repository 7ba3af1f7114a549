/** A matrix of costs. */
import type { Block } from './block';
import {
  EVIDENT,
  LIKELY,
  ON_REQUEST,
  POSSIBLE,
  type Candidate,
  type Interpretation,
} from './candidate';
import { extentOf, isFiller, isWord, isZero, median } from './cells';
import { cellAt, extentsOf, readCells, type Shape } from './matrix-cells';
import { checkSquare } from './matrix-faults';
import { framesOf, type Frame } from './matrix-rims';
import { triangleCandidates, triangleOf } from './triangle';

function squareCandidates(block: Block, frame: Frame): Candidate[] {
  const { rows, start, order, numbered } = frame;
  const size = rows.length;
  const ownColumn = (row: number): number => order?.indexOf(row) ?? row;
  const diagonal = rows.map((_, row) => cellAt(frame, row, ownColumn(row)));
  const filler = isFiller(diagonal);
  const read = (zeroIsNoEdge: boolean): Interpretation => {
    checkSquare(block, frame);
    if (size === 1 && !filler && block.titles.length > 0) block.cost(rows[0], start);
    if (size === 1 && !filler)
      throw block.error(rows[0], 'one value alone is neither a matrix nor a point.');
    const arcOf: Shape['arcOf'] = (row, column) =>
      column < size ? [row, order?.[column] ?? column] : undefined;
    const found = readCells(block, frame, { size, arcOf, zeroIsNoEdge });
    if (filler || new Set(diagonal).size === 1) return found;
    const slip = diagonal.findIndex(isWord);
    if (slip >= 0) block.cost(rows[slip], start + ownColumn(slip));
    return {
      ...found,
      warnings: [...found.warnings, 'The diagonal holds costs, which were ignored.'],
    };
  };
  const lengths = rows.map(({ cells }) => (filler ? cells.length : extentOf(cells)) - start);
  const square = median(extentsOf(frame)) <= size && median(lengths) >= size;
  const fit =
    frame.fit ??
    (!square ? ON_REQUEST : filler ? EVIDENT : size > 2 && !numbered ? POSSIBLE : ON_REQUEST);
  const zeros =
    diagonal.every(isZero) &&
    rows.some(
      ({ cells }) =>
        cells.slice(start).filter((cell) => cell[0] === '0' && isZero(cell)).length > 1,
    );
  return [
    { as: numbered ? 'numbered-matrix' : 'matrix', fit, read: () => read(false) },
    {
      as: 'zero-is-no-edge',
      fit: zeros ? Math.min(fit, POSSIBLE) : ON_REQUEST,
      read: () => read(true),
    },
  ];
}

/** On one line, or after a count, the n² costs need not be broken into rows. */
function streamCandidates(block: Block): Candidate[] {
  const { rows, count } = block;
  const offsets = [0];
  for (const { cells } of rows) offsets.push(offsets[offsets.length - 1] + extentOf(cells));
  const total = offsets[rows.length];
  const size = count ?? (rows.length === 1 ? Math.sqrt(total) : 0);
  if (size < 2 || !Number.isInteger(size) || total !== size * size || rows.length === size)
    return [];
  const flat = rows.flatMap(({ cells }) => cells.slice(0, extentOf(cells)));
  if (!isFiller(flat.filter((_, at) => at % (size + 1) === 0))) return [];
  const arcOf: Shape['arcOf'] = (row, column) => {
    const at = offsets[row] + column;
    return at < offsets[row + 1] ? [Math.floor(at / size), at % size] : undefined;
  };
  return [
    {
      as: 'matrix',
      fit: EVIDENT,
      read: () => readCells(block, { rows, start: 0 }, { size, arcOf }),
    },
  ];
}

function frameCandidates(block: Block, frame: Frame): Candidate[] {
  const squares = squareCandidates(block, frame);
  const triangle = frame.numbered && !frame.fit ? undefined : triangleOf(frame);
  if (!triangle) return squares;
  const halves = triangleCandidates(block, frame, triangle);
  if (halves[0].fit < LIKELY) return [...squares, ...halves];
  // With one half empty there is no tour, so that reading is offered only if the half says "no edge".
  const offered = ({ as }: Candidate): boolean =>
    triangle.rest === 'marks' && as !== 'zero-is-no-edge';
  return [
    ...halves,
    ...squares.map((square) => ({ ...square, fit: offered(square) ? POSSIBLE : ON_REQUEST })),
  ];
}

export function matrixCandidates(block: Block): Candidate[] {
  return [
    ...streamCandidates(block),
    ...framesOf(block).flatMap((frame) => frameCandidates(block, frame)),
  ];
}
