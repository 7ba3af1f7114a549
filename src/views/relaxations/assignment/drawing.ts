/** The admissible graph and the matrix of reduced costs, with one step's marks on both. */
import { FORBIDDEN, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { AssignmentState } from '#solver/relaxations/assignment/steps';
import type { CellRole, EdgeRole, GraphScene, MatrixScene, SceneEdge } from '../../scene';

/** More arcs of one role than this, for each city, would only blacken the graph. */
const MOST_ARCS_PER_CITY = 12;
/** With no map, admissible arcs run across the picture, and among more cities they bury it. */
const MOST_CITIES_WITH_CHORDS = 60;

export interface ArcMarks {
  readonly arcs: ArrayLike<EdgeId>;
  /** Its role in the graph, and in the matrix. */
  readonly edge?: EdgeRole;
  readonly cell?: CellRole;
  /** For the legends. */
  readonly means: string;
  readonly label?: (arc: EdgeId) => string;
}

/** What a step points at. */
export interface Marks {
  readonly arcs?: readonly ArcMarks[];
  readonly graph?: Partial<GraphScene>;
  readonly matrix?: Partial<MatrixScene>;
  readonly changedRows?: readonly number[];
  readonly changedColumns?: readonly number[];
}

/** c − u − v, for forbidden arcs too. */
export function costsLessDuals({ size, costs }: Problem, state: AssignmentState): Float64Array {
  const reduced = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0, arc = from * size; to < size; to++, arc++)
      reduced[arc] = costs[arc] - state.rowDuals[from] - state.columnDuals[to];
  }
  return reduced;
}

/** The allowed arcs whose reduced cost is `value`. */
export function arcsCosting(
  reduced: Float64Array,
  { edgeStates }: AssignmentState,
  value: number,
): EdgeId[] {
  const arcs: EdgeId[] = [];
  for (let arc = 0; arc < reduced.length; arc++)
    if (reduced[arc] === value && edgeStates[arc] !== FORBIDDEN) arcs.push(arc);
  return arcs;
}

export function showsAdmissible({ size, points }: Problem): boolean {
  return Boolean(points) || size <= MOST_CITIES_WITH_CHORDS;
}

export function markedEdges(size: number, groups: readonly ArcMarks[]): SceneEdge[] {
  return groups.flatMap(({ arcs, edge: role, label }) =>
    role && arcs.length <= MOST_ARCS_PER_CITY * size
      ? Array.from(arcs, (edge) => ({ edge, role, label: label?.(edge) }))
      : [],
  );
}

export function markedCells(groups: readonly ArcMarks[]): MatrixScene['cells'] {
  return groups.flatMap(({ arcs, cell: role }) =>
    role ? Array.from(arcs, (edge) => ({ edge, role })) : [],
  );
}

export function graphOf(
  problem: Problem,
  state: AssignmentState,
  reduced: Float64Array,
  { arcs = [], graph = {} }: Marks,
): GraphScene {
  const { size } = problem;
  const assigned = new Set(state.solution);
  const admissible = showsAdmissible(problem)
    ? arcsCosting(reduced, state, 0).filter((arc) => !assigned.has(arc))
    : [];
  const groups: ArcMarks[] = [
    { arcs: admissible, edge: 'admissible', means: 'admissible' },
    { arcs: state.solution, edge: 'solution', means: 'assignment' },
    ...arcs,
  ];
  // Under a tour, or under two other sets, the subtours' hulls would only be noise.
  const isCrowded = graph.trialTour !== undefined || (graph.regions?.length ?? 0) > 1;
  const subtours = state.subtours.length > 1 && !isCrowded ? state.subtours : [];
  return {
    directed: true,
    edges: markedEdges(size, groups),
    hideCandidates: true,
    weight: { name: 'reduced cost', of: (from, to) => reduced[from * size + to] },
    ...graph,
    regions: [
      ...subtours.map((cities) => ({ cities, role: 'subtour' as const })),
      ...(graph.regions ?? []),
    ],
    legend: { subtour: 'subtour', ...legendOf(groups, 'edge'), ...graph.legend },
  };
}

export function matrixOf(
  { size }: Problem,
  state: AssignmentState,
  reduced: Float64Array,
  { arcs = [], matrix = {}, changedRows, changedColumns }: Marks,
): MatrixScene {
  const groups: ArcMarks[] = [
    { arcs: state.solution, cell: 'solution', means: 'assignment' },
    ...arcs,
  ];
  return {
    title: 'Reduced costs',
    directed: true,
    markZeros: true,
    value(row, column) {
      const arc = row * size + column;
      // The duals need not respect a forbidden arc, and a negative entry would only mislead.
      return state.edgeStates[arc] === FORBIDDEN && reduced[arc] < 0 ? Infinity : reduced[arc];
    },
    cells: markedCells(groups),
    rowRim: { symbol: 'u', values: state.rowDuals, changed: changedRows },
    columnRim: { symbol: 'v', values: state.columnDuals, changed: changedColumns },
    ...matrix,
    legend: { zero: 'admissible', ...legendOf(groups, 'cell'), ...matrix.legend },
  };
}

export function legendOf(
  groups: readonly ArcMarks[],
  view: 'edge' | 'cell',
): Record<string, string> {
  return Object.fromEntries(
    groups.filter((group) => group[view]).map((group) => [group[view], group.means]),
  );
}
