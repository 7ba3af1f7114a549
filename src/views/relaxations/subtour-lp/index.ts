import type { FractionalState } from '#solver/edge-lp/steps';
import type { CutStep } from '#solver/relaxations/subtour-lp/steps';
import type { Moment, Presenter, Question } from '../../presenting/presenter';
import {
  cutMarks,
  fixingMarks,
  fractionalGraph,
  inRole,
  nearestHalfQuestion,
  valueMatrix,
  type Marks,
} from '../../presenting/edge-lp/fractional';
import { explain } from './wording';

function marksOf({ problem, step, state }: Moment<CutStep | undefined, FractionalState>): Marks {
  switch (step?.kind) {
    case 'cut-found':
      return cutMarks(step.cut, state.directed);
    case 'edges-priced':
      return { edges: inRole('entered', step.edges), legend: { entered: 'joins the LP' } };
    case 'edges-fixed':
      return fixingMarks(problem, step);
    case 'edge-tried':
      return { edges: inRole('focus', [step.trial.edge]), legend: { focus: 'on trial' } };
    case 'edge-chosen': {
      const others = step.trials.map(({ edge }) => edge).filter((edge) => edge !== step.edge);
      return {
        edges: [...inRole('evidence', others), ...inRole('focus', [step.edge])],
        legend: { focus: 'to branch on', evidence: 'also tried' },
      };
    }
    default:
      return {};
  }
}

function ask({ step, state }: Moment<CutStep, FractionalState>): Question | undefined {
  if (step.kind === 'edge-chosen' && step.reason === 'nearest-half')
    return nearestHalfQuestion(state, step.value);
  const opensRound = step.kind === 'cut-found' && step.index === 0;
  if (!opensRound && step.kind !== 'cutting-ended') return undefined;
  return {
    kind: 'choice',
    prompt: 'Is there a set of cities whose border this solution crosses less than twice?',
    options: ['Yes: a subtour cut is broken', 'No: every subtour cut holds'],
    correct: [opensRound && step.cut.kind === 'subtour' ? 0 : 1],
  };
}

const presenter: Presenter<CutStep, FractionalState> = {
  solutionName: 'LP’s solution',
  explain,
  drawGraph: (moment) => fractionalGraph(moment.problem, moment.state, marksOf(moment)),
  drawMatrix: (moment) => valueMatrix(moment.problem, moment.state, marksOf(moment)),
  ask,
};

export default presenter;
