import { endsOf } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Question } from '../../presenting/presenter';
import { arcsCosting, costsLessDuals } from './drawing';
import { MOST_NAMED_LINES, termsOf, type At } from './terms';

export function askAmount({ scale }: Problem, prompt: string, value: number): Question | undefined {
  return Number.isFinite(value) ? { kind: 'number', prompt, correct: value / scale } : undefined;
}

export function ask(next: At): Question | undefined {
  const { step, state, problem } = next;
  const say = termsOf(next);
  switch (step.kind) {
    case 'columns-reduced':
      return askAmount(
        problem,
        'Each column now gives up its least entry. What will the bound Σu + Σv be?',
        step.total,
      );
    case 'labelling-stuck': {
      const { rows, columns } = step.labels;
      if (rows.length > MOST_NAMED_LINES) return undefined;
      const correct = arcsCosting(costsLessDuals(problem, state), state, step.change).filter(
        (arc) => {
          const [row, column] = endsOf(problem.size, arc);
          return rows.includes(row) && !columns.includes(column);
        },
      );
      const outside = columns.length > 0 ? `, outside ${say.lines('column', columns)},` : '';
      const prompt = `Which arc in ${say.lines('row', rows)}${outside} has the least reduced cost?`;
      return { kind: 'edge', directed: true, prompt, correct };
    }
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
    case 'arc-chosen': {
      const prompt = 'Which free zero would cost most to do without?';
      return step.byUser ? undefined : { kind: 'edge', directed: true, prompt, correct: step.best };
    }
    case 'subtour-chosen': {
      const prompt = `${step.rule.toUpperCase()} will break the subtour ${say.set(step.subtour)}. How many children will it make?`;
      return step.essential.length > 0
        ? undefined
        : { kind: 'number', prompt, correct: step.freeArcs.length };
    }
    default:
      return undefined;
  }
}
