import { describe, expect, test } from 'vitest';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { combCut, starOfComb, subtourCut, violation } from '#solver/edge-lp/cut';
import { blossoms } from '#solver/edge-lp/blossoms';
import {
  nearStars,
  plainBlossoms,
  shrunkCombs,
  tightened,
} from '#solver/relaxations/subtour-lp/separation/combs';
import { dominoCuts } from '#solver/relaxations/subtour-lp/separation/dominoes/index';
import { Shrunk } from '#solver/relaxations/subtour-lp/separation/shrinking';
import { violatedSets } from '#solver/relaxations/subtour-lp/separation/subtours';
import { Tightener } from '#solver/relaxations/subtour-lp/separation/tightening';
import { Support } from '#solver/edge-lp/support';
import { complete } from '#solver/solve';
import { optimum } from '../../../support/dynamic-programme';

const SIZE = 10;
const CITIES = [...Array(SIZE).keys()];
const SUBSETS = Array.from({ length: 2 ** (SIZE - 1) - 1 }, (_, index) =>
  CITIES.filter((city) => ((index + 1) >> city) & 1),
);

function graphOf(size, triples) {
  return new Support(
    size,
    triples.map(([one, other, weight]) => ({ one, other, weight })),
  );
}

/** Degree 2 everywhere: a tour, with value moved again and again round alternating 4-cycles. */
function randomPoint(seed) {
  const random = seededRandom(seed);
  const x = CITIES.map((from) =>
    CITIES.map((to) => Number([1, SIZE - 1].includes(Math.abs(from - to)))),
  );
  for (let moves = 2 + (seed % 9); moves > 0;) {
    const [a, b, c, d] = [0, 0, 0, 0].map(() => random.below(SIZE));
    const room = Math.min(
      x[a][b],
      x[c][d],
      1 - x[b][c],
      1 - x[d][a],
      [0.25, 0.5, 0.5, 1][random.below(4)],
    );
    if (new Set([a, b, c, d]).size < 4 || room === 0) continue;
    for (const [from, to, sign] of [
      [a, b, -1],
      [c, d, -1],
      [b, c, 1],
      [d, a, 1],
    ])
      x[to][from] = x[from][to] += sign * room;
    moves--;
  }
  return graphOf(
    SIZE,
    CITIES.flatMap((from) =>
      CITIES.filter((to) => from < to && x[from][to] > 0).map((to) => [from, to, x[from][to]]),
    ),
  );
}

function across({ edges }, set) {
  return edges
    .filter(({ one, other }) => set.includes(one) !== set.includes(other))
    .map(({ weight }) => weight);
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** The least Σ_F (1 − x) + Σ x over odd sets F, by recursion on the parity of F. */
function blossomSide(values) {
  return values.reduce(
    ([even, odd], x) => [Math.min(even + x, odd + 1 - x), Math.min(odd + x, even + 1 - x)],
    [0, Infinity],
  )[1];
}

/** The fewest crossings that any tour makes, by dynamic programming. */
function fewestCrossings(size, { sets }) {
  return optimum(
    createProblem(
      size,
      (from, to) => sets.filter((set) => set.includes(from) !== set.includes(to)).length,
    ),
  );
}

const POINTS = Array.from({ length: 600 }, (_, seed) => randomPoint(seed)).map((support) => ({
  support,
  leastCut: Math.min(...SUBSETS.map((set) => total(across(support, set)))),
  leastBlossom: Math.min(...SUBSETS.map((set) => blossomSide(across(support, set)))),
}));

test('a subtour cut is found exactly when enumeration finds one', async () => {
  for (const { support, leastCut } of POINTS) {
    const sets = violatedSets(Shrunk.whole(support).safely());
    expect(sets.length > 0).toBe(leastCut < 2);
    for (const set of sets) {
      expect(violation(support, subtourCut(SIZE, set))).toBeGreaterThan(0);
      expect(set.length).toBeLessThan(SIZE);
    }
  }
  expect(POINTS.filter(({ leastCut }) => leastCut > 0 && leastCut < 2).length).toBeGreaterThan(50);
});

test('the most violated blossom is the one that enumeration finds', async () => {
  for (const { support, leastBlossom } of POINTS) {
    const found = await complete(blossoms(support, 1));
    const worst = Math.max(
      0,
      ...found.map((blossom) => violation(support, combCut(SIZE, blossom))),
    );
    expect(worst).toBe(Math.max(0, 1 - leastBlossom));
  }
  expect(POINTS.filter(({ leastBlossom }) => leastBlossom < 1).length).toBeGreaterThan(10);
});

test('shrinking paths and parting teeth loses no blossom, once the subtour cuts hold', async () => {
  const connected = POINTS.filter(({ leastCut }) => leastCut >= 2);
  for (const { support, leastBlossom } of connected) {
    const cuts = await complete(plainBlossoms(support, Shrunk.whole(support).shortened()));
    expect(cuts.some((cut) => violation(support, cut) > 0)).toBe(leastBlossom < 1);
  }
  expect(connected.filter(({ leastBlossom }) => leastBlossom < 1).length).toBeGreaterThan(2);
});

test('every comb that the heuristics propose holds for every tour', async () => {
  const seen = new Map();
  for (const [seed, { support }] of POINTS.entries()) {
    const known = [...seen.values()].slice(-3);
    const random = seededRandom(seed);
    const tighter = tightened(support, nearStars(support, known, 3, random));
    for (const cut of [...tighter, ...(await complete(shrunkCombs(support, known, 4, random)))])
      seen.set(cut.key, cut);
  }
  for (const cut of seen.values())
    expect(fewestCrossings(SIZE, cut)).toBeGreaterThanOrEqual(cut.least);
  expect(seen.size).toBeGreaterThan(50);
});

describe('two half triangles, with one corner and its opposite each blown up into a pair', () => {
  // Cities 0 and 6 act as one corner, and 3 and 7 as the opposite one. No blossom is broken.
  const support = graphOf(8, [
    [0, 1, 0.5],
    [6, 2, 0.5],
    [1, 2, 0.5],
    [0, 6, 1],
    [3, 4, 0.5],
    [7, 5, 0.5],
    [4, 5, 0.5],
    [3, 7, 1],
    [0, 3, 0.5],
    [6, 7, 0.5],
    [1, 4, 1],
    [2, 5, 1],
  ]);

  test('break a comb and no blossom', async () => {
    expect(await complete(blossoms(support, 1))).toEqual([]);
    const combs = await complete(shrunkCombs(support, [], 20, seededRandom(1)));
    expect(Math.max(...combs.map((cut) => violation(support, cut)))).toBe(1);
  });

  test('break a domino-parity cut by as much', async () => {
    const cuts = await complete(dominoCuts(Shrunk.whole(support), 8, 40));
    expect(Math.max(...cuts.map((cut) => violation(support, cut)))).toBe(1);
  });

  test('tightening grows a tooth until the comb is broken', () => {
    const loose = {
      handle: [0, 6, 1, 2],
      teeth: [
        [0, 3],
        [1, 4],
        [2, 5],
      ],
    };
    expect(violation(support, combCut(8, loose))).toBe(0);
    const { teeth } = new Tightener(support).tighten(starOfComb(loose));
    expect(teeth[0]).toEqual([0, 3, 6, 7]);
  });
});
