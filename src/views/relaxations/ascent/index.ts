import type { AscentState, AscentStep } from '#solver/relaxations/ascent/steps';
import { amount } from '../../notation';
import type { Presenter, Question } from '../../presenting/presenter';
import { CrossoverChart } from './crossover-chart';
import { drawGraph, drawMatrix } from './drawing';
import { explainAscent, treeName, type At } from './wording';

function ask(next: At): Question | undefined {
  const { step, problem } = next;
  if (step.kind === 'out-of-kilter') {
    const prompt = `Which city has too high a degree in every minimum ${treeName(next)}, or too low in every one?`;
    return { kind: 'city', prompt, correct: step.cities };
  }
  if (step.kind !== 'moved') return undefined;
  return {
    kind: 'number',
    prompt: `The bound is ${amount(problem, step.previous)}, and rises at the rate ${step.slope}. What is it after the move?`,
    correct: step.bound / problem.scale,
  };
}

const presenter: Presenter<AscentStep, AscentState> = {
  solutionName: 'minimum tree',
  explain: explainAscent,
  drawGraph,
  drawMatrix,
  ask,
  Aside: CrossoverChart,
};

export default presenter;
