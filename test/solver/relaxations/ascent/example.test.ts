import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { HELD_KARP_EXAMPLE } from '#problem/worked-examples';
import { scenarioProblem } from '../../../support/scenarios';
import { solved, watched } from '../../../support/runs';

const method = 'held-karp-1970';
const ofKind = (steps, wanted) => steps.filter(({ kind }) => kind === wanted);

test('scripted choices retrace Example 1: 196, 201, 226 and 207', async () => {
  const { steps, search } = await watched({
    problem: HELD_KARP_EXAMPLE,
    method,
    settings: { upperBounding: 'none' },
    choices: {
      atNode: { 0: { cities: [3], branchOn: [1, 2] }, 1: { cities: [2] }, 2: { cities: [1] } },
    },
  });
  expect(steps.flatMap(({ bound }) => bound ?? [])).toEqual([196, 201, 201, 226, 201, 207]);
  expect(
    ofKind(steps, 'moved').map(({ distance, state }) => [distance, state.multipliers]),
  ).toEqual([
    [5, [0, 0, 0, -5, 0, 0]],
    [25, [0, 0, 25, -5, 0, 0]],
    [6, [0, -6, 0, -5, 0, 0]],
  ]);
  expect(ofKind(steps, 'in-kilter')[0].heading.slope).toBeGreaterThan(0);
  expect(search.summary()).toMatchObject({ cost: 207, tour: [0, 4, 2, 3, 1, 5], nodes: 3 });
});

test('out-of-kilter steps keep π whole, and each gains its rate times its distance', async () => {
  const problems = [9, 20, 21].map((size) =>
    scenarioProblem('points in the plane', size, true, size),
  );
  for (const problem of problems) {
    const { steps } = await watched({ problem, method, settings: { upperBounding: 'none' } });
    const moves = ofKind(steps, 'moved');
    expect(moves.length).toBeGreaterThan(2);
    for (const { bound, previous, distance, slope } of moves) {
      expect(bound - previous).toBe(distance * slope);
      expect(bound - previous).toBeGreaterThanOrEqual(1);
    }
    expect(steps.every(({ state }) => state?.multipliers.every(Number.isInteger) ?? true)).toBe(
      true,
    );
    expect(ofKind(steps, 'lifted').length).toBe(Number(problem.size > 20));
  }
});

test('lifting the root proves clustered cities that the paper’s method alone does not', async () => {
  const problem = generate('clusters', 24, 1);
  const run = (liftAbove) => solved(problem, method, { liftAbove, nodeLimit: 200 });
  expect((await run(100)).status).toBe('stopped');
  expect(await run(10)).toMatchObject({
    status: 'optimal',
    cost: (await solved(problem, 'held-karp')).cost,
  });
});
