import type { MatchingState, MatchingStep } from '#solver/relaxations/two-matching/steps';
import type { GraphScene, MatrixScene } from '../../scene';
import type { Moment, Presenter, Question } from '../../presenting/presenter';
import {
  cutMarks,
  fixingMarks,
  fractionalGraph,
  inRole,
  valueMatrix,
  type Marks,
} from '../../presenting/edge-lp/fractional';
import { explain } from './wording';

type Shown = Moment<MatchingStep | undefined, MatchingState>;

function marksOf({ problem, step }: Shown): Marks {
  switch (step?.kind) {
    case 'blossom-found':
      return cutMarks(step.cut, false);
    case 'matching-found':
      return { edges: [...inRole('entered', step.entered), ...inRole('left', step.left)] };
    case 'edges-fixed':
      return fixingMarks(problem, step);
    case 'tour-edge-chosen':
      return { edges: inRole('focus', [step.edge]), legend: { focus: 'to branch on' } };
    case 'subtour-chosen':
      return {
        edges: inRole('focus', step.free),
        regions: [{ cities: step.cities, role: 'set', label: 'S' }],
        legend: { set: 'the subtour to break', focus: 'its free edges' },
      };
    default:
      return {};
  }
}

function drawGraph(moment: Shown): GraphScene {
  const { subtours } = moment.state;
  const marks = marksOf(moment);
  const [inQuestion] = marks.regions?.[0].cities ?? [];
  const quiet = subtours
    .filter((cities) => subtours.length > 1 && !cities.includes(inQuestion))
    .map((cities) => ({ cities, role: 'subtour' as const }));
  return fractionalGraph(moment.problem, moment.state, {
    ...marks,
    regions: [...quiet, ...(marks.regions ?? [])],
    legend: { ...(subtours.length > 0 && { solution: '2-matching' }), ...marks.legend },
  });
}

/** A whole solution is told by its boxes, which leaves the cells free for the costs. */
function drawMatrix(moment: Shown): MatrixScene {
  const { size, costs } = moment.problem;
  const scene = valueMatrix(moment.problem, moment.state, marksOf(moment));
  if (moment.state.subtours.length === 0) return scene;
  return {
    ...scene,
    title: 'Costs',
    value: (row, column) => costs[row * size + column],
    legend: { ...scene.legend, solution: '2-matching' },
  };
}

function ask({ step }: Moment<MatchingStep, MatchingState>): Question | undefined {
  if (step.kind === 'matching-found' && step.entered.length > 0) {
    const prompt = 'The branch rules out this 2-matching. Pick an edge that enters the next one.';
    return { kind: 'edge', prompt, directed: false, correct: step.entered };
  }
  if (step.kind !== 'subtour-chosen' || step.byChoice) return undefined;
  const prompt = 'Pick a city of the subtour that will be broken: one with the fewest free edges.';
  return { kind: 'city', prompt, correct: step.ties.flat() };
}

const presenter: Presenter<MatchingStep, MatchingState> = {
  solutionName: '2-matching',
  explain,
  drawGraph,
  drawMatrix,
  ask,
};

export default presenter;
