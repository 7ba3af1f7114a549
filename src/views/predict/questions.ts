/** What Predict asks before a step, and how it judges the answer. */
import { reversed } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import type { SearchStep } from '#solver/search/search-steps';
import { amount, edgeName, listOf, plainNumber } from '../notation';
import type { Depiction } from '../presenting/depiction';
import type { Moment, Question } from '../presenting/presenter';
import type { Step } from '#solver/search/step';

/** For the steps that no judge asks about. `shown` is the step before. */
export function questionBefore(
  { moment, own, presenter }: Depiction,
  shown: Step,
): Question | undefined {
  if (own?.step) return presenter.ask?.({ ...own, step: own.step });
  // A step that has just reached a bound does not yet tell what becomes of the node.
  return shown.bound === undefined ? undefined : verdictQuestion(moment as Moment<SearchStep>);
}

function verdictQuestion({ problem, step, upperBound }: Moment<SearchStep>): Question | undefined {
  const pruned = step.kind === 'node-closed' && step.outcome === 'pruned';
  if (!pruned && step.kind !== 'node-branched' && step.kind !== 'node-listed') return undefined;
  return {
    kind: 'choice',
    prompt: `This node’s bound is ${amount(problem, step.lower)}, and U is ${amount(problem, upperBound)}. What happens to it?`,
    options: ['It is pruned', step.kind === 'node-listed' ? 'It stays open' : 'It is branched'],
    correct: [pruned ? 0 : 1],
  };
}

/** `answer` is a city, an edge, a number or an option's index, as the question's kind has it. */
export function isRight(
  problem: Pick<Problem, 'size'>,
  question: Question,
  answer: number,
): boolean {
  switch (question.kind) {
    case 'number': {
      const { correct } = question;
      return (
        Math.abs(answer - correct) <=
        (Number.isInteger(correct) ? 1e-9 : Math.max(0.005, 0.01 * Math.abs(correct)))
      );
    }
    case 'edge':
      return question.correct.some(
        (edge) =>
          edge === answer || (!question.directed && edge === reversed(problem.size, answer)),
      );
    default:
      return question.correct.includes(answer);
  }
}

export function answerName(problem: Problem, question: Question, answer: number): string {
  switch (question.kind) {
    case 'number':
      return plainNumber(answer);
    case 'city':
      return cityLabel(problem, answer);
    case 'edge':
      return edgeName(problem, answer, question.directed);
    case 'choice':
      return `“${question.options[answer]}”`;
  }
}

export function verdictOn(problem: Problem, question: Question, answer: number): string {
  const right = [question.correct].flat().map((correct) => answerName(problem, question, correct));
  const given = answerName(problem, question, answer);
  if (isRight(problem, question, answer)) {
    return right.length > 1
      ? `Right: ${given} is one of ${right.length} correct answers.`
      : `Right: ${right[0]}.`;
  }
  return `Not ${given}, but ${right.length > 1 ? `any of ${listOf(right)}` : right[0]}. The sentence above says why.`;
}
