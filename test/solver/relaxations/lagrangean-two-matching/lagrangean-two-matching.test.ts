import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem } from '../../../support/scenarios';
import { textbookOptimum } from '../../../support/textbook-models';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const method = 'lagrangean-two-matching';
const bound = (problem, id = method) => complete(namedBound(problem, id));

test('each L(λ) is the optimum of the integer programme under its priced costs, plus 2Σλ', async () => {
  let priced = 0;
  for (const scenario of ['clusters', 'points in the plane', 'negative costs', 'missing edges']) {
    const problem = scenarioProblem(scenario, 15, true, 2);
    const settings = { nodeLimit: 1, rootIterations: 8, upperBounding: 'nearest-neighbour' };
    const { steps } = await watched({ problem, method, settings });
    for (const { state, lower } of steps.filter(({ kind }) => kind === 'priced-matching-found')) {
      const charged = (sets) => sets.reduce((sum, { multiplier }) => sum + multiplier, 0);
      const across = (from, to) =>
        state.sets.filter(({ cities }) => cities.includes(from) !== cities.includes(to));
      const costs = problem.costs.map(
        (cost, edge) => cost - charged(across(Math.floor(edge / 15), edge % 15)),
      );
      const cheapest = textbookOptimum({ ...problem, costs }, { whole: true });
      expect(lower, problem.name).toBeCloseTo(cheapest + 2 * charged(state.sets), 4);
      expect(state.sets.every(({ multiplier }) => multiplier > 0)).toBe(true);
      priced += Number(state.sets.length > 0);
    }
  }
  expect(priced).toBeGreaterThan(5);
});

test.each(['uniform', 'clusters', 'symmetric'])(
  'the bound lies between the Held–Karp bound, less a thousandth, and the optimum: %s',
  async (kind) => {
    for (let seed = 1; seed <= 3; seed++) {
      const problem = generate(kind, 30, seed);
      const reached = await bound(problem);
      expect(reached).toBeGreaterThan(0.999 * (await bound(problem, 'subtour-lp')));
      expect(reached).toBeLessThanOrEqual((await solved(problem, 'crowder-padberg')).cost);
    }
  },
);

test('it closes the gap that Held and Karp’s bound leaves on the two triangles', async () => {
  expect(await bound(HELD_KARP_GAP)).toBeCloseTo(4, 6);
});

test('two groups of cities with no edge between them have a 2-matching, and no tour', async () => {
  const problem = createProblem(8, (from, to) => (from < 4 === to < 4 ? 5 : Infinity));
  expect(await bound(problem, 'two-matching')).toBe(40);
  expect(await solved(problem, method)).toMatchObject({ status: 'infeasible', nodes: 1 });
});

test.skipIf(!TSPLIB_DIR)('proves the optimum of st70 (skipped without TSPLIB_DIR)', async () => {
  expect((await solved(tsplibProblem('st70.tsp'), method)).cost).toBe(
    REFERENCE['st70.tsp'].optimum,
  );
});
