/** What Predict asks where the judge does not: Volgenant and Jonker's steps, and those on split cities. */
import type { Question } from '../../presenting/presenter';
import type { At } from './terms';

export function ask({ step, state, problem }: At): Question | undefined {
  if (step.kind !== 'multipliers-updated' || step.move.rule === 'volume') return undefined;
  const rising = [...state.multipliers.keys()].filter(
    (vertex) => state.multipliers[vertex] > step.previous[vertex],
  );
  const correct = [...new Set(rising.map((vertex) => vertex % problem.size))];
  const prompt = 'Pick a city whose multiplier π rises.';
  return correct.length > 0 ? { kind: 'city', prompt, correct } : undefined;
}
