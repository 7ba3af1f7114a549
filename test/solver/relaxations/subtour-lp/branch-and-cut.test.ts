import { describe, expect, test } from 'vitest';
import { endsOf } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound, rootBound } from '#solver/bound';
import { TUNED_SUBTOUR_LP } from '#solver/methods/fastest/tuned-settings';
import { TUNED_ONE_TREE } from '#solver/methods/fastest/tuned-settings';
import { Replay } from '#solver/search/replay';
import { complete } from '#solver/solve';
import { solved, watched, watchVisit } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';
import { textbookOptimum } from '../../../support/textbook-models';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const method = 'crowder-padberg';
const BARE = { upperBounding: 'none', guidedTours: false, reduction: false };

describe('the subtour LP', () => {
  test.each(Object.keys(SCENARIOS))(
    'is the LP with every edge and every inequality: %s',
    async (scenario) => {
      for (let seed = 0; seed < 6; seed++) {
        const problem = scenarioProblem(scenario, 9, seed % 2 === 0, seed);
        const expected = textbookOptimum(problem, { subtours: true });
        // Two edges a city are seldom enough, so both kinds of pricing are at work.
        const bound = await complete(
          rootBound(problem, {
            relaxation: 'subtour-lp',
            cuts: 'subtours',
            neighbours: 2,
            ...BARE,
          }),
        );
        expect(bound, problem.name).toBeCloseTo(expected, 3);
      }
    },
  );

  test('gives 3 on the two triangles, and one blossom closes the gap to 4', async () => {
    expect(await complete(namedBound(HELD_KARP_GAP, 'subtour-lp'))).toBe(3);
    const { steps, search } = await watched({ problem: HELD_KARP_GAP, method, settings: BARE });
    const { cut } = steps.find((step) => step.cut?.kind === 'blossom');
    expect([cut.sets.map(({ length }) => length), cut.crossings, cut.least]).toEqual([
      [3, 2, 2, 2],
      [3, 2, 2, 2],
      10,
    ]);
    expect(search.summary()).toMatchObject({ cost: 4, nodes: 1 });
  });
});

describe('branch and cut', () => {
  test.each([
    ['uniform', 50],
    ['clusters', 40],
    ['symmetric', 60],
    ['asymmetric', 50],
  ])('agrees with a method that has no LP on %s problems of %i cities', async (kind, size) => {
    for (let seed = 1; seed <= 3; seed++) {
      const problem = generate(kind, size, seed);
      const { cost } = await solved(
        problem,
        'fastest',
        problem.symmetric ? TUNED_ONE_TREE : { relaxation: 'assignment' },
      );
      for (const settings of [
        {},
        BARE,
        { ...BARE, cuts: 'blossoms', reduction: true, neighbours: 2 },
      ])
        expect((await solved(problem, method, settings)).cost, problem.name).toBe(cost);
    }
  });

  test.each([1e9 - 1000, -1e9])(
    'finds the same tour cost when %i is added to every edge',
    async (shift) => {
      for (const kind of ['uniform', 'asymmetric']) {
        const plain = generate(kind, 60, 7);
        const shifted = createProblem(
          60,
          (from, to) => Math.min(plain.costs[from * 60 + to], 1000) + shift,
        );
        const capped = createProblem(60, (from, to) => Math.min(plain.costs[from * 60 + to], 1000));
        const { cost, status } = await solved(shifted, method, { nodeLimit: 100 });
        expect([status, cost]).toEqual([
          'optimal',
          (await solved(capped, method)).cost + 60 * shift,
        ]);
      }
    },
  );

  const problem = generate('uniform', 60, 4);
  const settings = { ...BARE, cuts: 'subtours' };

  test('branches on any fractional edge that is asked for, and ignores any other', async () => {
    const rootBranching = async (branchOn) =>
      (
        await watched({
          problem,
          method,
          settings: { ...settings, nodeLimit: 1 },
          choices: { atNode: { 0: { branchOn } } },
        })
      ).steps.find(({ kind }) => kind === 'node-branched');
    const { alternatives, children } = await rootBranching(undefined);
    const other = alternatives.find((edge) => edge !== children[0].forced[0]);
    expect((await rootBranching(endsOf(60, other).reverse())).children[0].forced).toEqual([other]);
    expect((await rootBranching([3, 3])).children).toEqual(children);
  });

  test('replays its last node alike, with nothing solved before it', async () => {
    const { search, visits } = await watched({ problem, method, settings });
    expect(visits.length).toBeGreaterThan(4);
    const last = visits.findLast(({ outcome }) => outcome.evaluated);
    const { plan } = await complete(new Replay(search).planOf(last.plan.visit));
    expect((await watchVisit(search, plan)).steps).toEqual(last.steps);
  });
});

describe.skipIf(!TSPLIB_DIR)('on TSPLIB (skipped without TSPLIB_DIR)', () => {
  const listed = Object.keys(REFERENCE).filter((file) => REFERENCE[file].subtourLp);

  test('the subtour LP has every reference value', async () => {
    for (const file of listed)
      expect(await complete(namedBound(tsplibProblem(file), 'subtour-lp')), file).toBeCloseTo(
        REFERENCE[file].subtourLp,
        3,
      );
    expect(listed.length).toBeGreaterThan(30);
  });

  test.each([
    'pr76.tsp',
    'kroA150.tsp',
    'si175.tsp',
    'rat195.tsp',
    'd198.tsp',
    'gr202.tsp',
    'p43.atsp',
    'ftv170.atsp',
  ])('%s is proved in under 300 nodes', async (file) => {
    const summary = await solved(tsplibProblem(file), 'fastest', {
      ...TUNED_SUBTOUR_LP,
      nodeLimit: 300,
    });
    expect(summary).toMatchObject({ status: 'optimal', cost: REFERENCE[file].optimum });
  });
});
