import { expect, test } from 'vitest';
import { FORBIDDEN, FORCED } from '#problem/edges';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { deduce, edgeStatesOf } from '#solver/search/subproblem';
import { optimum, restrictionOf } from '../../support/dynamic-programme';
import { scenarioProblem } from '../../support/scenarios';

test('a forced path closes its inner city and may not close early', () => {
  const states = edgeStatesOf(
    createProblem(6, () => 1),
    false,
    { forced: [0 * 6 + 1, 1 * 6 + 2], forbidden: [] },
  );
  expect(deduce(6, false, states)).toBe(true);
  expect([...states.subarray(6, 12)]).toEqual([
    FORCED,
    FORBIDDEN,
    FORCED,
    FORBIDDEN,
    FORBIDDEN,
    FORBIDDEN,
  ]);
  expect(states[0 * 6 + 2]).toBe(FORBIDDEN);
});

test('the deductions never lose a tour', () => {
  let refuted = 0;
  for (let seed = 0; seed < 400; seed++) {
    const random = seededRandom(seed);
    const directed = seed % 2 === 0;
    const size = 3 + random.below(6);
    const problem = scenarioProblem('missing edges', size, !directed, seed);
    const edges = () => Array.from({ length: random.below(4) }, () => random.below(size * size));
    const constraints = { forced: edges(), forbidden: edges() };
    const edgeStates = edgeStatesOf(problem, directed, constraints);
    const possible = edgeStates && deduce(size, directed, edgeStates);
    refuted += Number(!possible);
    const after = possible ? optimum(problem, [restrictionOf({ edgeStates, directed })]) : Infinity;
    expect(after, `seed ${seed}`).toBe(optimum(problem, [{ ...constraints, directed }]));
  }
  expect(refuted).toBeGreaterThan(50);
  expect(refuted).toBeLessThan(350);
});
