import { cityLabel } from '#problem/problem';
import type { PathState, PathStep, PositionFilled } from '#solver/relaxations/n-path/steps';
import { amount, cityName, counted, tex, texTerm } from '../../notation';
import type { GraphScene, SceneEdge } from '../../scene';
import { lagrangeanRows } from '../../presenting/lagrangean/ascent-rows';
import {
  inRole,
  lagrangeanMarks,
  pricedGraph,
  pricedMatrix,
  weightIn,
  type Marks,
} from '../../presenting/lagrangean/drawing';
import {
  ascentTrail,
  askLagrangean,
  explainLagrangean,
  times,
  type Vocabulary,
} from '../../presenting/lagrangean/wording';
import type { Explanation, Moment, Presenter } from '../../presenting/presenter';
import { StateSpace } from './state-space';

type Filled = Moment<Extract<PathStep, PositionFilled>, PathState>;

const VOCABULARY: Vocabulary = {
  solution: 'n-path',
  usage: (excess, directed) =>
    excess < 0 ? 'is never visited' : `is visited ${times(1 + excess / (directed ? 1 : 2))}`,
  surcharge: 'the extra weight of the lightest walk through it',
};

function explainPosition(moment: Filled): Explanation {
  const { problem, state, step, settings } = moment;
  const [from, to] = state.walk.slice(-2);
  const edge = weightIn(moment, from, to);
  const show = (value: number): string => amount(problem, value);
  const route = state.walk.slice(-5).map((city) => cityLabel(problem, city));
  const position = step.position + 1;
  const how =
    step.position === 1
      ? `A walk starts at ${cityName(problem, 0)}, and can go on to ${counted(step.reached, 'city', 'cities')} at position 2.`
      : `The lightest walk to each city at position ${position} adds one edge to a lightest walk at position ${position - 1}. The table does not record where a walk has been, so cities may repeat.`;
  return {
    trail: [...ascentTrail(step.iteration), `position ${position}`],
    sentence: `${how} The lightest of all ${state.walk.length > 5 ? 'ends in' : 'is'} ${route.join(' → ')}, of weight ${show(step.weight)}.`,
    formula: `f(${position}, ${to + 1}) = ${tex(show(step.weight - edge))} + ${texTerm(show(edge))} = ${tex(show(step.weight))}`,
    listing: {
      title: 'The lightest n-path',
      lines: [
        'f(1, first city) ← 0',
        'for each position k from 2 to n:',
        `  for each other city j${settings.windows ? ' whose window holds k' : ''}:`,
        '    f(k, j) ← min over i of f(k − 1, i) + weight(i, j)',
        ...(settings.barReturns ? ['    (if i came from j, take its second best)'] : []),
        'close the best walk back to the first city',
      ],
    },
    line: 3,
  };
}

/** An edge that the walk takes more than once says how often. */
function repeats({ solution }: PathState): SceneEdge[] {
  const uses = new Map<number, number>();
  for (const edge of solution) uses.set(edge, (uses.get(edge) ?? 0) + 1);
  return [...uses].flatMap(([edge, count]) =>
    count > 1 ? [{ edge, role: 'solution', label: `×${count}` }] : [],
  );
}

function drawGraph(moment: Moment<PathStep | undefined, PathState>): GraphScene {
  const { step, state } = moment;
  const marks: Marks =
    step?.kind === 'position-filled'
      ? {
          excess: undefined,
          edges: inRole('entered', state.solution.slice(-1)),
          focusCities: state.walk.slice(-1),
          legend: {
            solution: 'lightest walk so far',
            entered: 'its last edge',
            'focus-city': 'its end',
          },
        }
      : step
        ? lagrangeanMarks(step, state)
        : {};
  const scene = pricedGraph(moment, VOCABULARY.solution, {
    ...marks,
    legend: {
      'degree-high': 'visited again',
      'degree-low': 'never visited',
      special: 'start',
      ...marks.legend,
    },
  });
  const repeated = repeats(state);
  const single = scene.edges.filter(
    ({ edge, role }) => role !== 'solution' || !repeated.some((other) => other.edge === edge),
  );
  return { ...scene, edges: [...repeated, ...single] };
}

const presenter: Presenter<PathStep, PathState> = {
  solutionName: VOCABULARY.solution,
  ascentRows: lagrangeanRows,
  beside: 'figure',
  figure: { title: 'States', View: StateSpace },
  drawGraph,
  drawMatrix: (moment) => pricedMatrix(moment, drawGraph(moment)),

  explain(moment) {
    const { step } = moment;
    return step.kind === 'position-filled'
      ? explainPosition({ ...moment, step })
      : explainLagrangean({ ...moment, step }, VOCABULARY);
  },

  ask(next) {
    const { step } = next;
    return step.kind === 'position-filled' ? undefined : askLagrangean({ ...next, step });
  },
};

export default presenter;
