import type {
  ArborescenceState,
  ArborescenceStep,
} from '#solver/relaxations/one-arborescence/steps';
import { amount, setName } from '../../notation';
import type { GraphScene, SceneRegion } from '../../scene';
import { lagrangeanRows } from '../../presenting/lagrangean/ascent-rows';
import {
  inRole,
  lagrangeanMarks,
  pricedGraph,
  pricedMatrix,
  weightIn,
  type Marks,
} from '../../presenting/lagrangean/drawing';
import { askLagrangean, explainLagrangean } from '../../presenting/lagrangean/wording';
import type { Moment, Presenter } from '../../presenting/presenter';
import { explainEdmonds, VOCABULARY, type EdmondsStep } from './wording';

type Shown = Moment<ArborescenceStep | undefined, ArborescenceState>;

function isEdmonds(step: ArborescenceStep): step is EdmondsStep {
  return 'fine' in step;
}

function drawGraph(moment: Shown): GraphScene {
  const { step, state } = moment;
  const marks = !step
    ? {}
    : isEdmonds(step)
      ? edmondsMarks(moment, step)
      : lagrangeanMarks(step, state);
  const legend = {
    'degree-high': 'left more than once',
    'degree-low': 'never left',
    special: 'root',
    ...marks.legend,
  };
  return pricedGraph(moment, VOCABULARY.solution, { ...marks, legend });
}

function edmondsMarks({ problem, state }: Shown, step: EdmondsStep): Marks {
  const regions = (state.contracted ?? []).map(({ cities }): SceneRegion => ({
    cities,
    role: 'subtour',
  }));
  const legend = { solution: 'chosen arcs', subtour: 'contracted cycle' };
  // Out-degrees mean nothing until the arborescence is complete.
  const common = { excess: undefined, regions, legend };
  switch (step.kind) {
    case 'arcs-chosen':
      return common;
    case 'cycle-contracted':
      return {
        ...common,
        regions: [...regions.slice(0, -1), { cities: step.cities, role: 'set' }],
        edges: [
          ...inRole('evidence', step.cycle),
          { edge: step.arc, role: 'entered', label: `+${amount(problem, step.price)}` },
        ],
        legend: {
          ...legend,
          set: 'contracted now',
          evidence: 'its cycle',
          entered: 'cheapest way in',
        },
      };
    case 'cycle-expanded':
      return {
        ...common,
        regions: [...regions, { cities: step.cities, role: 'set' }],
        edges: [...inRole('focus', [step.arc]), ...inRole('left', [step.dropped])],
        legend: { ...legend, set: 'expanded now', focus: 'the way in', left: 'dropped' },
      };
    case 'root-entered':
      return { edges: inRole('entered', [step.arc]), legend: { entered: 'back to the root' } };
  }
}

const presenter: Presenter<ArborescenceStep, ArborescenceState> = {
  solutionName: VOCABULARY.solution,
  ascentRows: lagrangeanRows,
  drawGraph,

  drawMatrix(moment) {
    const matrix = pricedMatrix(moment, drawGraph(moment));
    const { paid, contracted = [] } = moment.state;
    if (!paid || (moment.step?.kind !== 'arcs-chosen' && moment.step?.kind !== 'cycle-contracted'))
      return matrix;
    // An arc within a contracted cycle enters only the sets that do not hold its tail.
    const paidFor = (row: number, column: number): number =>
      contracted.reduce(
        (sum, { cities, price }) =>
          cities.includes(row) && cities.includes(column) ? sum - price : sum,
        paid[column],
      );
    const cities = contracted.at(-1)?.cities ?? [];
    return {
      ...matrix,
      title: 'Weights less the price paid to enter',
      value: (row, column) => weightIn(moment, row, column) - paidFor(row, column),
      markZeros: true,
      blocks: [{ rows: cities, columns: cities, role: 'evidence' }],
      columnRim: { symbol: 'paid', values: paid, changed: cities },
    };
  },

  explain(moment) {
    const { step } = moment;
    return isEdmonds(step)
      ? explainEdmonds({ ...moment, step })
      : explainLagrangean({ ...moment, step }, VOCABULARY);
  },

  ask(next) {
    const { step, problem } = next;
    if (!isEdmonds(step)) return askLagrangean({ ...next, step });
    if (step.kind === 'cycle-contracted') {
      const prompt = `The cycle through ${setName(problem, step.cities)} must be entered. At which city does that add least, after the arc that it displaces?`;
      return { kind: 'city', prompt, correct: step.doors };
    }
    if (step.kind !== 'cycle-expanded') return undefined;
    return {
      kind: 'edge',
      directed: true,
      prompt: `The cycle through ${setName(problem, step.cities)} is expanded next. Which arc is dropped?`,
      correct: [step.dropped],
    };
  },
};

export default presenter;
