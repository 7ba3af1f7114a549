import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { isRight, questionBefore, verdictOn } from '#views/predict/questions';
import { expectPresentable } from '../../support/presenters';

const problem = generate('uniform', 8, 2);

test('any of the tied answers is right, and an edge may be named from either end', () => {
  const question = { kind: 'edge', prompt: '', directed: false, correct: [1, 2 * 8 + 3] };
  expect([1, 8, 3 * 8 + 2, 2].map((answer) => isRight(problem, question, answer))).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(isRight(problem, { ...question, directed: true }, 8)).toBe(false);
  expect(verdictOn(problem, question, 2)).toMatch(/^Not 1–3, but any of 1–2 and 3–4\./);
});

test('a whole number must be exact, and any other within one per cent', () => {
  const right = (correct, answer) =>
    isRight(problem, { kind: 'number', prompt: '', correct }, answer);
  expect([right(200, 201), right(200, 200), right(2 / 3, 0.67), right(2 / 3, 0.7)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('prune or keep is asked straight after a bound, and its answer follows from the bounds', async () => {
  const depictions = await expectPresentable({ problem, method: 'eastman' }, 'iteration', 400);
  const asked = depictions.slice(1).flatMap((depiction, before) => {
    const question =
      !depiction.own?.step && questionBefore(depiction, depictions[before].moment.step);
    return question ? [{ answer: question.correct[0], ...depiction.moment }] : [];
  });
  const answers = asked.map(({ answer }) => answer);
  expect(answers).toEqual(asked.map(({ step, cutoff }) => (step.lower >= cutoff ? 0 : 1)));
  expect(new Set(answers).size).toBe(2);
});
