// The prose takes its numbers from these facts, but also makes claims about them.
import { describe, expect, test } from 'vitest';
import { NONE } from '#problem/node-log';
import { minimumOneTree } from '#solver/relaxations/one-tree/one-tree';
import { edgeStatesOf } from '#solver/search/subproblem';
import * as bounds from '#lessons/bounds/facts';
import * as branching from '#lessons/branching/facts';
import * as filtering from '#lessons/filtering/facts';
import * as gap from '#lessons/gap/facts';
import * as multipliers from '#lessons/multipliers/facts';
import * as oneTrees from '#lessons/one-trees/facts';
import * as subgradient from '#lessons/subgradient/facts';
import { optimum } from '../support/dynamic-programme';

test('bounds: no tour of a group is below its bound, and one split rules a group out', async () => {
  const facts = await bounds.facts();
  const groups = Object.values(facts.splits).flatMap(({ using, avoiding }) => [using, avoiding]);
  for (const { costs, bound } of [facts.all, ...groups])
    expect(Math.min(...costs)).toBeGreaterThanOrEqual(bound);
  expect(Math.min(...groups.map(({ bound }) => bound))).toBeGreaterThanOrEqual(facts.all.bound);
  expect(groups.some(({ bound }) => bound >= facts.optimum)).toBe(true);
  expect(facts.optimum).toBe(optimum(facts.problem));
  expect(facts.runNodes).toBeGreaterThan(3);
});

test('1-trees: no special city gives a tour, and the judge accepts exactly the 1-trees', async () => {
  const facts = await oneTrees.facts();
  expect(facts.bestBound).toBeLessThan(optimum(facts.problem));
  const edges = [...facts.problem.costs.keys()].filter((edge) => Math.floor(edge / 6) < edge % 6);
  const attempts = Array.from({ length: 2 ** 15 }, (_, set) =>
    oneTrees.judgeAttempt(edges.filter((_, bit) => set & (1 << bit))),
  );
  const accepted = attempts.filter(({ fault }) => !fault);
  // Cayley's 5³ trees of five cities, and 10 pairs of edges at the sixth.
  expect(accepted).toHaveLength(125 * 10);
  expect(Math.min(...accepted.map(({ cost }) => cost))).toBe(facts.bound);
});

test('multipliers: one of them falls short of the optimum, and two reach it', async () => {
  const facts = await multipliers.facts();
  expect([...facts.plain.excess].filter(Boolean).sort()).toEqual([-1, 1]);
  expect(facts.peak).toBeLessThan(facts.optimum);
  expect(Math.max(...facts.heights)).toBe(optimum(facts.problem));
  for (let toll = facts.sweep[0]; toll <= facts.sweep[1]; toll++) {
    expect(Math.min(...facts.lines.map(({ cost, slope }) => cost + slope * toll))).toBe(
      multipliers.treeAt([toll, 0]).bound,
    );
  }
});

test('subgradient: a path that misses is too timid up to α = 1, and overshoots above it', async () => {
  const { map } = await subgradient.facts();
  const paths = Array.from({ length: 16 }, (_, index) =>
    subgradient.pathWith((index + 1) / 4, map.optimum),
  );
  const dips = ({ bounds }) => bounds.some((bound, step) => bound < bounds[step - 1] - 1);
  for (const path of paths.filter(({ endsInTour }) => !endsInTour))
    expect(dips(path), `α = ${path.alpha}`).toBe(path.alpha > 1);
  expect([paths[0], paths[5], paths[15]].map(({ endsInTour }) => endsInTour)).toEqual([
    false,
    true,
    false,
  ]);
});

test('gap: both 1-trees cost the bound, and the ascent nears the programme, short of the optimum', async () => {
  const { problem, pair, bound, larger } = await gap.facts();
  expect(
    pair.map(({ edges }) => edges.reduce((sum, edge) => sum + problem.costs[edge], 0)),
  ).toEqual([3, 3]);
  expect(bound).toBe(3);
  expect(larger.ascent).toBeLessThanOrEqual(larger.programme);
  expect(larger.ascent).toBeGreaterThan(0.999 * larger.programme);
  expect(larger.programme).toBeLessThan(larger.optimum);
});

describe('branching', () => {
  test('the example has its published values, and the two orders differ as the text says', async () => {
    const {
      first,
      stuck,
      withEdge,
      optimum: best,
      depthFirst,
      bestFirst,
      splits,
    } = await branching.facts();
    expect([first, stuck, withEdge, best]).toEqual([196, 201, 226, 207]);
    expect(depthFirst.firstTour).toBeLessThan(bestFirst.firstTour);
    expect(depthFirst.mostOpen).toBeLessThan(bestFirst.mostOpen);
    expect(bestFirst.nodes).toBeLessThan(depthFirst.nodes);
    expect(splits.br6.map(({ forced }) => forced.length)).toEqual([0, 1, 2, 3]);
  });

  test('BR7 grows deepest on the problem first shown', async () => {
    const { searches } = await branching.underEachRule((await branching.facts()).firstSeed);
    const [br6, br7, br8] = searches.map(({ log }) => Math.max(...log.nodes.depth));
    expect(br7).toBeGreaterThan(Math.max(br6, br8));
  });
});

test('filtering: each rise is what a fresh 1-tree gives, and filtering thins the graph and the tree', async () => {
  const { problem, tree, swaps, edgesAfter, edgesBefore, filtered, without } =
    await filtering.facts();
  for (const [key, { inTree, rise }] of Object.entries(swaps)) {
    const constraint = inTree
      ? { forced: [], forbidden: [Number(key)] }
      : { forced: [Number(key)], forbidden: [] };
    expect(minimumOneTree(problem, undefined, edgeStatesOf(problem, false, constraint)).bound).toBe(
      tree.bound + rise,
    );
  }
  expect(edgesAfter).not.toBe(NONE);
  expect(edgesAfter).toBeLessThan(edgesBefore / 4);
  expect(filtered.nodes).toBeLessThan(without.nodes);
});
