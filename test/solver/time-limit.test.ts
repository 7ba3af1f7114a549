/** The clock here counts how often it is read, so nothing depends on the machine. */
import { describe, expect, it } from 'vitest';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { tourCost } from '#problem/tour';
import { chooseSettings } from '#solver/methods/fastest/choose-settings';
import { METHODS } from '#solver/methods/methods';
import { mismatch } from '#solver/methods/settings';
import { complete, solve } from '#solver/solve';
import { optimum } from '../support/dynamic-programme';
import { solved } from '../support/runs';
import { scenarioProblem } from '../support/scenarios';

function stoppedAfter(looks, problem, method, settings = {}, choices = {}) {
  let time = 0;
  const spec = { problem, method, choices, settings: { ...settings, timeLimit: looks } };
  return solve(spec, { now: () => 1000 * time++ });
}

describe('a run that is out of time', () => {
  const problems = [generate('clusters', 10, 1), scenarioProblem('clusters', 11, false, 1)];

  it.each(METHODS)('reports only what is true under $id, wherever it stops', async (method) => {
    for (const problem of problems.filter((each) => !mismatch(each, method))) {
      const best = optimum(problem);
      for (const looks of [0, 3, 12, 40]) {
        const { tour, cost, lowerBound, seconds } = await stoppedAfter(looks, problem, method.id);
        expect(seconds).toBeLessThanOrEqual(looks + 4);
        expect(lowerBound ?? -Infinity).toBeLessThanOrEqual(best);
        expect(cost).toBe(tour && tourCost(problem, tour));
      }
    }
  });

  it('keeps the tour and the bound of the trial that it was stopped in', async () => {
    const problem = scenarioProblem('clusters', 60, false, 1);
    const [early, late] = [
      await stoppedAfter(1, problem, 'fastest'),
      await stoppedAfter(60, problem, 'fastest'),
    ];
    expect([early.status, early.tour.length, late.nodes]).toEqual(['stopped', 60, 0]);
    expect(early.lowerBound).toBeGreaterThan(0);
    expect(late.lowerBound).toBeGreaterThan(early.lowerBound);
    expect(late.cost).toBeLessThan(early.cost);
  });

  it('never reports a dearer tour for having had longer in the trial', async () => {
    for (let seed = 1; seed <= 20; seed++) {
      const problem = scenarioProblem('points in the plane', 12, false, seed);
      const { cost: atOnce } = await stoppedAfter(1, problem, 'fastest');
      for (const looks of [8, 12, 16])
        expect((await stoppedAfter(looks, problem, 'fastest')).cost).toBeLessThanOrEqual(atOnce);
    }
  });

  it('does not report a tour of the trial that breaks a what-if or a given bound', async () => {
    const [, problem] = problems;
    const { tour, cost } = await stoppedAfter(1, problem, 'fastest');
    const forbidden = [[tour[0], tour[1]]];
    expect((await stoppedAfter(1, problem, 'fastest', {}, { forbidden })).tour).toBeNull();
    expect((await stoppedAfter(1, problem, 'fastest', { upperBound: cost - 1 })).tour).toBeNull();
  });

  it('bounds a symmetric problem by the two cheapest edges at each city', async () => {
    const line = createProblem(5, (from, to) => Math.abs(from - to));
    expect((await stoppedAfter(0, line, 'held-karp')).lowerBound).toBe((3 + 2 + 2 + 2 + 3) / 2);
  });
});

it('the trial of a large problem chooses from a sample, and brings a whole tour', async () => {
  const random = await complete(chooseSettings(generate('asymmetric', 600, 1)));
  const clusters = await complete(chooseSettings(scenarioProblem('clusters', 600, false, 1)));
  expect(random.settings.relaxation).toBe('assignment');
  expect(clusters.settings.relaxation).toBe('subtour-lp');
  expect(new Set(clusters.findings.tour).size).toBe(600);
  expect(clusters.findings.lowerBound).toBeUndefined();
});

it('the root bound stays within the optimum when a given bound is just under it', async () => {
  for (const method of METHODS)
    for (let seed = 1; seed <= 6; seed++) {
      const problem = generate(seed % 2 ? 'symmetric' : 'asymmetric', 8, seed);
      if (mismatch(problem, method)) continue;
      const best = optimum(problem);
      const { status, rootBound } = await solved(problem, method.id, { upperBound: best - 1 });
      expect(status).toBe('infeasible');
      expect(rootBound ?? best, `${method.id}, seed ${seed}`).toBeLessThanOrEqual(best);
    }
});
