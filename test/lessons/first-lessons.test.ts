// The prose takes its numbers from these facts, but also makes claims about them.
import { describe, expect, test } from 'vitest';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import { SIX_CITIES } from '#lessons/shared/solving/problems';
import { solved } from '#lessons/shared/solving/solving';
import { after, judged } from '#lessons/shared/solving/stands';
import * as kilter from '#lessons/out-of-kilter/facts';
import * as bounds from '#lessons/bounds/facts';
import * as branching from '#lessons/branching/facts';
import * as filtering from '#lessons/filtering/facts';
import * as gap from '#lessons/gap/facts';
import * as multipliers from '#lessons/multipliers/facts';
import * as oneTrees from '#lessons/one-trees/facts';
import * as subgradient from '#lessons/subgradient/facts';
import { edgesOf } from '../support/by-hand';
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

test('1-trees: no special city gives a tour, and on level costs the judge takes the dearest 1-tree', async () => {
  const { problem, bestBound, level, blank } = await oneTrees.facts();
  expect(bestBound).toBeLessThan(optimum(problem));
  const move = { kind: 'tree', edges: edgesOf(problem, '1-5 1-6 2-5 2-6 2-4 3-6') };
  expect((await judged(level, move)).state.solution).toHaveLength(6);
  expect((await judged(blank, move)).refusal.code).toBe('lighter-edge');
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

test('subgradient: α = 1 proves the tour at step 3, and only the extremes fail', () => {
  const paths = Array.from({ length: 12 }, (_, index) => subgradient.pathWith((index + 1) / 4, 97));
  expect(paths[3]).toMatchObject({ bounds: [81, 96, 96, 97], proves: true });
  expect(paths.filter(({ proves }) => !proves).map(({ alpha }) => alpha)).toEqual([
    0.25, 0.5, 2.5, 2.75, 3,
  ]);
});

test('subgradient: the rules end level, volume soonest and Volgenant–Jonker last', async () => {
  const shares = [];
  for (const kind of ['uniform', 'clusters']) {
    const { problem, rules, heldKarpBound, optimum: best } = await subgradient.race(kind);
    const [heldKarp, jonker, volume] = rules.map(({ bests }) => bests.map((bound) => bound / best));
    expect(volume.length).toBeLessThan(heldKarp.length);
    expect(heldKarp.length).toBeLessThan(jonker.length);
    for (const other of [jonker, volume]) expect(other.at(-1)).toBeCloseTo(heldKarp.at(-1), 2);
    expect(heldKarp.at(-1)).toBeCloseTo(heldKarpBound / best, 2);
    const shown = (bound) => ((100 * bound) / best).toFixed(1);
    expect(shown(heldKarpBound)).toBe(shown(await complete(namedBound(problem, 'subtour-lp'))));
    shares.push(heldKarp);
  }
  const [scattered, clustered] = shares;
  for (const place of [0, 20, 50]) expect(clustered[place]).toBeLessThan(scattered[place]);
  expect(clustered.at(-1)).toBeGreaterThan(scattered.at(-1));
});

test('the 1970 example has its published values, in the exercise as in the run', async () => {
  const facts = await kilter.facts();
  const { start, stuck, withEdge, children, marginalCosts, distance } = facts;
  expect([start.state.value, stuck, withEdge, facts.optimum]).toEqual([196, 201, 226, 207]);
  expect(children[edgesOf(start.problem, '2-3')[0]]).toEqual([226, 207]);
  expect([distance, ...marginalCosts.slice(0, 2)]).toEqual([5, 5, 11]);
  const running = {
    problem: SIX_CITIES,
    method: 'held-karp-1970',
    settings: { upperBounding: 'none' },
  };
  expect(await solved(running)).toMatchObject({ nodes: 1 });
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
  test('the children have their bounds, and the two orders differ as the text says', async () => {
    const { depthFirst, bestFirst, splits, homework } = await branching.facts();
    expect(splits.br7.map(({ bound }) => bound)).toEqual([94, 81]);
    expect(await solved(homework)).toMatchObject({ cost: 113, nodes: 4 });
    expect(depthFirst.firstTour).toBeLessThan(bestFirst.firstTour);
    expect(depthFirst.mostOpen).toBeLessThan(bestFirst.mostOpen);
    expect(bestFirst.nodes).toBeLessThan(depthFirst.nodes);
    expect(splits.br6.map(({ forced }) => forced.length)).toEqual([0, 1, 2]);
  });

  test('each child is drawn with a 1-tree that obeys it, and adds up to its bound', async () => {
    const { splits } = await branching.facts();
    for (const { tree, forced, forbidden, bound } of Object.values(splits).flat()) {
      expect(tree).toHaveLength(6);
      expect(tree).toEqual(expect.arrayContaining([...forced]));
      expect(tree.filter((edge) => forbidden.includes(edge))).toEqual([]);
      expect(tree.reduce((sum, edge) => sum + SIX_CITIES.costs[edge], 0)).toBe(bound);
    }
  });

  test('BR7 grows deepest on the problem first shown', async () => {
    const { searches } = await branching.underEachRule(0);
    const [br6, br7, br8] = searches.map(({ log }) => Math.max(...log.nodes.depth));
    expect(br7).toBeGreaterThan(Math.max(br6, br8));
  });
});

test('filtering: an edge between round cities can be forced, and filtering thins the graph and the tree', async () => {
  const { weighed, edgesAfter, edgesBefore, filtered, without } = await filtering.facts();
  const exchange = { kind: 'exchange', edges: edgesOf(weighed.problem, '5-6'), values: [9] };
  const forced = await after(weighed, exchange, { kind: 'verdict', option: 'force' });
  expect([forced.state.value, forced.upperBound]).toEqual([88, 97]);
  expect(edgesAfter).toBe(39);
  expect(edgesAfter).toBeLessThan(edgesBefore / 4);
  expect(filtered.nodes).toBeLessThan(without.nodes);
});
