import { describe, expect, test } from 'vitest';
import { endsOf } from '#problem/edges';
import { generate } from '#problem/generators';
import { tourEdges } from '#problem/tour';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound, rootBound } from '#solver/bound';
import { wheels } from '#solver/relaxations/column-generation/columns';
import { complete } from '#solver/solve';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const relaxation = 'column-generation';
const bound = (problem, id) => complete(namedBound(problem, id));

/** Column generation meets the subtour LP, and each ascent comes up to it from below. */
async function expectTheorem2(problem) {
  const exact = await bound(problem, 'subtour-lp');
  expect(await bound(problem, relaxation), problem.name).toBeCloseTo(exact, 3);
  const start = await bound(problem, 'one-tree');
  for (const ascent of ['ascent', 'held-karp']) {
    const reached = await bound(problem, ascent);
    expect(reached, `${ascent}, ${problem.name}`).toBeLessThanOrEqual(exact + 1e-6);
    expect(exact - reached, `${ascent}, ${problem.name}`).toBeLessThanOrEqual(
      0.1 * (exact - start) + 1e-6,
    );
  }
  return exact;
}

describe('Held and Karp’s Theorem 2', () => {
  test.each(['uniform', 'clusters', 'symmetric'])('holds on %s problems', async (kind) => {
    for (let seed = 1; seed <= 4; seed++) await expectTheorem2(generate(kind, 8 + 3 * seed, seed));
  });

  test.each(Object.keys(SCENARIOS))('holds with and without smoothing: %s', async (scenario) => {
    for (let seed = 0; seed < 4; seed++) {
      const problem = scenarioProblem(scenario, 10, true, seed);
      const settings = { relaxation, upperBounding: 'none', smoothing: seed % 2 ? 0.8 : 0 };
      expect(await complete(rootBound(problem, settings)), problem.name).toBeCloseTo(
        await bound(problem, 'subtour-lp'),
        1,
      );
    }
  });

  test.skipIf(!TSPLIB_DIR).each(['gr17.tsp', 'bays29.tsp'])(
    'holds on %s (skipped without TSPLIB_DIR)',
    async (file) => {
      expect(await expectTheorem2(tsplibProblem(file))).toBeCloseTo(REFERENCE[file].subtourLp, 6);
    },
  );

  test('leaves a gap on the two triangles: 3 against a tour of 4', async () => {
    for (const id of [relaxation, 'subtour-lp', 'ascent', 'held-karp'])
      expect(await bound(HELD_KARP_GAP, id), id).toBeCloseTo(3, 6);
    expect((await solved(HELD_KARP_GAP, 'fastest', { relaxation })).cost).toBe(4);
  });
});

test.each([3, 4, 6, 11])('the wheels of %i cities are 1-trees whose degrees average 2', (size) => {
  const columns = wheels(generate('uniform', size, 1));
  expect(columns.map(({ edges, excess }) => [new Set(edges).size, excess[0]])).toEqual(
    Array(size - 1).fill([size, 0]),
  );
  for (let city = 0; city < size; city++)
    expect(columns.reduce((sum, { excess }) => sum + excess[city], 0)).toBe(0);
});

test('each master is a mixture with degrees 2, and no dearer than the last', async () => {
  const problem = generate('uniform', 12, 2);
  const { steps } = await watched({
    problem,
    method: 'fastest',
    settings: { relaxation, nodeLimit: 1, upperBounding: 'none' },
  });
  const masters = steps.filter(({ kind }) => kind === 'master-solved');
  expect(masters.length).toBeGreaterThan(20);
  for (const [index, { cost, state }] of masters.entries()) {
    expect(cost).toBeLessThanOrEqual((masters[index - 1]?.cost ?? Infinity) + 1e-6);
    expect(state.basis.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 6);
    for (let city = 0; city < 12; city++) {
      const atCity = state.values.filter((_, at) =>
        [state.solution[at] % 12, Math.floor(state.solution[at] / 12)].includes(city),
      );
      expect(atCity.reduce((sum, value) => sum + value, 0)).toBeCloseTo(2, 4);
    }
  }
});

test('says so when it stops at its cap', async () => {
  const caveats = [];
  const settings = { relaxation, upperBounding: 'none', mostColumns: 20 };
  await complete(rootBound(generate('uniform', 30, 1), settings, (text) => caveats.push(text)));
  expect(caveats).toEqual([expect.stringMatching(/cap of 20/)]);
});

describe('eliminating cities', () => {
  const atRoot = (problem, settings) =>
    watched({
      problem,
      method: 'fastest',
      settings: { relaxation, upperBounding: 'none', smoothing: 0.8, nodeLimit: 1, ...settings },
    });

  test('fixes each city by its two heaviest edges, and ends in a good tour that keeps them', async () => {
    for (const problem of [HELD_KARP_GAP, generate('uniform', 24, 4)]) {
      const { steps, search } = await atRoot(problem);
      const { tour, cost, source } = steps.find(({ kind }) => kind === 'tour-found');
      expect(source).toBe('elimination');
      const optimum = (await solved(problem, 'held-karp')).cost;
      expect(cost).toBeLessThanOrEqual(1.05 * optimum);
      expect(search.summary().lowerBound).toBeLessThanOrEqual(optimum);
      const rounds = steps.filter(({ kind }) => kind === 'cities-eliminated');
      expect(rounds.length).toBeGreaterThan(0);
      for (const { eliminated, trial } of rounds) {
        for (const { city, edges, values } of eliminated) {
          const atCity = trial.values.filter((_, at) =>
            endsOf(problem.size, trial.solution[at]).includes(city),
          );
          atCity.sort((one, other) => other - one);
          values.forEach((value, place) => expect(value).toBeCloseTo(atCity[place], 5));
          expect(tourEdges(problem.size, tour, false)).toEqual(expect.arrayContaining(edges));
        }
      }
    }
  });

  test('can be switched off, and then the root has no tour', async () => {
    const { search } = await atRoot(generate('uniform', 24, 4), { elimination: 'never' });
    expect(search.summary().tour).toBeNull();
  });
});
