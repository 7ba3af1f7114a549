import { describe, expect, test } from 'vitest';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound } from '#solver/bound';
import { minimumArborescence, pricesInto } from '#solver/relaxations/one-arborescence/edmonds';
import { complete } from '#solver/solve';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const size = 6;
const reachesRoot = (parents) =>
  parents.every((_, start) => parents.reduce((city) => parents[city], start) === 0);
const ARBORESCENCES = Array.from({ length: size ** (size - 1) }, (_, code) =>
  Array.from({ length: size }, (_, city) => city && Math.floor(code / size ** (city - 1)) % size),
).filter(reachesRoot);

test('Edmonds’ algorithm agrees with enumeration, and its prices are an optimal dual', () => {
  let deepest = 0;
  for (let seed = 0; seed < 220; seed++) {
    const { costs, name } = scenarioProblem(
      Object.keys(SCENARIOS)[seed % 11],
      size,
      seed % 2 === 0,
      seed,
    );
    const costOf = (parents) =>
      parents.reduce((sum, from, to) => (to ? sum + costs[from * size + to] : 0), 0);
    const best = Math.min(...ARBORESCENCES.map(costOf));
    const into = costs.map((_, arc) => costs[(arc % size) * size + Math.floor(arc / size)]);
    const found = minimumArborescence(size, into);
    expect(found === undefined, name).toBe(best === Infinity);
    if (!found) continue;
    const parents = [0, ...found.entering.slice(1, size).map((arc) => Math.floor(arc / size))];
    const prices = found.sets.reduce((sum, { price }) => sum + price, 0);
    expect([reachesRoot(parents), costOf(parents), prices], name).toEqual([true, best, best]);
    for (let to = 1; to < size; to++) {
      const reduced = pricesInto(size, found.sets, to).map(
        (price, from) => costs[from * size + to] - price,
      );
      expect([Math.min(...reduced), reduced[parents[to]]], name).toEqual([0, 0]);
    }
    deepest = Math.max(deepest, found.sets.length - size);
  }
  expect(deepest).toBe(size - 2);
});

test('the Lagrangean bound is 3 on the two triangles', async () => {
  expect(await complete(namedBound(HELD_KARP_GAP, 'one-arborescence'))).toBeCloseTo(3, 6);
});

describe.skipIf(!TSPLIB_DIR)('with TSPLIB', () => {
  test.each(['bays29.tsp', 'br17.atsp', 'ftv35.atsp'])(
    'it nears the subtour LP of %s from below',
    async (file) => {
      const share =
        (await complete(namedBound(tsplibProblem(file), 'one-arborescence'))) /
        REFERENCE[file].subtourLp;
      expect(share).toBeGreaterThan(0.9995);
      expect(share).toBeLessThan(1 + 1e-6);
    },
  );
});
