/** What Predict asks before the steps that no judge covers. */
import type { Problem } from '#problem/problem';
import type { Question } from '../../presenting/presenter';
import { termsOf, type At } from './terms';

function askAmount({ scale }: Problem, prompt: string, value: number): Question | undefined {
  return Number.isFinite(value) ? { kind: 'number', prompt, correct: value / scale } : undefined;
}

export function ask(next: At): Question | undefined {
  const { step, problem } = next;
  const say = termsOf(next);
  switch (step.kind) {
    case 'penalty-added':
      return askAmount(
        problem,
        `What is the least reduced cost of leaving ${say.set(step.subtour)}, plus that of entering it?`,
        step.penalty,
      );
    case 'reduced':
      return askAmount(
        problem,
        `With L = ${say.text(step.lower)} and U = ${say.text(next.upperBound)}, what is the least reduced cost that rules an arc out?`,
        next.cutoff - step.lower,
      );
    default:
      return undefined;
  }
}
