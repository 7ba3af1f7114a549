import { describe, expect, it } from 'vitest';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { chooseSettings } from '#solver/methods/fastest/choose-settings';
import { prepare } from '#solver/prepare';
import { complete, solve } from '#solver/solve';
import { solveWithHighs } from '../../../bench/solver/peer';
import { solved } from '../../../support/runs';
import { scenarioProblem } from '../../../support/scenarios';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const relaxationFor = async (problem) =>
  (await complete(chooseSettings(problem))).settings.relaxation;
const shifted = ({ size, costs }, by) =>
  createProblem(size, (from, to) => costs[from * size + to] + by);

const CASES = [
  ['few points', generate('clusters', 40, 1), 'one-tree'],
  ['many points', generate('clusters', 70, 1), 'subtour-lp'],
  ['random asymmetric costs', generate('asymmetric', 30, 2), 'assignment'],
  ['three small asymmetric clusters', scenarioProblem('clusters', 15, false, 1), 'one-tree'],
  ['three asymmetric clusters', scenarioProblem('clusters', 42, false, 1), 'subtour-lp'],
];

describe.each(CASES)('on %s', (_, problem, relaxation) => {
  it(`it picks ${relaxation}, whatever is added to every cost`, async () => {
    for (const by of [0, 1e6, -1e6])
      expect(await relaxationFor(shifted(problem, by))).toBe(relaxation);
  });

  it('it proves the optimum that HiGHS finds', async () => {
    const { status, cost } = await solved(problem, 'fastest');
    expect([status, cost]).toEqual(['optimal', solveWithHighs(problem, 100).cost]);
  });
});

describe.skipIf(!TSPLIB_DIR)('on TSPLIB (skipped without TSPLIB_DIR)', () => {
  it.each(['br17.atsp', 'ft53.atsp', 'rbg323.atsp', 'gr48.tsp', 'gr120.tsp'])(
    'it proves the published optimum of %s',
    async (file) => {
      expect(await solved(tsplibProblem(file), 'fastest')).toMatchObject({
        status: 'optimal',
        cost: REFERENCE[file].optimum,
      });
    },
  );
});

it('reports a trial that finished as the run that it would have been, unless a setting is changed', async () => {
  let reused = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const spec = { problem: generate('asymmetric', 30, seed), method: 'fastest' };
    const afresh = { ...spec, settings: { nodeLimit: 1e6 } };
    if ((await complete(prepare(spec))).ended) reused++;
    expect((await complete(prepare(afresh))).ended).toBeUndefined();
    expect(
      (await complete(prepare({ ...spec, choices: { forced: [[0, 1]] } }))).ended,
    ).toBeUndefined();
    const now = () => 0;
    expect(await solve(spec, { now })).toEqual(await solve(afresh, { now }));
  }
  expect(reused).toBeGreaterThan(6);
});
