import { describe, expect, it } from 'vitest';
import { DEFAULT_EXAMPLE, EXAMPLES, FIRST_PROOF } from '#problem/examples';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import { optimum } from '../support/dynamic-programme';
import { momentsOf, solved, watched } from '../support/runs';

async function run(id) {
  const example = EXAMPLES.find((known) => known.id === id);
  const problem = example.problem();
  const { search, steps } = await watched({ ...example, problem });
  return {
    ...search.summary(),
    problem,
    log: search.log,
    of: (kind) => steps.filter((step) => step.kind === kind),
    bound: (relaxation) => complete(namedBound(problem, relaxation)),
  };
}

describe('each example shows what it says', () => {
  it('opens on a poor tour, a bound that rises at once, a real gap and a small tree', async () => {
    const { log, cost, bound, problem, of } = await run(DEFAULT_EXAMPLE.id);
    expect([DEFAULT_EXAMPLE.title, cost]).toEqual([`${problem.size} cities`, optimum(problem)]);
    expect(log.visits.columns.bestCost[0]).toBeGreaterThan(1.05 * cost);
    const bounds = of('tree-found').map((step) => step.bound);
    for (const index of [1, 2, 3, 4, 5]) expect(bounds[index]).toBeGreaterThan(bounds[index - 1]);
    expect(log.visits.columns.iterations[1]).toBe(12);
    expect(Math.ceil(await bound('subtour-lp'))).toBeLessThan(cost);
    expect(log.nodes.length).toBe(9);
    // Play shows two steps a second.
    const seconds = (await momentsOf({ ...DEFAULT_EXAMPLE, problem }, 'iteration')).length / 2;
    expect(seconds).toBeGreaterThan(45);
    expect(seconds).toBeLessThan(75);
  });

  it('has a visible ascent, then a tree of 7 to 25 nodes', async () => {
    const { nodes, log, cost, rootBound, bound, problem } = await run(FIRST_PROOF.id);
    expect(FIRST_PROOF.title).toBe(`${problem.size} cities`);
    expect(rootBound - (await bound('one-tree'))).toBeGreaterThan(0.08 * cost);
    expect(nodes).toBeGreaterThanOrEqual(7);
    expect(log.nodes.length).toBeLessThanOrEqual(25);
    expect(log.visits.columns.childCount[1]).toBeLessThanOrEqual(4);
  });

  it('has an ascent that ends in a better tour', async () => {
    const { nodes, cost, iterations, of, problem } = await run('ascent-to-tour');
    expect([nodes, cost]).toEqual([1, optimum(problem)]);
    expect(of('tour-found').at(-1).source).toBe('relaxation');
    expect(iterations).toBeGreaterThan(5);
  });

  it('has a gap that no multipliers close', async () => {
    const { nodes, cost, bound, problem } = await run('three-rows');
    expect(cost).toBe(optimum(problem));
    expect(await bound('subtour-lp')).toBeLessThan(cost - 5);
    expect(nodes).toBeGreaterThan(1);
  });

  it('filters nine edges in ten at the root', async () => {
    const { nodes, log, problem } = await run('filtering');
    expect((problem.size * (problem.size - 1)) / 2).toBe(780);
    expect(nodes).toBeGreaterThan(1);
    expect(log.visits.columns.edgesLeft[1]).toBeLessThanOrEqual(78);
  });

  it('stalls on clusters, where the fastest method does not', async () => {
    const { rootBound, bound, problem } = await run('clusters');
    const exact = await bound('subtour-lp');
    expect(rootBound).toBeLessThan(0.96 * exact);
    expect((await solved(problem, 'fastest')).rootBound).toBeGreaterThan(exact - 1);
  });

  it('loses half the assignment bound to 2-cycles', async () => {
    const { cost, bound, problem } = await run('close-pairs');
    const twins = Array.from({ length: 12 }, (_, city) => problem.costs[city * 12 + (city ^ 1)]);
    expect(await bound('assignment')).toBe(twins.reduce((sum, each) => sum + each));
    expect(await bound('assignment')).toBeLessThan(cost / 2);
  });

  it('has an assignment bound within 5% on asymmetric costs', async () => {
    const { cost, bound, problem } = await run('one-way');
    expect([problem.symmetric, cost]).toEqual([false, optimum(problem)]);
    expect(await bound('assignment')).toBeGreaterThan(0.95 * cost);
  });

  it('replaces a slack cutset, and ends at the root', async () => {
    const { nodes, of } = await run('slack-cutset');
    expect(nodes).toBe(1);
    expect(of('replaced')[0].replacements[0].kind).toBe('cutset');
  });

  it('branches with BR9', async () => {
    expect((await run('conditional-bounds')).of('arcs-of-tour-chosen')).not.toEqual([]);
  });

  it('needs blossoms after the subtour cuts, and no branching', async () => {
    const { nodes, cost, bound, of } = await run('cutting-planes');
    expect(nodes).toBe(1);
    expect(await bound('subtour-lp')).toBeLessThan(cost - 1);
    expect(of('cut-found').map(({ cut }) => cut.kind)).toEqual(
      expect.arrayContaining(['subtour', 'blossom']),
    );
  });

  it('has a graph whose lack of a tour takes a search', async () => {
    const { status, nodes, bound, problem } = await run('petersen');
    expect([status, optimum(problem)]).toEqual(['infeasible', Infinity]);
    expect(await bound('subtour-lp')).toBeLessThan(Infinity);
    expect(nodes).toBeGreaterThan(1);
  });

  it('measures the capitals in kilometres', async () => {
    const { status, problem } = await run('capitals');
    const [london, paris] = ['London', 'Paris'].map((name) => problem.names.indexOf(name));
    expect(status).toBe('optimal');
    expect(Math.abs(problem.costs[london * problem.size + paris] - 344)).toBeLessThan(3);
  });

  it.each([
    ['held-karp-example', [196, 201, 207], 207],
    ['held-karp-gap', [3], 4],
    ['subgradient-example', [21, 24], 24],
    ['little-example', [48, 49, 51, 56, 63], 63],
    ['balas-christofides-example', [17, 26], 26],
  ])('passes through the published bounds of %s', async (id, bounds, best) => {
    const example = EXAMPLES.find((known) => known.id === id);
    const { search, steps } = await watched({ ...example, problem: example.problem() });
    expect(steps.map(({ bound }) => bound)).toEqual(expect.arrayContaining(bounds));
    expect(search.summary().cost).toBe(best);
  });
});
