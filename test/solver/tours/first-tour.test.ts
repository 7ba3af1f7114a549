import { describe, expect, it } from 'vitest';
import { seededRandom } from '#problem/random';
import { tourCost, tourEdges, visitsEachCityOnce } from '#problem/tour';
import { complete } from '#solver/solve';
import { firstTour } from '#solver/tours/first-tour';
import { improveTour } from '#solver/tours/improve-tour';
import { problemFromMatrix } from '#problem/problem';
import { optimum } from '../../support/dynamic-programme';
import { SCENARIOS, scenarioProblem } from '../../support/scenarios';

const UNRESTRICTED = { forced: [], forbidden: [] };

async function offers(problem, heuristic, root = UNRESTRICTED) {
  const tours = [];
  const context = {
    *offerTour(tour) {
      tours.push(tour);
      yield;
      return true;
    },
  };
  await complete(firstTour(problem, heuristic, root, context));
  return tours;
}

function shuffled(size, random) {
  const keys = Array.from({ length: size }, () => random.fraction());
  return [...keys.keys()].sort((one, other) => keys[one] - keys[other]);
}

it('goes always to the nearest unvisited city', async () => {
  const places = [0, 10, -3, 4, -20];
  const problem = problemFromMatrix(places.map((from) => places.map((to) => Math.abs(from - to))));
  expect(await offers(problem, 'nearest-neighbour')).toEqual([[0, 2, 3, 1, 4]]);
});

describe.each([
  ['symmetric', true],
  ['asymmetric', false],
])('on %s costs', (_, symmetric) => {
  it.each(Object.keys(SCENARIOS))('each stage offers a tour no worse, with %s', async (name) => {
    for (const size of [3, 4, 5, 6, 9, 17, 40]) {
      const problem = scenarioProblem(name, size, symmetric, size);
      const tours = await offers(problem, 'lin-kernighan');
      expect(tours.map((tour) => visitsEachCityOnce(size, tour))).toEqual([true, true, true]);
      const [nearest, local, chained] = tours.map((tour) => tourCost(problem, tour));
      expect(local).toBeLessThanOrEqual(nearest);
      expect(chained).toBeLessThanOrEqual(local);
      expect(await offers(problem, 'lin-kernighan')).toEqual(tours);
    }
  });

  it.each(Object.keys(SCENARIOS))('kicks reach the optimum of ten cities with %s', async (name) => {
    for (let seed = 1; seed <= 4; seed++) {
      const problem = scenarioProblem(name, 10, symmetric, seed);
      const tour = await complete(improveTour(problem, { kicks: 300 }));
      expect(tourCost(problem, tour)).toBe(optimum(problem));
    }
  });

  it('keeps forced edges in and forbidden edges out', async () => {
    for (let seed = 1; seed <= 20; seed++) {
      const random = seededRandom(seed);
      const problem = scenarioProblem('negative costs', 25, symmetric, seed);
      const edgesOf = (tour) => tourEdges(25, tour, !symmetric);
      const allowed = edgesOf(shuffled(25, random));
      const forced = allowed.filter(() => random.below(2));
      const unrestricted = (await offers(problem, 'local-search')).at(-1);
      const forbidden = edgesOf(unrestricted).filter((edge) => !allowed.includes(edge));
      const tours = await offers(problem, 'lin-kernighan', { forced, forbidden });
      for (const tour of tours) expect(edgesOf(tour)).toEqual(expect.arrayContaining(forced));
      expect(edgesOf(tours.at(-1)).filter((edge) => forbidden.includes(edge))).toEqual([]);
    }
  });

  it('builds its start from preferred edges, and brings in only candidates', async () => {
    const problem = scenarioProblem('costs from 1 to 100', 20, symmetric, 1);
    const preferred = tourEdges(20, shuffled(20, seededRandom(2)), !symmetric);
    const tour = await complete(improveTour(problem, { preferred, candidates: [] }));
    expect(new Set(tourEdges(20, tour, !symmetric))).toEqual(new Set(preferred));
  });

  it('works only where the tour differs from a relaxation’s solution', async () => {
    const problem = scenarioProblem('points in the plane', 12, symmetric, 4);
    const start = shuffled(12, seededRandom(3));
    const agreed = await complete(improveTour(problem, { start, share: () => 1 }));
    expect(agreed).toEqual(start);
    const doubted = await complete(improveTour(problem, { start, share: () => 0, kicks: 300 }));
    expect(tourCost(problem, doubted)).toBe(optimum(problem));
    expect(tourCost(problem, start)).toBeGreaterThan(optimum(problem));
  });

  it('stops kicking at the target', async () => {
    const problem = scenarioProblem('clusters', 12, symmetric, 3);
    const target = optimum(problem);
    const tour = await complete(improveTour(problem, { kicks: Infinity, target }));
    expect(tourCost(problem, tour)).toBe(target);
  });
});

it('finds the same optimum under fractional multipliers', async () => {
  const problem = scenarioProblem('points in the plane', 12, true, 5);
  const random = seededRandom(1);
  const multipliers = Array.from({ length: 12 }, () => 30 * random.fraction() - 15);
  const tour = await complete(improveTour(problem, { multipliers, kicks: 200 }));
  expect(tourCost(problem, tour)).toBe(optimum(problem));
});
