import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { OPEN } from '#problem/node-log';
import { seededRandom } from '#problem/random';
import { BUDGET, shownNodes } from '#views/search-tree/folding';
import { columnLayout, flushLayout, tidyLayout } from '#views/search-tree/layout';
import { neighbour, tourVisit } from '#views/search-tree/navigation';
import { subtreesAt } from '#views/search-tree/subtrees';
import { madeUpLog, treeOf } from '../../support/trees';

const problem = generate('symmetric', 10, 2);
const binary = (levels) => madeUpLog((depth) => (depth < levels - 1 ? 2 : 0));
const large = binary(17);
const accountedFor = (shown) => shown.reduce((sum, { fold }) => sum + (fold?.size ?? 1), 0);

describe('subtree totals', () => {
  test.each(['on-selection', 'on-creation'])(
    'equal a plain count, in whatever order moments are asked for, when bounding %s',
    async (bounding) => {
      const { log } = await treeOf({ problem, method: 'eastman', settings: { bounding } });
      expect(log.nodes.length).toBeGreaterThan(10);
      const random = seededRandom(1);
      for (let round = 0; round < 40; round++) {
        const done = random.below(log.visits.length + 1);
        const nodes = Array.from({ length: log.nodeCount(done) }, (_, node) => node);
        const { size, open, height } = subtreesAt(log, done);
        const { depth } = log.nodes.columns;
        for (const node of nodes) {
          const below = nodes.filter((other) => log.path(other).includes(node));
          expect([size[node], open[node], height[node]]).toEqual([
            below.length,
            below.filter((other) => log.outcome(other, done) === OPEN).length,
            Math.max(...below.map((other) => depth[other])) - depth[node],
          ]);
        }
      }
    },
  );
});

describe('folding', () => {
  test('leaves a small tree alone', () => {
    const log = binary(8);
    expect(shownNodes(log, log.visits.length)).toHaveLength(255);
  });

  test('keeps a large tree within the budget, and accounts for every node', () => {
    for (const done of [1000, 50_000, large.visits.length, 7000]) {
      const shown = shownNodes(large, done);
      expect(shown.length).toBeLessThanOrEqual(BUDGET + 2);
      expect(shown.length).toBeGreaterThan(BUDGET / 4);
      expect(accountedFor(shown)).toBe(large.nodeCount(done));
    }
  });

  test('always shows the way to the focus, even through a fold made by hand', () => {
    const folding = { focus: 100_000, byHand: new Map([[0, true]]) };
    const shown = shownNodes(large, large.visits.length, folding).map(({ node }) => node);
    expect(shown).toEqual(expect.arrayContaining(large.path(100_000)));
  });

  test('opens several levels of a subtree that is unfolded by hand', () => {
    const done = large.visits.length;
    const before = shownNodes(large, done);
    const { node } = before.find(({ fold }) => fold);
    const after = shownNodes(large, done, { byHand: new Map([[node, false]]) });
    expect(after.length - before.length).toBeGreaterThan(20);
    expect(accountedFor(after)).toBe(large.nodes.length);
  });

  test('folds exactly the finished subtrees when asked to', () => {
    // The root and the whole of its first subtree have been visited.
    const shown = shownNodes(binary(4), 9, { finished: true });
    expect(shown.map(({ node, fold }) => [node, fold?.size])).toEqual([
      [0, undefined],
      [1, 7],
      [2, undefined],
    ]);
  });
});

describe('the layouts', () => {
  const random = seededRandom(4);
  const ragged = madeUpLog((depth) => (depth < 2 ? 3 : depth < 7 ? random.below(3) : 0));
  const shown = shownNodes(ragged, ragged.visits.length);

  test('the tidy one keeps each level in order and apart, and the space behind a leaf free', () => {
    const placed = tidyLayout(shown);
    placed.forEach((one, index) => {
      for (const other of placed.slice(index + 1)) {
        if (one.depth === other.depth) expect(other.across - one.across).toBeGreaterThan(0.999);
        if (one.isLeaf && other.depth === one.depth + 1)
          expect(Math.abs(other.across - one.across)).toBeGreaterThan(0.999);
      }
    });
  });

  test('the flush one has each node level with its first child, and no branches that cross', () => {
    const placed = flushLayout(shown);
    const parentOf = ({ parent }) => placed[parent];
    placed.forEach((one, index) => {
      expect(one.depth).toBe(ragged.nodes.columns.depth[one.node]);
      if (!one.isLeaf) expect(placed[index + 1].across).toBe(one.across);
      for (const other of placed.slice(index + 1).filter(({ depth }) => depth === one.depth)) {
        const start = other.parent === one.parent ? other : parentOf(other);
        expect(start.across).toBeGreaterThan(one.across);
      }
      if (index > 0) expect(one.across).toBeGreaterThanOrEqual(parentOf(one).across);
    });
  });

  test('the third gives each node a column of its own', () => {
    const columns = columnLayout(shown).map(({ across }) => across);
    expect(columns.sort((one, other) => one - other)).toEqual(shown.map((_, index) => index));
  });

  test('a tree 20,000 levels deep does not overflow the stack', () => {
    const log = madeUpLog((depth) => Number(depth < 20_000));
    const deep = shownNodes(log, log.visits.length, { focus: 20_000 });
    expect(tidyLayout(deep).at(-1).depth).toBe(20_000);
    expect(flushLayout(deep).at(-1).depth).toBe(20_000);
    expect(columnLayout(deep).at(-1).depth).toBe(20_000);
  });
});

test('the keys reach parent, child and siblings, and never a cousin', () => {
  const log = binary(3);
  const from = (node, move) => neighbour(log, log.visits.length, node, move);
  expect([from(0, 'child'), from(1, 'next'), from(2, 'previous'), from(4, 'parent')]).toEqual([
    1, 2, 1, 1,
  ]);
  for (const [node, move] of [
    [0, 'parent'],
    [0, 'next'],
    [4, 'next'],
    [5, 'previous'],
    [6, 'child'],
  ])
    expect(from(node, move)).toBeUndefined();
});

test('the next tour may be later in the same visit, and the previous one is never the one on show', async () => {
  const { log } = await treeOf({ problem, method: 'little' });
  const [first, second] = log.improvements;
  const from = (visit, kind, direction) =>
    tourVisit(
      log,
      { bestCost: log.visits.columns.bestCost[visit], step: { family: 'search', kind } },
      direction,
    );
  expect(from(second - 1, 'node-entered', 1)).toBe(second);
  expect(from(second, 'node-closed', -1)).toBe(second);
  expect(from(second, 'tour-found', -1)).toBe(first);
  expect(first).toBeLessThan(second);
});
