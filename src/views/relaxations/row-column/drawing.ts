/** Little's shrinking matrix, and the graph of its zeros and the arcs taken. */
import { arcId, FORBIDDEN, FREE, type EdgeId } from '#problem/edges';
import { amount } from '../../notation';
import type { GraphScene, MatrixScene } from '../../scene';
import {
  legendOf,
  markedCells,
  markedEdges,
  showsAdmissible,
  type ArcMarks,
} from '../assignment/drawing';
import { otherCities } from '../assignment/terms';
import { marksOf, reducedCost } from './marks';
import type { Drawn } from './terms';

function zeroArcs({ problem, state }: Drawn): EdgeId[] {
  return state.rows.flatMap((row) =>
    state.columns
      .filter((column) => reducedCost(problem, state, row, column) === 0)
      .map((column) => arcId(problem.size, row, column))
      .filter((arc) => state.edgeStates[arc] === FREE && !state.solution.includes(arc)),
  );
}

export function drawGraph(moment: Drawn): GraphScene {
  const { problem, state } = moment;
  const { arcs = [], graph } = marksOf(moment);
  const groups: ArcMarks[] = [
    { arcs: showsAdmissible(problem) ? zeroArcs(moment) : [], edge: 'admissible', means: 'zero' },
    { arcs: state.solution, edge: 'solution', means: 'taken' },
    ...arcs,
  ];
  return {
    directed: true,
    edges: markedEdges(problem.size, groups),
    hideCandidates: true,
    weight: { name: 'reduced cost', of: (from, to) => entryShown(moment, from, to) },
    ...graph,
    legend: legendOf(groups, 'edge'),
  };
}

/** Reductions pass over a struck-out entry, which is ∞. */
function entryShown({ problem, state }: Drawn, row: number, column: number): number {
  const isStruck = state.edgeStates[arcId(problem.size, row, column)] === FORBIDDEN;
  return isStruck ? Infinity : reducedCost(problem, state, row, column);
}

function justStruck({ step }: Drawn): readonly EdgeId[] {
  if (step?.kind === 'closing-arc-struck') return step.already ? [] : [step.closing.arc];
  return step?.kind === 'arcs-struck' || step?.kind === 'dear-arcs-struck' ? step.arcs : [];
}

export function drawMatrix(moment: Drawn): MatrixScene {
  const { problem, state, step } = moment;
  const { size } = problem;
  const { arcs = [], matrix } = marksOf(moment);
  // For the one step in which it is struck out, an entry still shows what it was.
  const fresh = new Set(justStruck(moment));
  const zeros = step?.kind === 'penalty-found' ? step.zeros.slice(0, step.index + 1) : state.zeros;
  const isRaw = [state.offRows, state.offColumns].every((off) => off.every((taken) => taken === 0));
  return {
    title: isRaw ? 'Costs' : 'Reduced costs',
    directed: true,
    markZeros: true,
    value: (row, column) =>
      fresh.has(arcId(size, row, column))
        ? reducedCost(problem, state, row, column)
        : entryShown(moment, row, column),
    without: { rows: otherCities(size, state.rows), columns: otherCities(size, state.columns) },
    notes: zeros?.map(({ arc, penalty }) => ({ edge: arc, text: amount(problem, penalty) })),
    cells: markedCells(arcs),
    ...matrix,
    legend: { note: 'penalty', ...legendOf(arcs, 'cell'), ...matrix?.legend },
  };
}
