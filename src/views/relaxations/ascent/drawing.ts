import { endsOf, type EdgeId } from '#problem/edges';
import type { AscentState, AscentStep, Share } from '#solver/relaxations/ascent/steps';
import { amount, plainNumber } from '../../notation';
import type { GraphScene, MatrixScene, SceneEdge, SceneRegion } from '../../scene';
import {
  inRole,
  pricedGraph,
  pricedMatrix,
  removedMarks,
  weightIn,
  type Marks,
} from '../../presenting/lagrangean/drawing';
import type { Moment } from '../../presenting/presenter';
import { treeName } from './wording';

export type Shown = Moment<AscentStep | undefined, AscentState>;

export function drawGraph(moment: Shown): GraphScene {
  const { state, step, settings } = moment;
  const tree = treeName(moment);
  if (step?.kind === 'maximum-proved') {
    const legend = {
      solution: `in every ${tree} of the mixture`,
      fractional: 'in this share of them',
    };
    return {
      ...pricedGraph(moment, tree, { excess: undefined, legend }),
      edges: mixture(step.shares),
    };
  }
  const marks = step ? marksOf(moment, step) : {};
  const several = settings.salesmen !== 1;
  const marked = new Set(marks.edges?.map(({ edge }) => edge));
  return pricedGraph(moment, `minimum ${tree}`, {
    ...marks,
    edges: [
      ...inRole(
        'admissible',
        state.tied.filter((edge) => !marked.has(edge)),
      ),
      ...(marks.edges ?? []),
    ],
    regions: several ? components(moment) : undefined,
    legend: {
      admissible: `in another minimum ${tree}`,
      ...(several && { special: 'depot', subtour: 'one tree of the forest' }),
      ...marks.legend,
    },
  });
}

export function drawMatrix(moment: Shown): MatrixScene {
  const { step, problem } = moment;
  const matrix = pricedMatrix(moment, drawGraph(moment));
  const direction = step && directionOf(step);
  // A rim is in scaled units, and z has none.
  const values = direction?.map((value) => value * problem.scale);
  if (!values) return matrix;
  const multiplier = (city: number): string =>
    `π(${city + 1}) = ${amount(problem, moment.state.multipliers[city])}`;
  return {
    ...matrix,
    columnRim: { symbol: 'z', values },
    terms: (_, column) => [multiplier(column)],
  };
}

function directionOf(step: AscentStep): readonly number[] | undefined {
  if (step.kind === 'in-kilter') return step.heading?.direction;
  return 'direction' in step ? step.direction : undefined;
}

function marksOf(moment: Shown, step: AscentStep): Marks {
  const { problem, state } = moment;
  const moving = directionOf(step)?.flatMap((value, city) => (value === 0 ? [] : [city]));
  const along = { focusCities: moving, legend: { 'focus-city': 'π moves here' } };
  const labelled = (edge: EdgeId, role: SceneEdge['role']): SceneEdge => ({
    edge,
    role,
    label: amount(problem, weightIn(moment, ...endsOf(problem.size, edge))),
  });
  switch (step.kind) {
    case 'out-of-kilter':
      return {
        focusCities: [step.city],
        edges: inRole(
          'evidence',
          state.solution.filter((edge) => endsOf(problem.size, edge).includes(step.city)),
        ),
        legend: { 'focus-city': 'out of kilter', evidence: 'its edges' },
      };
    case 'crossover':
      return {
        ...along,
        edges: [labelled(step.entering, 'focus'), labelled(step.leaving, 'evidence')],
        legend: {
          ...along.legend,
          focus: 'next to tie',
          evidence: 'the edge that it could replace',
        },
      };
    case 'moved':
      return {
        ...along,
        edges: [labelled(step.entering, 'entered'), labelled(step.leaving, 'left')],
      };
    case 'edges-removed':
      return removedMarks(step.removed);
    default:
      return along;
  }
}

function mixture(shares: readonly Share[]): SceneEdge[] {
  const values = new Map<EdgeId, number>();
  for (const { weight, edges } of shares)
    for (const edge of edges) values.set(edge, (values.get(edge) ?? 0) + weight);
  return [...values].map(([edge, value]) => ({
    edge,
    role: 'fractional',
    value,
    label: value > 1 - 1e-6 ? undefined : plainNumber(value),
  }));
}

/** The trees of the forest that is left without the depot. */
function components({ problem: { size }, state }: Shown): SceneRegion[] {
  const groups = Array.from({ length: size }, (_, city) => [city]);
  for (const [one, other] of state.solution.map((edge) => endsOf(size, edge))) {
    if (one === 0) continue;
    const joined = [...groups[one], ...groups[other]];
    for (const city of joined) groups[city] = joined;
  }
  return [...new Set(groups.slice(1))].map((cities) => ({ cities, role: 'subtour' }));
}
