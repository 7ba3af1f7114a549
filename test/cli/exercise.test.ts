import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const exercise = (...args) =>
  spawnSync(process.execPath, [MAIN, 'exercise', ...args], { encoding: 'utf8', timeout: 60_000 });

test('an exercise as JSON has its costs, its optimum, and each question with its answer', () => {
  const printed = JSON.parse(exercise('subgradient', '--seed', '1', '--json').stdout);
  expect(printed).toMatchObject({ topic: 'subgradient', level: 2, seed: 1, optimum: 110 });
  expect(printed.costs[0]).toEqual([null, 19, 16, 24, 23, 54]);
  expect(printed.questions.map(({ value }) => value)).toEqual([100, 106, 109, 109]);
  expect(printed.questions[0].text).toContain('U = 112');
  expect(printed.questions[1].answer).toContain('t = 1 × (112 − 100)/2 = 6');
});

test('for people, the answers come after all the questions', () => {
  const { stdout } = exercise('little', '--seed', '1', '--level', '1');
  expect(stdout).toMatch(
    /^Little’s method, level 1, problem 1\n[^]*\nQuestions\n[^]*\nAnswers\n1\. u = /,
  );
});

test('an answer is followed by the tables of its working', () => {
  const [, answers] = exercise('little', '--seed', '1', '--level', '1').stdout.split('\nAnswers\n');
  expect(answers).toMatch(/Reduced costs\n +1 +2 +3 +4 +5 +u\n/);
  expect(answers).toMatch(/Node 1, bound \d+[^]*\[0 \(\d+\)\][^]*Node +Parent +Branch/);
});

test.each([
  [['tsp', '--seed', '1'], 'The topics are one-tree,'],
  [['little', '--seed', 'x'], 'The seed must be a whole number'],
  [['little'], '--seed'],
])('%j exits with 2 and the cause', (args, cause) => {
  const { status, stdout, stderr } = exercise(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
});
