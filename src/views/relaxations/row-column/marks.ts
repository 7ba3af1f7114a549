/** What each step points at, in the graph and in the matrix. */
import { arcId, endsOf, FORBIDDEN, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Closing, Line, ReducedMatrix, Zero } from '#solver/relaxations/row-column/steps';
import { amount } from '../../notation';
import type { MatrixRim, MatrixScene } from '../../scene';
import type { ArcMarks, Marks } from '../assignment/drawing';
import { linesChanged, type Drawn } from './terms';

/** What an entry would be had it not been struck out. */
export function reducedCost(
  { size, costs }: Problem,
  matrix: ReducedMatrix,
  row: number,
  column: number,
): number {
  return costs[row * size + column] - matrix.offRows[row] - matrix.offColumns[column];
}

function struck(arcs: readonly EdgeId[], means = 'struck out'): ArcMarks {
  return { arcs, edge: 'removed', cell: 'removed', means };
}

function closingMarks(size: number, { path, arc }: Closing): ArcMarks[] {
  const arcs = path.slice(1).map((city, index) => arcId(size, path[index], city));
  return [{ arcs, edge: 'evidence', means: 'path' }, struck([arc], 'would close a subtour')];
}

function rim(line: Line, values: Float64Array): Partial<MatrixScene> {
  const off: MatrixRim = { symbol: 'off', values, changed: linesChanged(values) };
  return line === 'row' ? { rowRim: off } : { columnRim: off };
}

/** The entries that a zero's penalty is made of: the first of each, where there are ties. */
function penaltyMarks({ problem, state }: Drawn, zero: Zero): ArcMarks {
  const { size } = problem;
  const [from, to] = endsOf(size, zero.arc);
  const first = (arcs: EdgeId[], entry: number): EdgeId[] =>
    arcs
      .filter(
        (arc) =>
          arc !== zero.arc &&
          state.edgeStates[arc] !== FORBIDDEN &&
          reducedCost(problem, state, ...endsOf(size, arc)) === entry,
      )
      .slice(0, 1);
  return {
    arcs: [
      ...first(
        state.columns.map((column) => arcId(size, from, column)),
        zero.inRow,
      ),
      ...first(
        state.rows.map((row) => arcId(size, row, to)),
        zero.inColumn,
      ),
    ],
    edge: 'evidence',
    cell: 'evidence',
    means: 'next least',
    label: (arc) => amount(problem, reducedCost(problem, state, ...endsOf(size, arc))),
  };
}

export function marksOf(moment: Drawn): Marks {
  const { problem, state, step } = moment;
  const { size } = problem;
  const focus = (arc: EdgeId, means: string): ArcMarks => ({
    arcs: [arc],
    edge: 'focus',
    cell: 'focus',
    means,
  });
  switch (step?.kind) {
    case undefined:
    case 'penalties-found':
      return {};
    case 'arcs-struck':
    case 'dear-arcs-struck':
      return { arcs: [struck(step.arcs)] };
    case 'arc-taken':
      return { arcs: [{ arcs: [step.arc], edge: 'fixed', means: 'just taken' }] };
    case 'closing-arc-struck':
      return { arcs: closingMarks(size, step.closing) };
    case 'lines-reduced': {
      const { line, amounts } = step;
      const fallen = linesChanged(amounts).filter((city) => amounts[city] > 0);
      const block =
        line === 'row'
          ? { rows: fallen, columns: state.columns }
          : { rows: state.rows, columns: fallen };
      // From the raw costs every row falls, and marking them all would say nothing.
      const blocks = step.fromCosts && line === 'row' ? [] : [{ ...block, role: 'fell' as const }];
      return { matrix: { ...rim(line, amounts), blocks, legend: { fell: 'reduced' } } };
    }
    case 'line-empty': {
      const marked =
        step.line === 'row'
          ? { rows: [step.city], columns: [] }
          : { rows: [], columns: [step.city] };
      return {
        graph: { focusCities: [step.city] },
        matrix: { marked, legend: { marked: 'no entry left' } },
      };
    }
    case 'tour-completed':
      return {
        arcs: [{ arcs: step.arcs, edge: 'entered', cell: 'entered', means: 'completes the tour' }],
      };
    case 'penalty-found': {
      const zero = step.zeros[step.index];
      return { arcs: [penaltyMarks(moment, zero), focus(zero.arc, 'this zero')] };
    }
    case 'arc-chosen': {
      const rivals = step.best.filter((arc) => arc !== step.zero.arc);
      const largest: ArcMarks = {
        arcs: rivals,
        edge: 'entered',
        cell: 'entered',
        means: step.byUser ? 'largest penalty' : 'as large a penalty',
      };
      return {
        arcs: [penaltyMarks(moment, step.zero), largest, focus(step.zero.arc, 'branched on')],
      };
    }
    case 'without-bounded':
      return { arcs: [penaltyMarks(moment, step.zero), struck([step.zero.arc], 'done without')] };
    case 'with-bounded': {
      const { arc, closing, amounts } = step;
      const [from, to] = endsOf(size, arc);
      return {
        arcs: [...(closing ? closingMarks(size, closing) : []), focus(arc, 'to be taken')],
        matrix: {
          lines: { rows: [from], columns: [to] },
          ...(amounts && { ...rim('row', amounts.row), ...rim('column', amounts.column) }),
          legend: { line: 'to be deleted' },
        },
      };
    }
  }
}
