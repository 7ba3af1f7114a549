import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { NodeLog, OPEN } from '#problem/node-log';
import { problemFromMatrix } from '#problem/problem';
import { promiseOf } from '#solver/search/node-selection';
import { openNodesAfter } from '#solver/search/open-nodes';
import { complete, solve } from '#solver/solve';
import { optimum } from '../../support/dynamic-programme';
import { newSearch, solved } from '../../support/runs';

const problem = generate('clusters', 11, 4);
const best = optimum(problem);
const plain = { relaxation: 'assignment', upperBounding: 'none' };

async function raced(settings, choices = {}) {
  const search = await newSearch({
    problem,
    method: 'fastest',
    settings: { ...plain, ...settings },
    choices,
  });
  await complete(search.race());
  return search;
}

const MIXES = ['on-selection', 'on-creation'].flatMap((bounding) =>
  ['depth-first', 'best-first', 'mixed'].map((selection) => ({ bounding, selection })),
);

describe.each(MIXES)('$bounding, $selection', (settings) => {
  test('lists first, at every visit, the open node that it goes on to take', async () => {
    const search = await raced(settings);
    const { visits } = search.log;
    expect(visits.length).toBeGreaterThan(20);
    for (let visit = 1; visit < visits.length; visit++) {
      expect(openNodesAfter(search, visit)[0], `visit ${visit}`).toBe(visits.columns.node[visit]);
    }
    expect(openNodesAfter(search, visits.length)).toEqual([]);
  });

  test('has a lower bound that only rises, and ends at the optimum', async () => {
    const { visits } = (await raced(settings)).log;
    const bounds = [...visits.columns.lowerBound.subarray(0, visits.length)];
    expect(bounds).toEqual([...bounds].sort((one, other) => one - other));
    expect(bounds.at(-1)).toBe(best);
  });

  test('ends at the node limit with a true gap', async () => {
    const summary = (
      await raced({ ...settings, upperBounding: 'nearest-neighbour', nodeLimit: 5 })
    ).summary();
    expect(summary).toMatchObject({ status: 'stopped', stoppedBy: 'nodes', nodes: 5 });
    expect(summary.lowerBound).toBeGreaterThanOrEqual(summary.rootBound);
    expect(summary.lowerBound).toBeLessThanOrEqual(best);
    expect(summary.cost).toBeGreaterThanOrEqual(best);
  });
});

test('best first, bounding on creation, branches no node whose bound is above the optimum', async () => {
  const { log } = await raced({ bounding: 'on-creation', selection: 'best-first' });
  const { childCount, bound } = log.visits.slice(0);
  expect(Math.max(...bound.filter((_, visit) => childCount[visit] > 0))).toBeLessThanOrEqual(best);
});

test('the mixed rule ranks by the rise per subtour removed, and last where none is', () => {
  const root = { bound: 100, subtours: 5 };
  expect(promiseOf({ bound: 106, subtours: 2 }, root)).toBe(8);
  expect(promiseOf({ bound: 101, subtours: 5 }, root)).toBe(Infinity);
});

test('a chosen node is taken next, and the optimum stays the same', async () => {
  const settings = { bounding: 'on-selection', selection: 'depth-first' };
  const last = openNodesAfter(await raced(settings), 2).at(-1);
  const steered = await raced(settings, { next: { 2: last } });
  expect(last).toBeGreaterThan(1);
  expect(steered.log.visits.columns.node[2]).toBe(last);
  expect(steered.summary().cost).toBe(best);
});

test('the time limit ends a run with its best tour and a proved bound', async () => {
  let time = 0;
  const settings = { ...plain, upperBounding: 'nearest-neighbour', timeLimit: 0.06 };
  const result = await solve(
    { problem: generate('uniform', 25, 1), method: 'fastest', settings },
    { now: () => (time += 0.25) },
  );
  expect(result).toMatchObject({ status: 'stopped', stoppedBy: 'time' });
  expect(result.tour).toHaveLength(25);
  expect(result.lowerBound).toBeGreaterThan(0);
  expect(result.lowerBound).toBeLessThan(result.cost);
});

test('the memory limit ends a run', async () => {
  const settings = { ...plain, selection: 'best-first', memoryLimit: 1 };
  expect(await solved(generate('uniform', 40, 1), 'fastest', settings)).toMatchObject({
    status: 'stopped',
    stoppedBy: 'memory',
  });
});

test('a given bound in decimals admits a tour of exactly that cost', async () => {
  // 0.29 × 100 is 28.999… in binary.
  const hundredths = problemFromMatrix(
    [
      [0, 9, 10],
      [9, 0, 10],
      [10, 10, 0],
    ],
    { scale: 100 },
  );
  expect((await solved(hundredths, 'fastest', { upperBound: 0.29 })).cost).toBe(29);
  expect((await solved(hundredths, 'fastest', { upperBound: 0.289 })).status).toBe('infeasible');
});

test('a copy of the log built from increments shows the tree as it was at any visit', async () => {
  const search = await newSearch({ problem, method: 'carpaneto-toth' });
  const copy = new NodeLog();
  const seen = [];
  const outcomes = (log, done) =>
    Array.from({ length: log.nodeCount(done) }, (_, node) => log.outcome(node, done));
  while (search.next()) {
    await complete(search.race(() => true));
    copy.extend(search.log.since(copy.nodes.length, copy.visits.length));
    seen.push(outcomes(search.log, search.log.visits.length));
  }
  expect(seen.map((_, visit) => outcomes(copy, visit + 1))).toEqual(seen);
  expect(seen.at(-1)).not.toContain(OPEN);
  expect(copy.improvements).toEqual(search.log.improvements);
});
