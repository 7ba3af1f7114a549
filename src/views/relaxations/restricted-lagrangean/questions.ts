import { endsOf } from '#problem/edges';
import { arcsCosting } from '../assignment/drawing';
import { askAmount } from '../assignment/questions';
import { allCities, otherCities, termsOf } from '../assignment/terms';
import type { Question } from '../../presenting/presenter';
import { reducedCostsOf, type At } from './terms';

/** Beyond this, nobody can read the answer off the picture. */
const MOST_CITIES = 40;

function yesOrNo(prompt: string, yes: boolean): Question {
  return { kind: 'choice', prompt, options: ['Yes', 'No'], correct: [yes ? 0 : 1] };
}

export function ask(next: At): Question | undefined {
  const { step, state, problem } = next;
  const say = termsOf(next);
  if (problem.size > MOST_CITIES) return undefined;
  switch (step.kind) {
    case 'reach-grown': {
      if (step.arc !== undefined) return undefined;
      const { whole, subtour, from } = step;
      const rest = otherCities(problem.size, whole);
      const sets = [subtour, whole, [...subtour, ...rest], allCities(problem.size)];
      const options = [
        ...new Set(sets.sort((one, other) => one.length - other.length).map(say.set)),
      ];
      const prompt = `Which cities can ${say.city(from)} reach by admissible arcs? The arcs out of them are the next cutset.`;
      return { kind: 'choice', prompt, options, correct: [options.indexOf(say.set(whole))] };
    }
    case 'cut-found': {
      const { kind, cities } = step.inequality;
      if (kind === 'cutset')
        return askAmount(
          problem,
          `What is the largest multiplier λ that the cutset out of ${say.set(cities)} admits?`,
          step.least.reducedCost,
        );
      const prompt = 'Taking out which city would split the admissible graph?';
      return { kind: 'city', prompt, correct: splittingCities(next) };
    }
    case 'lines-drawn':
    case 'lines-clash':
      return yesOrNo(
        `Can lines cover each assigned cell of ${say.set(step.inequality.cities)} once, and make no zero fall?`,
        step.kind === 'lines-drawn',
      );
    case 'multiplier-raised':
      return askAmount(problem, 'What will the bound be with this multiplier?', state.bound);
    case 'tour-sought':
      return step.outcome === 'cut-off'
        ? undefined
        : yesOrNo('Do the admissible arcs hold a tour?', step.outcome === 'found');
    case 'complementarity-tested':
      return yesOrNo('Does the tour cost exactly the bound L?', !state.trial?.slacks.some(Boolean));
    default:
      return undefined;
  }
}

function splittingCities({ problem, state }: At): number[] {
  const { size } = problem;
  const arcs = arcsCosting(reducedCostsOf(problem, state), state, 0).map((arc) =>
    endsOf(size, arc),
  );
  return allCities(size).filter((removed) => {
    const joined = new Set([(removed + 1) % size]);
    for (const city of joined) {
      for (const ends of arcs)
        if (ends.includes(city) && !ends.includes(removed)) ends.forEach((end) => joined.add(end));
    }
    return joined.size < size - 1;
  });
}
