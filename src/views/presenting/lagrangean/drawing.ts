/** The picture of a relaxed solution under one multiplier a city. */
import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { PricedState } from '#solver/subgradient/lagrangean/node';
import type { LagrangeanEvent } from '#solver/subgradient/lagrangean/steps';
import type { CellRole, EdgeRole, GraphScene, MatrixScene, SceneEdge } from '../../scene';

/** What a step adds to the picture of its state. */
export type Marks = Partial<GraphScene>;

interface Priced {
  readonly problem: Problem;
  readonly state: PricedState;
}

/** More would hide the solution, and take long to draw. */
const MOST_REMOVED_DRAWN = 1500;

const CELL_ROLES: Partial<Record<EdgeRole, CellRole>> = {
  solution: 'solution',
  entered: 'entered',
  left: 'left',
  focus: 'focus',
  evidence: 'evidence',
  removed: 'removed',
};

export function inRole(role: EdgeRole, edges: Iterable<EdgeId>): SceneEdge[] {
  return [...edges].map((edge) => ({ edge, role }));
}

export function weightIn({ problem, state }: Priced, from: number, to: number): number {
  const { multipliers, directed } = state;
  return (
    problem.costs[from * problem.size + to] + multipliers[from] + (directed ? 0 : multipliers[to])
  );
}

export function pricedGraph(moment: Priced, solutionName: string, marks: Marks): GraphScene {
  const { directed, solution, excess, multipliers } = moment.state;
  return {
    directed,
    excess,
    multipliers,
    special: 0,
    weight: { name: 'weight', of: (from, to) => weightIn(moment, from, to) },
    ...marks,
    edges: [...inRole('solution', new Set(solution)), ...(marks.edges ?? [])],
    legend: { solution: solutionName, ...marks.legend },
  };
}

/** The same marks as in `graph`, on the matrix of its weights. */
export function pricedMatrix(moment: Priced, graph: GraphScene): MatrixScene {
  const { directed, multipliers } = moment.state;
  const rim = { symbol: 'π', values: multipliers, changed: graph.focusCities };
  const legend: MatrixScene['legend'] = {};
  const cells = graph.edges.flatMap(({ edge, role }) => {
    const cellRole = CELL_ROLES[role];
    if (cellRole) legend[cellRole] = graph.legend?.[role] ?? role;
    return cellRole ? [{ edge, role: cellRole }] : [];
  });
  return {
    title: directed ? 'Weights cᵢⱼ + πᵢ' : 'Weights cᵢⱼ + πᵢ + πⱼ',
    directed,
    value: (row, column) => weightIn(moment, row, column),
    cells,
    legend,
    rowRim: rim,
    columnRim: directed ? undefined : rim,
  };
}

export function removedMarks(removed: readonly EdgeId[]): Marks {
  return {
    edges: inRole('removed', removed.length > MOST_REMOVED_DRAWN ? [] : removed),
    legend: { removed: 'now forbidden, by reduction' },
  };
}

export function lagrangeanMarks(step: LagrangeanEvent, state: PricedState): Marks {
  switch (step.kind) {
    case 'solution-found': {
      const [now, before] = [new Set(state.solution), new Set(step.previous ?? state.solution)];
      const entered = [...now].filter((edge) => !before.has(edge));
      const left = [...before].filter((edge) => !now.has(edge));
      return {
        edges: [...inRole('entered', entered), ...inRole('left', left)],
        focusCities: furthestOff(state),
        legend: { 'focus-city': 'furthest from a tour' },
      };
    }
    case 'multipliers-updated':
      return {
        focusCities: risingMost(step.previous, state.multipliers).slice(0, 1),
        legend: { 'focus-city': 'π rises most' },
      };
    case 'edges-removed':
      return removedMarks(step.removed);
    default:
      return {};
  }
}

/** The cities whose multiplier has risen most, ties included. */
export function risingMost(before: readonly number[], after: readonly number[]): number[] {
  const rises = after.map((value, city) => value - before[city]);
  const most = Math.max(...rises);
  return [...rises.keys()].filter((city) => rises[city] >= most - 1e-6 * Math.abs(most));
}

/** A city with the largest excess, and one with the least. None if the solution is a tour. */
export function furthestOff({ excess }: PricedState): number[] {
  const extremes = [Math.max(...excess), Math.min(...excess)];
  return extremes[0] === 0 ? [] : extremes.map((value) => excess.indexOf(value));
}
