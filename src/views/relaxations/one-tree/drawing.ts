import { FORBIDDEN, type EdgeId } from '#problem/edges';
import type { CellRole, EdgeRole, GraphScene, MatrixScene, SceneEdge } from '../../scene';
import { closestCall } from './exchange-notes';
import { missingFrom, risenMost, termsOf, type At, type Shown } from './terms';

/** What a step adds to the picture of the 1-tree. */
type Marks = Pick<GraphScene, 'edges' | 'regions' | 'focusCities' | 'legend' | 'hideCandidates'>;

/** More marks than this would bury the example. The rest show as forced, or are gone. */
const MOST_MARKED = 4;

const SPLIT_LEGEND = {
  multiplier: 'mean of π in and out',
  'degree-high': 'too many arcs in or out',
  'degree-low': 'no arc in, or none out',
};

function as(role: EdgeRole, edges: Iterable<EdgeId>): SceneEdge[] {
  return Array.from(edges, (edge) => ({ edge, role }));
}

function marksOf(moment: Shown): Marks {
  const { step, state, problem } = moment;
  const say = termsOf(moment);
  const weighed = (role: EdgeRole, edge: EdgeId): SceneEdge => ({
    edge,
    role,
    label: say.text(say.weight(edge)),
  });
  const around = (vertex?: number): number[] =>
    vertex === undefined ? [] : [vertex % problem.size];
  switch (step?.kind) {
    case 'edge-added':
      return {
        edges: [weighed('entered', step.edge)],
        legend: { solution: 'taken so far', entered: 'taken now' },
      };
    case 'edge-skipped':
      return {
        edges: [...as('evidence', step.cycle), weighed('focus', step.edge)],
        legend: { solution: 'taken so far', focus: 'skipped', evidence: 'its cycle' },
      };
    case 'tree-found': {
      const { previous = state.solution } = step;
      const entered = as('entered', missingFrom(state.solution, previous));
      return { edges: [...entered, ...as('left', missingFrom(previous, state.solution))] };
    }
    case 'multipliers-updated':
      return { edges: [], focusCities: around(risenMost({ ...moment, step })) };
    case 'candidates-chosen':
      return {
        edges:
          step.candidates.edges.length < step.candidates.count
            ? []
            : as('admissible', step.candidates.edges),
        hideCandidates: true,
        legend: { admissible: 'candidate' },
      };
    case 'deduced':
      return {
        edges: [
          ...as('removed', step.forbidden.edges.slice(0, 2 * problem.size)),
          ...as('fixed', step.forced.edges),
        ],
        focusCities: around(step.vertex),
      };
    case 'no-tour':
      return { edges: [], focusCities: around(step.vertex) };
    case 'edges-removed':
    case 'edges-forced':
      return exchangeMarks({ ...moment, step }, weighed);
    case 'cuts-forced':
    case 'cut-too-narrow':
      return {
        edges: [
          ...as('fixed', step.kind === 'cuts-forced' ? step.fixed.edges : []),
          ...as('evidence', step.example.across),
        ],
        regions: [{ cities: step.example.side, role: 'set', label: 'S' }],
        legend: { evidence: 'across the cut', set: 'one side of the cut' },
      };
    case 'edge-probed': {
      const fixes = step.verdict === 'forced' || step.verdict === 'forbidden';
      const fixed = as(step.verdict === 'forced' ? 'fixed' : 'removed', fixes ? [step.edge] : []);
      return { edges: [...fixed, ...as('focus', [step.edge])], legend: { focus: 'on trial' } };
    }
    case 'branch-chosen': {
      const label = (index: number): string | undefined =>
        step.reason === 'br6'
          ? say.text(step.values[index])
          : step.reason === 'br8'
            ? ['e₁', 'e₂'][index]
            : undefined;
      return {
        edges: step.edges.map((edge, index) => ({ edge, role: 'focus', label: label(index) })),
        focusCities: around(step.vertex),
        legend: {
          focus: step.reason === 'br6' ? 'to branch on, with its penalty' : 'to branch on',
        },
      };
    }
    default:
      return { edges: [] };
  }
}

function exchangeMarks(
  moment: At<'edges-removed' | 'edges-forced'>,
  weighed: (role: EdgeRole, edge: EdgeId) => SceneEdge,
): Marks {
  const { step, cutoff } = moment;
  if (!step.example) {
    const closest = cutoff < Infinity ? closestCall(moment) : undefined;
    return {
      edges: closest ? [weighed('focus', closest.edge)] : [],
      legend: { focus: 'the closest call' },
    };
  }
  const { edge, partner, cycle = [], side } = step.example;
  const removing = step.kind === 'edges-removed';
  const role = removing ? 'removed' : 'fixed';
  const others =
    step.fine || step.fixed.count <= MOST_MARKED ? step.fixed.edges.slice(-MOST_MARKED) : [];
  return {
    edges: [
      ...as(role, missingFrom(others, [edge])),
      ...as('evidence', cycle),
      ...(partner === undefined ? [] : [weighed(removing ? 'left' : 'evidence', partner)]),
      weighed(role, edge),
    ],
    regions: side?.length ? [{ cities: side, role: 'set' }] : [],
    legend: removing
      ? { evidence: 'its cycle', left: 'would leave' }
      : { evidence: 'its replacement', set: 'cut off without it' },
  };
}

/** A split city is drawn as one. */
function byCity(
  size: number,
  byVertex: ArrayLike<number>,
  merge: (entrance: number, exit: number) => number,
): ArrayLike<number> {
  if (byVertex.length === size) return byVertex;
  return Array.from({ length: size }, (_, city) => merge(byVertex[city], byVertex[size + city]));
}

/** Deductions go on without the last 1-tree, and its degrees then say nothing of the node. */
function isOutdated({ step, state, nodeBound }: Shown): boolean {
  if (step) return step.kind === 'deduced' || step.kind === 'no-tour';
  return (
    nodeBound === Infinity || state.solution.some((edge) => state.edgeStates[edge] === FORBIDDEN)
  );
}

export function drawGraph(moment: Shown): GraphScene {
  const { problem, state } = moment;
  const { size } = problem;
  const { directed, solution, multipliers, special } = state;
  const outdated = isOutdated(moment);
  const excess = outdated ? undefined : state.excess;
  const marks = marksOf(moment);
  const { weight } = termsOf(moment);
  const moved = multipliers.some((multiplier) => multiplier !== 0);
  return {
    ...marks,
    directed,
    edges: [...as('solution', solution), ...marks.edges],
    excess:
      excess &&
      byCity(size, excess, (entrance, exit) => entrance + exit || Math.max(entrance, exit)),
    multipliers: moved
      ? byCity(size, multipliers, (entrance, exit) => (entrance + exit) / 2)
      : undefined,
    special,
    legend: {
      solution: outdated ? 'last 1-tree' : '1-tree',
      ...(directed && SPLIT_LEGEND),
      ...marks.legend,
    },
    weight: {
      name: moved ? 'weight cᵢⱼ + πᵢ + πⱼ' : 'cost',
      of: (from, to) => weight(from * size + to),
    },
  };
}

const CELL_ROLES: Partial<Record<EdgeRole, CellRole>> = {
  entered: 'entered',
  focus: 'focus',
  evidence: 'evidence',
  left: 'left',
  removed: 'removed',
  fixed: 'fixed',
};

export function drawMatrix(moment: Shown): MatrixScene {
  const { problem, state, step } = moment;
  const { size } = problem;
  const { directed, solution, multipliers } = state;
  const { weight } = termsOf(moment);
  const { edges, legend } = marksOf(moment);
  const rim = (start: number): MatrixScene['rowRim'] => {
    const values = multipliers.subarray(start, start + size);
    const before = step?.kind === 'multipliers-updated' ? step.previous : multipliers;
    const changed = [...values.keys()].filter((city) => values[city] !== before[start + city]);
    return { symbol: 'π', values, changed };
  };

  return {
    title: 'Weights cᵢⱼ + πᵢ + πⱼ',
    directed,
    value: (row, column) => weight(row * size + column),
    cells: [
      ...Array.from(solution, (edge) => ({ edge, role: 'solution' as const })),
      ...edges.flatMap(({ edge, role }) =>
        CELL_ROLES[role] ? [{ edge, role: CELL_ROLES[role] }] : [],
      ),
    ],
    rowRim: rim(directed ? size : 0),
    columnRim: rim(0),
    legend: { solution: isOutdated(moment) ? 'last 1-tree' : '1-tree', ...legend },
  };
}
