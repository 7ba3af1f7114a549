import { endsOf } from '#problem/edges';
import type {
  PricedSet,
  PricedState,
  PricedStep,
} from '#solver/relaxations/lagrangean-two-matching/steps';
import type { MatchingStep } from '#solver/relaxations/two-matching/steps';
import { amount } from '../../notation';
import {
  fractionalGraph,
  inRole,
  valueMatrix,
  type Marks,
} from '../../presenting/edge-lp/fractional';
import type { Explanation, Moment, Presenter, Question } from '../../presenting/presenter';
import type { GraphScene, MatrixScene, SceneRegion } from '../../scene';
import matching from '../two-matching';
import { explainAscent, LISTING, type AscentStep } from './wording';

type Shown = Moment<PricedStep | undefined, PricedState>;

/** More hulls than this overlap too much to be told apart. */
const MOST_SETS = 5;
const MOST_SLACK_SETS = 2;

/** The other steps are those of the plain 2-matching. */
function isOwn(step: PricedStep | undefined): step is AscentStep {
  return step !== undefined && 'iteration' in step;
}

function asPlain<Some extends Shown>(moment: Some): Some & { step: MatchingStep } {
  return moment as Some & { step: MatchingStep };
}

function pricedCost({ problem, state }: Shown): (from: number, to: number) => number {
  return (from, to) =>
    state.sets.reduce(
      (cost, { cities, multiplier }) =>
        cities.includes(from) === cities.includes(to) ? cost : cost - multiplier,
      problem.costs[from * problem.size + to],
    );
}

const isSlack = ({ crossings }: PricedSet): boolean => crossings > 2;

function drawnOf(sets: readonly PricedSet[]): PricedSet[] {
  const others = sets.filter((set) => !isSlack(set));
  others.sort((one, other) => other.multiplier - one.multiplier);
  return [...others.slice(0, MOST_SETS), ...sets.filter(isSlack).slice(0, MOST_SLACK_SETS)];
}

function marksOf({ problem, state, step }: Shown): Marks {
  const drawn = drawnOf(step?.kind === 'set-multipliers-updated' ? step.moved : state.sets);
  const regions = drawn.map((set): SceneRegion => ({
    cities: set.cities,
    role: isSlack(set) ? 'other-set' : 'set',
    label: `λ = ${amount(problem, set.multiplier)}`,
  }));
  if (step?.kind === 'set-multipliers-updated') {
    const across = [...state.solution].filter((edge) => {
      const [one, other] = endsOf(problem.size, edge);
      return drawn.some(({ cities }) => cities.includes(one) !== cities.includes(other));
    });
    return {
      regions,
      edges: inRole('evidence', across),
      legend: {
        set: 'never left: λ rises',
        'other-set': 'crossed too often: λ falls',
        evidence: 'crossing',
      },
    };
  }
  const changes =
    step?.kind === 'priced-matching-found'
      ? [...inRole('entered', step.entered), ...inRole('left', step.left)]
      : [];
  const set =
    drawn.length < state.sets.length
      ? 'some of the sets with a multiplier'
      : 'set with a multiplier';
  return {
    regions,
    edges: changes,
    legend: { set, 'other-set': 'crossed more than twice' },
  };
}

function drawGraph(moment: Shown): GraphScene {
  const { problem, state, step } = moment;
  const weight = { name: 'priced cost', of: pricedCost(moment) };
  if (
    (step && !isOwn(step)) ||
    (state.sets.length === 0 && step?.kind !== 'set-multipliers-updated')
  )
    return { ...matching.drawGraph(asPlain(moment)), weight };
  const marks = marksOf(moment);
  const legend = { solution: '2-matching', ...marks.legend };
  return fractionalGraph(problem, state, { ...marks, weight, legend, hideCandidates: true });
}

function drawMatrix(moment: Shown): MatrixScene {
  const { problem, state, step } = moment;
  const scene =
    step && !isOwn(step)
      ? matching.drawMatrix(asPlain(moment))
      : valueMatrix(problem, state, { ...marksOf(moment), regions: [] });
  const legend = { ...scene.legend, solution: '2-matching' };
  const value = pricedCost(moment);
  const terms = (from: number, to: number): string[] => {
    const taken = problem.costs[from * problem.size + to] - value(from, to);
    return taken > 0
      ? [`λ = ${amount(problem, taken)} taken off, for the borders that it crosses`]
      : [];
  };
  return { ...scene, title: 'Costs less λ across each border', value, terms, legend };
}

function explain(moment: Moment<PricedStep, PricedState>): Explanation {
  const { step } = moment;
  if (isOwn(step)) return explainAscent({ ...moment, step });
  const line = step.kind === 'edges-fixed' ? 7 : step.kind.endsWith('-chosen') ? 8 : 2;
  return { ...matching.explain(asPlain(moment)), listing: LISTING, line };
}

function ask(next: Moment<PricedStep, PricedState>): Question | undefined {
  const { step } = next;
  if (!isOwn(step)) return matching.ask?.(asPlain(next));
  if (step.kind !== 'priced-matching-found' || step.iteration === 1 || step.entered.length === 0)
    return undefined;
  const prompt = 'The multipliers have changed. Pick an edge that enters the next 2-matching.';
  return { kind: 'edge', prompt, directed: false, correct: step.entered };
}

const presenter: Presenter<PricedStep, PricedState> = {
  solutionName: '2-matching',
  explain,
  drawGraph,
  drawMatrix,
  ask,
};

export default presenter;
