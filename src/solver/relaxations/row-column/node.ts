/** An open node keeps O(n) numbers, and shares its struck-out arcs with its ancestors. */
import { FORBIDDEN, type EdgeId } from '#problem/edges';
import { edgesLeft, type Constraints } from '../../search/subproblem';
import { markTaken } from './matrix';
import type { ReducedMatrix } from './steps';

export interface RowColumnNode {
  readonly kept: Pick<
    ReducedMatrix,
    'solution' | 'rows' | 'columns' | 'offRows' | 'offColumns' | 'lower'
  >;
  readonly struck: Constraints;
  /** Whether the penalties of its zeros have been worked out. */
  readonly priced?: boolean;
  readonly bytes: number;
  readonly edgesLeft: number;
}

export function nodeOf(
  { solution, rows, columns, offRows, offColumns, lower, edgeStates }: ReducedMatrix,
  parent: RowColumnNode | undefined,
  struck: readonly EdgeId[],
): RowColumnNode {
  return {
    kept: { solution, rows, columns, offRows, offColumns, lower },
    struck: { parent: parent?.struck, forced: [], forbidden: struck },
    bytes: 600 + 32 * offRows.length + 8 * struck.length,
    edgesLeft: edgesLeft(edgeStates, true),
  };
}

export function matrixOf(raw: ReducedMatrix, { kept, struck }: RowColumnNode): ReducedMatrix {
  const edgeStates = raw.edgeStates.slice();
  for (let link: Constraints | undefined = struck; link; link = link.parent)
    for (const arc of Array.from(link.forbidden)) edgeStates[arc] = FORBIDDEN;
  for (const arc of kept.solution) markTaken(raw.rows.length, edgeStates, arc);
  return { ...raw, ...kept, edgeStates };
}
