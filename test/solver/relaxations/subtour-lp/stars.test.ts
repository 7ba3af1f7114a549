import { expect, test } from 'vitest';
import { leastCrossings } from '#checker/cuts';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { starCut, starOf, starOfComb, violation } from '#solver/edge-lp/cut';
import { specimensOf } from '#solver/edge-lp/shown-cut';
import { Support } from '#solver/edge-lp/support';
import { tightened } from '#solver/relaxations/subtour-lp/separation/combs';
import { starCuts } from '#solver/relaxations/subtour-lp/separation/stars';
import { complete } from '#solver/solve';
import { coefficient } from '../../../support/dominoes';
import { optimum } from '../../../support/dynamic-programme';
import { proved } from '../../../support/proofs';
import { solved } from '../../../support/runs';
import { streets, threePaths, threeRows } from '../../../support/stars';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

test('a blossom at the end of three paths grows into a star that every tour obeys, and some only just', async () => {
  const { paths, edges } = threePaths(4);
  const support = new Support(
    12,
    edges.map(([one, other, weight]) => ({ one, other, weight })),
  );
  const blossom = {
    handle: paths.map(([first]) => first),
    teeth: paths.map((path) => path.slice(0, 2)),
  };
  const [star] = await complete(starCuts(support, [starOfComb(blossom)], seededRandom(1)));
  expect(star.handles).toBeGreaterThan(2);
  // Each handle is crossed 3 times, where it wants 4.
  expect(violation(support, star)).toBe(star.handles);
  expect(optimum(createProblem(12, (from, to) => coefficient(star, from, to)))).toBe(star.least);
});

test('a star that is tightened or grown anew at another point is lighter there, and holds for every tour', async () => {
  const { paths, edges } = threePaths(4);
  const upTo = (end) => paths.flatMap((path) => path.slice(0, end));
  const seed = {
    handles: [upTo(1), upTo(1).concat(paths[0][1]), upTo(3)],
    teeth: paths,
    weights: [1, 2, 2],
  };
  const made = { tightened: 0, grown: 0 };
  for (let trial = 1; trial <= 40; trial++) {
    const random = seededRandom(trial);
    const names = Array.from({ length: 12 }, (_, city) => city);
    const [first, second] = [random.below(12), random.below(12)];
    [names[first], names[second]] = [second, first];
    const support = new Support(
      12,
      edges.map(([one, other, weight]) => ({ one: names[one], other: names[other], weight })),
    );
    const lighter = tightened(support, [seed]);
    const grown = await complete(starCuts(support, [seed], random));
    for (const cut of lighter)
      expect(violation(support, cut)).toBeGreaterThan(violation(support, starCut(seed)));
    for (const cut of grown) expect(violation(support, cut)).toBeGreaterThan(0);
    for (const cut of [...lighter, ...grown]) {
      const fewest = optimum(createProblem(12, (from, to) => coefficient(cut, from, to)));
      expect(fewest).toBeGreaterThanOrEqual(cut.least);
      const { handles, teeth } = starOf(cut);
      const fromOne = (sets) => sets.map((set) => set.map((city) => city + 1));
      expect(leastCrossings(12, { handles: fromOne(handles), teeth: fromOne(teeth) })).toBe(
        cut.least,
      );
    }
    made.tightened += lighter.length;
    made.grown += grown.length;
  }
  expect(Math.min(made.tightened, made.grown)).toBeGreaterThan(5);
});

test('three rows of cities are proved with stars, and the proof holds', async () => {
  const problem = threeRows();
  const { proof, verdict } = await proved({
    problem,
    method: 'crowder-padberg',
    settings: { cuts: 'all' },
  });
  expect(verdict).toMatchObject({
    holds: true,
    cost: (await solved(problem, 'volgenant-jonker')).cost,
  });
  expect(proof.cuts.some((cut) => cut.handles)).toBe(true);
});

test('stars that grow from stars close a grid of streets at the root', async () => {
  const problem = streets(4, 5);
  const { nodes, cost } = await solved(problem, 'fastest');
  expect(nodes).toBe(1);
  expect((await proved({ problem, method: 'fastest' })).verdict).toMatchObject({
    holds: true,
    cost,
  });
});

test.skipIf(!TSPLIB_DIR)('the proof of gr96 holds, with stars and dominoes', async () => {
  const { proof, verdict } = await proved({
    problem: tsplibProblem('gr96.tsp'),
    method: 'fastest',
  });
  expect(verdict).toMatchObject({ holds: true, cost: REFERENCE['gr96.tsp'].optimum });
  expect(['handles', 'halves'].map((field) => proof.cuts.some((cut) => cut[field]))).toEqual([
    true,
    true,
  ]);
});

test('a round shows its simplest star and a domino cut, however late they come', () => {
  const sets = (count) => Array.from({ length: count }, (_, city) => [city, city + 1]);
  const subtour = { sets: sets(1) };
  const star = (handles) => ({ sets: sets(handles + 3), handles });
  const domino = { sets: sets(4), halves: sets(6) };
  const cuts = [subtour, subtour, star(7), subtour, star(32), domino, star(2)];
  expect([...specimensOf(cuts, 4)].sort()).toEqual([0, 1, 5, 6]);
  expect([...specimensOf(Array(9).fill(subtour), 4)]).toEqual([0, 1, 2, 3]);
});
