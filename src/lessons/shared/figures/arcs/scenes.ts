import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import type { AssignmentState } from '#solver/relaxations/assignment/steps';
import type { LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { graphOf, matrixOf, type Marks } from '#views/relaxations/assignment/drawing';
import { reducedCostsOf, termsAt } from '#views/relaxations/restricted-lagrangean/terms';
import type { Scenes } from '../../kit/arc-pictures';

/** The admissible graph and the reduced costs, as the workbench draws them. */
export function dualScenes(problem: Problem, state: AssignmentState, marks: Marks = {}): Scenes {
  // A plain assignment is a Lagrangean state with no inequality.
  const priced = { terms: [], bound: 0, assignmentCost: 0, ...state } as LagrangeanState;
  const reduced = reducedCostsOf(problem, priced);
  return {
    graph: graphOf(problem, state, reduced, marks),
    matrix: {
      ...matrixOf(problem, state, reduced, marks),
      terms: (row, column) => termsAt(problem, priced, row, column),
    },
  };
}

/** Some arcs, and the plain costs. */
export function costScenes(
  { size, costs }: Problem,
  arcs: readonly EdgeId[],
  name: string,
): Scenes {
  const cost = (from: number, to: number): number => costs[from * size + to];
  const chosen = arcs.map((edge) => ({ edge, role: 'solution' as const }));
  const common = { directed: true, legend: { solution: name } };
  return {
    graph: { ...common, edges: chosen, hideCandidates: true, weight: { name: 'cost', of: cost } },
    matrix: { ...common, title: 'Costs', value: cost, cells: chosen },
  };
}

/** The tour H as the workbench draws it, with the assignment left out. */
export function showingTour(state: LagrangeanState): { state: LagrangeanState; marks: Marks } {
  const trialTour = state.trial?.tour ?? [];
  const arcs = tourEdges(state.rowDuals.length, trialTour, true);
  const marks: Marks = {
    arcs: [{ arcs, cell: 'tour', means: 'tour H' }],
    graph: {
      trialTour,
      regions: state.subtours.map((cities) => ({ cities, role: 'subtour' })),
      legend: { 'trial-tour': 'tour H', subtour: 'subtour of the assignment' },
    },
  };
  return { state: { ...state, solution: [] }, marks };
}
