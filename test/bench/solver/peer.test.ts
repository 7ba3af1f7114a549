import { expect, it } from 'vitest';
import { generate } from '#problem/generators';
import { optimum } from '../../support/dynamic-programme';
import { scenarioProblem } from '../../support/scenarios';
import { solveWithHighs } from './peer';

it.each(['clusters', 'negative costs', 'few edges', 'points in the plane'])(
  'the peer agrees with dynamic programming on %s',
  (scenario) => {
    for (let seed = 1; seed <= 12; seed++) {
      const details = { fixedEdges: seed % 3 ? [] : [[4, 1]] };
      const problem = scenarioProblem(scenario, 12, seed % 2 === 0, seed, details);
      if (details.fixedEdges.length > 0 && problem.costs[4 * 12 + 1] === Infinity) continue;
      expect(solveWithHighs(problem, 60).cost ?? Infinity).toBe(optimum(problem));
    }
  },
);

it('the peer says when it has reached its cap', () => {
  expect(solveWithHighs(generate('uniform', 200, 1), 0).status).toBe('stopped');
});
