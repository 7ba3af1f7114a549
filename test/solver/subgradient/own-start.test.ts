import { describe, expect, test } from 'vitest';
import { resultHeadline } from '#views/presenting/search/result-wording';
import { HOMEWORK } from '../../support/homework';
import { momentsOf, solved, watched } from '../../support/runs';
import { givenBoundOf } from '#solver/search/description';
import { explainSearch } from '#views/presenting/search/wording';

const problem = HOMEWORK;
const BARE = { upperBound: 125, upperBounding: 'none' };

async function stepsOf(settings, method = 'held-karp', on = problem) {
  const spec = { problem: on, method, settings: { ...BARE, nodeLimit: 1, ...settings } };
  const { steps } = await watched(spec);
  return {
    found: steps.filter(({ kind }) => kind === 'tree-found' || kind === 'solution-found'),
    moves: steps.filter(({ kind }) => kind === 'multipliers-updated'),
  };
}

describe('the first α', () => {
  test('is 2 unless set, which takes the bound from 106 to 85 by t = 19', async () => {
    const { found, moves } = await stepsOf({});
    expect([found[0].bound, moves[0].move.length, found[1].bound]).toEqual([106, 19, 85]);
  });

  test.each(['held-karp', 'volgenant-jonker', 'one-arborescence', 'n-path'])(
    'scales the first step of %s',
    async (method) => {
      const rule = method === 'volgenant-jonker' ? {} : { stepRule: 'held-karp' };
      const plain = method === 'n-path' ? { barReturns: false } : {};
      for (const alpha of [1, 0.01]) {
        const [first] = (await stepsOf({ ...rule, ...plain, alpha }, method)).moves;
        expect(first.move.length).toBeCloseTo((alpha * (125 - first.value)) / first.squares, 9);
      }
    },
  );
});

describe('starting multipliers', () => {
  test.each(['0, 2, -1/2, 0, −1.5, 0', 'π = (0 2 -1 / 2 0 -3/2 0)', '0; 2; -0,5; 0; -1,5; 0'])(
    'are read from “%s”',
    async (startMultipliers) => {
      for (const method of ['held-karp', 'one-arborescence', 'n-path']) {
        const { found } = await stepsOf({ startMultipliers }, method);
        expect([...found[0].state.multipliers]).toEqual([0, 2, -0.5, 0, -1.5, 0]);
      }
    },
  );

  test('are in the user’s units, and overrule the assignment’s duals', async () => {
    const settings = { startMultipliers: '0 0.2 0 0 0 -0.2', rootStart: 'assignment' };
    const { found } = await stepsOf(settings, 'held-karp', { ...problem, scale: 10 });
    expect([...found[0].state.multipliers]).toEqual([0, 2, 0, 0, 0, -2]);
  });

  test.each([
    ['1 2 3', /one number a city, which is 6, but 3 are given/],
    ['1 2 x 4 5 6', /entry 3 is “x”/],
    ['1 1/0 3 4 5 6', /entry 2 is “1\/0”/],
    ['0 0 0 1e9 0 0', /within ±1600 on this problem \(entry 4/],
  ])('“%s” are refused with the cause and the place', async (startMultipliers, cause) => {
    await expect(solved(problem, 'held-karp', { startMultipliers })).rejects.toThrow(cause);
  });
});

describe('a known tour', () => {
  test('must be beaten, while a limit may be met', () => {
    const cutoff = (upperBound, upperBoundIs) =>
      givenBoundOf({ upperBound, upperBoundIs }, 100).cutoff;
    expect([1.1, 0.29, 0.295].map((given) => cutoff(given, 'known'))).toEqual([110, 29, 30]);
    expect([1.1, 0.29, 0.295].map((given) => cutoff(given, 'at-most'))).toEqual([111, 30, 30]);
  });

  test('is called optimal when none is cheaper', async () => {
    const settings = { upperBound: 113, upperBoundIs: 'known' };
    const last = (await momentsOf({ problem, method: 'held-karp', settings }, 'node')).at(-1);
    const { summary } = last.step;
    expect(summary).toMatchObject({ status: 'infeasible', tour: null, lowerBound: 113 });
    expect(resultHeadline(problem, summary, settings)).toBe(
      'No tour is cheaper than 113: the known tour is optimal',
    );
    expect(resultHeadline(problem, summary, settings, true)).toBe('No tour is cheaper than 113');
    expect(explainSearch(last, '1-tree').sentence).toContain('known tour of that cost is optimal');
  });
});
