/** From a parent's matrix to a child's, and so to its bound. */
import { endsOf, FREE, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Decision } from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import { closingOf, entryOf, leastEntries, reducedBy, struckOut, withArc } from './matrix';
import type { ReducedMatrix, RowColumnEvent } from './steps';

export type Tell = (event: RowColumnEvent, marks?: Partial<Step>) => Work<void>;

/** The matrix under a decision, and the arcs struck out for it. Nothing if a forced arc is not free. */
export function* restrict(
  problem: Problem,
  start: ReducedMatrix,
  { forced, forbidden }: Decision,
  tell: Tell,
): Work<{ matrix: ReducedMatrix; struck: EdgeId[] } | undefined> {
  let matrix = start;
  const struck = [...forbidden];
  if (forbidden.length > 0) {
    matrix = struckOut(matrix, forbidden);
    yield* tell({ kind: 'arcs-struck', arcs: forbidden }, { state: matrix });
  }
  for (const arc of forced) {
    if (matrix.edgeStates[arc] !== FREE) return undefined;
    const entry = entryOf(problem, matrix, ...endsOf(problem.size, arc));
    matrix = withArc(problem, matrix, arc);
    // Before any reduction an entry may be negative, and then the sum so far is no bound.
    const proves =
      start.rows.length < problem.size || start.offRows.some(Boolean) ? matrix.lower : undefined;
    yield* tell({ kind: 'arc-taken', arc, entry }, { state: matrix, proves });
    const closing = closingOf(problem.size, matrix);
    if (!closing) continue;
    const already = matrix.edgeStates[closing.arc] !== FREE;
    matrix = struckOut(matrix, [closing.arc]);
    struck.push(closing.arc);
    yield* tell({ kind: 'closing-arc-struck', closing, already }, { state: matrix });
  }
  return { matrix, struck };
}

/** Reduces the rows, then the columns. Nothing if one of them has no entry left. */
export function* reduce(
  problem: Problem,
  start: ReducedMatrix,
  fromCosts: boolean,
  tell: Tell,
): Work<ReducedMatrix | undefined> {
  let matrix = start;
  for (const line of ['row', 'column'] as const) {
    const amounts = leastEntries(problem, matrix, line);
    if (amounts.includes(Infinity)) {
      yield* tell({ kind: 'line-empty', line, city: amounts.indexOf(Infinity) }, { state: matrix });
      return undefined;
    }
    const before = matrix.lower;
    matrix = reducedBy(matrix, line, amounts);
    // Half-way, a child is still short of the bound that the branching gave it.
    const reached =
      fromCosts || line === 'column' ? { bound: matrix.lower } : { proves: matrix.lower };
    yield* tell(
      { kind: 'lines-reduced', line, amounts, total: matrix.lower - before, fromCosts },
      { state: matrix, ...reached },
    );
  }
  return matrix;
}

/** The bound of the child that takes `arc`, worked out ahead, at the branching. */
export function boundWith(
  problem: Problem,
  parent: ReducedMatrix,
  arc: EdgeId,
): Extract<RowColumnEvent, { kind: 'with-bounded' }> {
  const taken = withArc(problem, parent, arc);
  const closing = closingOf(problem.size, taken);
  const hopeless = { kind: 'with-bounded', arc, closing, lower: Infinity } as const;
  const matrix = struckOut(taken, closing ? [closing.arc] : []);
  const row = leastEntries(problem, matrix, 'row');
  if (row.includes(Infinity)) return hopeless;
  const byRows = reducedBy(matrix, 'row', row);
  const column = leastEntries(problem, byRows, 'column');
  if (column.includes(Infinity)) return hopeless;
  return {
    ...hopeless,
    amounts: { row, column },
    lower: reducedBy(byRows, 'column', column).lower,
  };
}
