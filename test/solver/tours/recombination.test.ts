import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { tourCost, visitsEachCityOnce } from '#problem/tour';
import { recombined } from '#solver/tours/recombination';

const inOrder = (size) => [...Array(size).keys()];
const swapped = (tour, place) => tour.with(place, tour[place + 1]).with(place + 1, tour[place]);

test('two tours with a slip each give the tour with neither', () => {
  const ring = createProblem(16, (from, to) =>
    Math.min(Math.abs(from - to), 16 - Math.abs(from - to)),
  );
  const [one, other] = [swapped(inOrder(16), 2), swapped(inOrder(16), 9).reverse()];
  expect([one, other, recombined(ring, one, other)].map((tour) => tourCost(ring, tour))).toEqual([
    18, 18, 16,
  ]);
});

test.each(['uniform', 'asymmetric'])(
  'on %s costs the result is a tour, and no dearer than either',
  (kind) => {
    let gains = 0;
    for (let seed = 0; seed < 200; seed++) {
      const [problem, random] = [generate(kind, 24, seed), seededRandom(seed)];
      const slip = (tour) => {
        const from = random.below(22);
        const stretch = tour.slice(from, from + 2 + random.below(random.below(4) ? 2 : 12));
        return tour.toSpliced(from, stretch.length, ...stretch.reverse());
      };
      const [one, other] = [0, 1].map(() => slip(slip(slip(inOrder(24)))));
      const tour = recombined(problem, one, other);
      const gain =
        Math.min(tourCost(problem, one), tourCost(problem, other)) - tourCost(problem, tour);
      expect([visitsEachCityOnce(24, tour), gain >= 0]).toEqual([true, true]);
      gains += Number(gain > 0);
    }
    expect(gains).toBeGreaterThan(20);
  },
);
