/** The drawing of a fractional solution, and of the arguments about it, which three relaxations share. */
import { edgeId, endsOf, FREE, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Fixing, FractionalState, ShownCut } from '#solver/edge-lp/steps';
import { plainNumber } from '../../notation';
import type { EdgeRole, GraphScene, MatrixScene, SceneEdge, SceneRegion } from '../../scene';
import type { Question } from '../presenter';

/** What a step adds to the picture of the solution. */
export type Marks = Partial<Omit<GraphScene, 'directed'>>;

const MOST_LABELS = 24;
const MOST_LABELLED_TEETH = 7;
const MOST_HANDLES_DRAWN = 3;

export function inRole(role: EdgeRole, edges: Iterable<EdgeId>): SceneEdge[] {
  return Array.from(edges, (edge) => ({ edge, role }));
}

export function fractionalGraph(
  { size, costs }: Problem,
  { solution, values, directed }: FractionalState,
  marks: Marks = {},
): GraphScene {
  const crowded = values.filter((value) => value < 1).length > MOST_LABELS;
  const inQuestion = new Set(marks.regions?.flatMap(({ cities }) => cities));
  // In a crowd, only the values that the argument uses are labelled, or else the large ones.
  const isLabelled = (edge: EdgeId, value: number): boolean => {
    if (!crowded) return value >= 0.005;
    if (inQuestion.size === 0) return value > 0.3;
    return endsOf(size, edge).some((city) => inQuestion.has(city));
  };
  const edges = Array.from(solution, (edge, index): SceneEdge => {
    const value = values[index];
    if (value === 1) return { edge, role: 'solution' };
    const label = isLabelled(edge, value) ? plainNumber(value) : '';
    return { edge, role: 'fractional', value, label };
  });
  return {
    directed,
    weight: { name: 'cost', of: (from, to) => costs[from * size + to] },
    ...marks,
    edges: [...edges, ...(marks.edges ?? [])],
    legend: { solution: 'x = 1', fractional: '0 < x < 1', ...marks.legend },
  };
}

export function cutMarks(cut: ShownCut, directed: boolean): Marks {
  const { kind, sets, across, split, dominoes } = cut;
  if (cut.weights) return starMarks(cut, cut.weights);
  if (dominoes) return dominoMarks(cut, dominoes);
  const [first, ...teeth] = sets;
  const label = (index: number): string | undefined =>
    teeth.length <= MOST_LABELLED_TEETH ? `tooth ${index + 1}` : undefined;
  const isSubtour = kind === 'subtour';
  return {
    edges: inRole('evidence', across),
    regions: [
      { cities: first, role: 'set', label: isSubtour ? 'S' : 'handle' },
      ...teeth.map((cities, index) => ({
        cities,
        role: 'other-set' as const,
        label: label(index),
      })),
    ],
    focusCities: split,
    hideCandidates: true,
    legend: {
      set: isSubtour ? 'the set S' : 'handle',
      'other-set': 'tooth',
      evidence: `${directed ? 'arc' : 'edge'} across the border of ${isSubtour ? 'S' : 'the handle'}`,
      'focus-city': 'only its arrival or its departure counts',
    },
  };
}

/** Many sets overlap here, so all that is not part of the argument is left out. */
const BARE: Marks = { hideCandidates: true, bestTour: [] };

function starMarks({ sets, across }: ShownCut, weights: readonly number[]): Marks {
  const handles = sets.length - weights.length;
  // Many handles would be so many rings on top of each other, so then the two ends stand for them all.
  const drawn = (index: number): boolean =>
    handles <= MOST_HANDLES_DRAWN || index === 0 || index >= handles - 1;
  const regions = sets.map((cities, index): SceneRegion => {
    if (index < handles) return { cities, role: 'set', label: `handle ${index + 1}` };
    const weight = weights[index - handles];
    const label = `tooth ${index - handles + 1}${weight > 1 ? `, counted ${weight}×` : ''}`;
    return {
      cities,
      role: 'other-set',
      label: weights.length <= MOST_LABELLED_TEETH ? label : undefined,
    };
  });
  return {
    edges: inRole('evidence', across),
    regions: regions.filter((_, index) => drawn(index)),
    ...BARE,
    legend: {
      set: handles <= MOST_HANDLES_DRAWN ? 'handle' : 'first and last handle',
      'other-set': 'tooth',
      evidence: 'edge across the border of a handle',
    },
  };
}

function dominoMarks(
  { sets, across }: ShownCut,
  { halves, lines }: NonNullable<ShownCut['dominoes']>,
): Marks {
  const label = (half: number): string | undefined =>
    halves.length <= 2 * MOST_LABELLED_TEETH ? `${(half >> 1) + 1}${'ab'[half % 2]}` : undefined;
  return {
    edges: [...inRole('evidence', across), ...inRole('focus', lines)],
    regions: [
      { cities: sets[0], role: 'set', label: 'handle' },
      ...halves.map((cities, half) => ({ cities, role: 'other-set' as const, label: label(half) })),
    ],
    ...BARE,
    legend: {
      set: 'handle',
      'other-set': 'half of a domino',
      evidence: 'odd edge',
      focus: 'edge between two halves',
    },
  };
}

/** A crowd of removed edges would bury the solution, so then only the one in the sentence is drawn. */
export function fixingMarks({ size }: Problem, { forbidden, forced, closest }: Fixing): Marks {
  const removed = forbidden.length <= size ? forbidden : closest.reduced > 0 ? [closest.edge] : [];
  return {
    edges: [
      ...inRole('removed', removed),
      ...inRole('fixed', forced),
      ...inRole('focus', [closest.edge]),
    ],
  };
}

/** The matrix of x, with the same marks as the graph. */
export function valueMatrix(
  problem: Problem,
  state: FractionalState,
  marks: Marks = {},
): MatrixScene {
  const { size, scale, costs } = problem;
  const { directed, solution, values } = state;
  const byEdge = new Map(Array.from(solution, (edge, index) => [edge, values[index]]));
  const cells = (marks.edges ?? []).flatMap(({ edge, role }) =>
    role === 'fractional' || role === 'admissible' ? [] : [{ edge, role }],
  );
  const set = marks.regions?.find(({ role }) => role === 'set')?.cities;
  return {
    title: 'Solution x',
    directed,
    value(row, column) {
      if (costs[row * size + column] === Infinity) return Infinity;
      return scale * (byEdge.get(directed ? row * size + column : edgeId(size, row, column)) ?? 0);
    },
    cells: [...Array.from(solution, (edge) => ({ edge, role: 'solution' as const })), ...cells],
    marked: set && { rows: set, columns: set },
    legend: {
      solution: 'x > 0',
      focus: marks.legend?.focus ?? 'in question',
      entered: marks.legend?.entered ?? 'entered',
      evidence: marks.legend?.evidence ?? 'evidence',
      marked: marks.legend?.set ?? 'in the set',
    },
  };
}

export function nearestHalfQuestion(state: FractionalState, value: number): Question {
  const { solution, values, directed, edgeStates } = state;
  const distance = Math.abs(value - 0.5) + 1e-5;
  const correct = [...solution].filter(
    (edge, index) => edgeStates[edge] === FREE && Math.abs(values[index] - 0.5) <= distance,
  );
  const prompt = `Pick an ${directed ? 'arc' : 'edge'} that is as far as any from being either in or out.`;
  return { kind: 'edge', prompt, directed, correct };
}
