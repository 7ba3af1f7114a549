import { expect, test } from 'vitest';
import { tourCost } from '#problem/tour';
import { isPTour, splitTour } from '#solver/relaxations/ascent/p-tour';
import { least, permutations } from '../../../support/permutations';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';

const method = 'held-karp-1970';

/** Every way to cut `cities` into routes of two or more, each as a closed walk. */
function cuts(cities, routes) {
  if (routes === 1) return cities.length < 2 ? [] : [[0, ...cities]];
  return [...cities.keys()]
    .slice(2)
    .flatMap((at) =>
      cuts(cities.slice(at), routes - 1).map((rest) => [0, ...cities.slice(0, at), ...rest]),
    );
}

const walks = (size, salesmen) =>
  permutations([...Array(size).keys()].slice(1)).flatMap((order) => cuts(order, salesmen));

test.each([
  [5, 2],
  [7, 2],
  [7, 3],
  [8, 2],
  [8, 3],
])('%i cities with %i salesmen agree with enumeration', async (size, salesmen) => {
  const all = walks(size, salesmen);
  const variants = [
    {},
    { upperBounding: 'none', liftAbove: 0 },
    { directions: 'any', reduction: true, selection: 'depth-first' },
  ];
  for (const [seed, scenario] of Object.keys(SCENARIOS).entries()) {
    const problem = scenarioProblem(scenario, size, true, seed + 20 * salesmen);
    const best = least(all.map((walk) => tourCost(problem, walk)));
    for (const variant of variants) {
      const { cost, tour, rootBound } = await solved(problem, method, { salesmen, ...variant });
      expect(cost ?? Infinity, problem.name).toBe(best);
      expect(rootBound ?? -Infinity).toBeLessThanOrEqual(best + 0.01);
      if (tour)
        expect(all.some((walk) => walk.every((city, index) => city === tour[index]))).toBe(true);
    }
  }
});

test('a fixed edge and a forbidden one bind the salesmen too', async () => {
  const uses = (walk, one, other) =>
    `,${walk},0,`.includes(`,${one},${other},`) || `,${walk},0,`.includes(`,${other},${one},`);
  const allowed = walks(7, 2).filter((walk) => uses(walk, 2, 5) && !uses(walk, 0, 3));
  for (let seed = 0; seed < 6; seed++) {
    const problem = scenarioProblem('costs from 1 to 100', 7, true, seed, { fixedEdges: [[2, 5]] });
    const { cost } = await solved(problem, method, { salesmen: 2 }, { forbidden: [[0, 3]] });
    expect(cost).toBe(least(allowed.map((walk) => tourCost(problem, walk))));
  }
});

test('a route of one city, a missing city or a wrong number of routes is no p-tour', () => {
  expect(isPTour(5, 2, [1, 0, 2, 3, 0, 4])).toBe(true);
  for (const walk of [
    [0, 1, 0, 2, 3, 4],
    [0, 1, 2, 3, 0, 4],
    [0, 1, 2, 0, 3, 3],
    [0, 1, 2, 3, 4],
  ])
    expect(isPTour(5, 2, walk)).toBe(false);
});

test('the first tour is cut into routes where that costs least', async () => {
  const problem = scenarioProblem('costs from 1 to 100', 11, true, 4);
  const order = [...Array(11).keys()];
  const best = least(cuts(order.slice(1), 3).map((walk) => tourCost(problem, walk)));
  expect(tourCost(problem, splitTour(problem, 3, order))).toBe(best);
  const { visits } = await watched({ problem, method, settings: { salesmen: 3, nodeLimit: 1 } });
  expect(visits[0].context.tour).toHaveLength(13);
});

test('too many salesmen for the cities is an input error, on a tiny problem too', async () => {
  for (const size of [2, 4]) {
    const problem = scenarioProblem('equal costs', size, true, 0);
    await expect(solved(problem, method, { salesmen: 2 })).rejects.toThrow(/needs 5 cities/);
  }
});
