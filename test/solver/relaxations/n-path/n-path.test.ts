import { expect, test } from 'vitest';
import { seededRandom } from '#problem/random';
import { tourCost } from '#problem/tour';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound, rootBound } from '#solver/bound';
import { parseWindows } from '#solver/relaxations/n-path/windows';
import { complete } from '#solver/solve';
import { least, permutations } from '../../../support/permutations';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';

const NAMES = Object.keys(SCENARIOS);

test.each([true, false])(
  'the recursion finds the cheapest walk, with barReturns %s',
  async (barReturns) => {
    const size = 6;
    const walks = Array.from({ length: 5 ** 5 }, (_, code) => [
      0,
      ...Array.from({ length: 5 }, (_, place) => 1 + (Math.floor(code / 5 ** place) % 5)),
    ]).filter((walk) => !barReturns || walk.every((city, index) => city !== walk[index + 2]));
    for (let seed = 0; seed < 44; seed++) {
      const problem = scenarioProblem(NAMES[seed % 11], size, seed % 2 === 0, seed);
      // Missing edges let the plain deductions rule out walks as well.
      if (problem.costs.filter((cost) => cost === Infinity).length > size) continue;
      const settings = {
        relaxation: 'n-path',
        stepRule: 'none',
        upperBounding: 'none',
        barReturns,
      };
      expect(await complete(rootBound(problem, settings)), problem.name).toBe(
        least(walks.map((walk) => tourCost(problem, walk))),
      );
    }
  },
);

test('on the two triangles the bound is only 2, and barring i-j-i lifts it to the tour’s 4', async () => {
  const plain = { relaxation: 'n-path', ascent: 'exhaustive', barReturns: false };
  expect(await complete(rootBound(HELD_KARP_GAP, plain))).toBeCloseTo(2, 6);
  expect(await complete(namedBound(HELD_KARP_GAP, 'n-path'))).toBe(4);
});

test('windows of positions agree with enumeration', async () => {
  const size = 7;
  const tours = permutations([1, 2, 3, 4, 5, 6]).map((order) => [0, ...order]);
  const statuses = new Set();
  for (let seed = 0; seed < 132; seed++) {
    const random = seededRandom(seed);
    const problem = scenarioProblem(NAMES[seed % 11], size, seed % 2 === 0, seed);
    const limits = [2, 3, 5, 7].slice(random.below(4)).map((city) => {
      const first = 2 + random.below(6);
      return [city, first, Math.min(size, first + random.below(3))];
    });
    const keeps = (tour) =>
      limits.every(
        ([city, first, last]) =>
          tour.indexOf(city - 1) + 1 >= first && tour.indexOf(city - 1) < last,
      );
    const settings = {
      windows: limits.map(([city, first, last]) => `${city}:${first}-${last}`).join(', '),
      barReturns: seed % 3 > 0,
      upperBounding: seed % 5 ? 'local-search' : 'none',
    };
    const { cost, tour, status } = await solved(problem, 'n-path', settings);
    const best = least(tours.filter(keeps).map((allowed) => tourCost(problem, allowed)));
    expect(cost ?? Infinity, `${problem.name}, ${settings.windows}`).toBe(best);
    if (tour) expect(keeps(tour)).toBe(true);
    statuses.add(status);
  }
  expect(statuses).toEqual(new Set(['optimal', 'infeasible']));
});

test('the first tour is moved into the windows', async () => {
  const problem = scenarioProblem('points in the plane', 12, true, 1);
  const settings = { windows: '4:2-3 9:2 6:12', nodeLimit: 1 };
  const { tour } = (await watched({ problem, method: 'n-path', settings })).visits[0].context;
  expect([tour[1], tour[2], tour[11]]).toEqual([8, 3, 5]);
});

test('windows are read as people type them', () => {
  expect(parseWindows(' 3 : 2 – 4;5:6, ')).toEqual([
    { city: 2, first: 1, last: 3 },
    { city: 4, first: 5, last: 5 },
  ]);
});

test.each([
  ['9:2-3', 6, /names city 9, but this problem has 6/],
  ['3:2', 2, /names city 3, but this problem has 2/],
  ['3:2-7', 6, /position 7, but a tour of this problem has 6/],
  ['1:2-3', 6, /every tour starts/],
  ['2:1', 6, /only position 1/],
  ['3:4-2', 6, /earlier position first/],
  ['0:2', 6, /from 1/],
  ['3:2, 3:4', 6, /city 3 only once/],
  ['3:2, Rome', 6, /see "Rome"/],
])('the windows "%s" on %i cities are an input error', async (windows, size, message) => {
  const problem = scenarioProblem('equal costs', size, true, 0);
  await expect(solved(problem, 'n-path', { windows })).rejects.toThrow(message);
});
