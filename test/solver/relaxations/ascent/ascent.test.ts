import { describe, expect, test } from 'vitest';
import { seededRandom } from '#problem/random';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound, rootBound } from '#solver/bound';
import { minimumOneTree } from '#solver/relaxations/one-tree/one-tree';
import { firstCrossover } from '#solver/relaxations/ascent/crossover';
import { minimumTrees, slopeOf, treeAlong } from '#solver/relaxations/ascent/minimum-trees';
import { edgeStatesOf } from '#solver/search/subproblem';
import { complete } from '#solver/solve';
import { watched } from '../../../support/runs';
import { scenarioProblem } from '../../../support/scenarios';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const settings = { relaxation: 'ascent', directions: 'any', upperBounding: 'none' };

test('w is linear along d exactly as far as the first crossover', () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed);
    const problem = scenarioProblem(
      seed % 2 ? 'ties and zeros' : 'costs from 1 to 100',
      9,
      true,
      seed,
    );
    const draw = () => Array.from({ length: 9 }, () => random.below(7) - 3);
    const [start, direction, salesmen] = [draw(), draw(), 1 + (seed % 3)];
    const family = { ...problem, salesmen, edgeStates: edgeStatesOf(problem, false) };
    const at = (distance) => start.map((value, city) => value + distance * direction[city]);
    const bound = (distance) =>
      (salesmen === 1
        ? minimumOneTree(problem, Float64Array.from(at(distance)))
        : minimumTrees(family, at(distance))
      ).bound;
    const trees = minimumTrees(family, start);
    const tree = treeAlong(trees, direction);
    const line = (distance) => trees.bound + distance * slopeOf(tree, direction);
    const crossover = firstCrossover(trees, tree, direction);
    const distance = crossover?.distance ?? 1000;
    expect(distance).toBeGreaterThan(0);
    expect(bound(distance)).toBeCloseTo(line(distance), 8);
    if (crossover) expect(bound(distance + 0.01)).toBeLessThan(line(distance + 0.01) - 0.001);
  }
});

test('on the two triangles the programme proves 3 a maximum, with trees whose excesses cancel', async () => {
  expect(await complete(namedBound(HELD_KARP_GAP, 'ascent'))).toBe(3);
  const { steps, search } = await watched({
    problem: HELD_KARP_GAP,
    method: 'held-karp-1970',
    settings,
  });
  const { shares, lower } = steps.find(({ kind }) => kind === 'maximum-proved');
  const degrees = Array(6).fill(0);
  for (const { weight, edges } of shares)
    for (const edge of edges)
      for (const city of [Math.floor(edge / 6), edge % 6]) degrees[city] += weight;
  for (const degree of degrees) expect(degree).toBeCloseTo(2, 9);
  expect([lower, search.summary().cost]).toEqual([3, 4]);
});

test('the ascent rises to the subtour LP', async () => {
  for (let seed = 0; seed < 8; seed++) {
    const problem = scenarioProblem(
      seed % 2 ? 'clusters' : 'points in the plane',
      10 + seed,
      true,
      seed,
    );
    const exact = await complete(namedBound(problem, 'subtour-lp'));
    expect(await complete(namedBound(problem, 'ascent'))).toBeCloseTo(exact, 4);
  }
});

test('every direction that the programme gives raises w', async () => {
  const problem = scenarioProblem('clusters', 11, true, 1);
  const changes = { ...settings, patience: 1, rootIterations: 25, nodeLimit: 1 };
  const { steps } = await watched({ problem, method: 'held-karp-1970', settings: changes });
  expect(steps.filter(({ kind }) => kind === 'direction-solved').length).toBeGreaterThan(3);
  for (const { bound, previous, distance, slope } of steps.filter(({ kind }) => kind === 'moved')) {
    expect(bound).toBeGreaterThan(previous);
    expect(bound).toBeCloseTo(previous + distance * slope, 8);
  }
});

test('looking for each direction from zero, as the paper does, jams below the maximum', async () => {
  const problem = scenarioProblem('points in the plane', 14, true, 1);
  const bound = (keepDirection) =>
    complete(rootBound(problem, { ...settings, keepDirection, rootIterations: 300 }));
  expect(await bound(false)).toBeLessThan((await bound(true)) - 1);
});

test('it says so when it stops at its cap, and only then', async () => {
  const problem = scenarioProblem('points in the plane', 14, true, 1);
  const caveats = [];
  const bound = (more) =>
    complete(rootBound(problem, { ...settings, ...more }, (text) => caveats.push(text)));
  const best = await bound({});
  expect(caveats).toEqual([]);
  expect(await bound({ rootIterations: 3 })).toBeLessThan(best);
  expect(caveats).toEqual([expect.stringMatching(/cap of 3 iterations/)]);
});

describe.skipIf(!TSPLIB_DIR)('with TSPLIB', () => {
  test.each(['gr17.tsp', 'bays29.tsp'])('the ascent reaches the subtour LP of %s', async (file) => {
    expect(await complete(namedBound(tsplibProblem(file), 'ascent'))).toBeCloseTo(
      REFERENCE[file].subtourLp,
      3,
    );
  });
});
