import { describe, expect, test } from 'vitest';
import { DEFAULT_EXAMPLE } from '#problem/examples';
import { generate } from '#problem/generators';
import { BRANCHED, PRUNED } from '#problem/node-log';
import { edgeName } from '#views/notation';
import { fitted, following, moved, project, showsAll } from '#views/search-tree/camera';
import { drawSearchTree } from '#views/search-tree/export';
import { overlap } from '#views/search-tree/geometry';
import { boxOfText } from '#views/search-tree/labeller';
import { branchLabels, verdict } from '#views/search-tree/node-wording';
import { atCommonScale, pictureOf, suitsSideways } from '#views/search-tree/pictures';
import { madeUpLog, treeOf } from '../../support/trees';

const OPENING = { ...DEFAULT_EXAMPLE, problem: DEFAULT_EXAMPLE.problem() };
const PANE = { width: 900, height: 170 };
const problem = generate('symmetric', 10, 2);
const small = await treeOf({ problem, method: 'little', settings: { upperBounding: 'none' } });
const VIEWS = [{ sideways: true }, { sideways: false }, { view: 'bound' }, { view: 'icicle' }];

function drawn(tree, options, size = PANE) {
  const picture = pictureOf(tree, options);
  return picture.draw({ camera: fitted(picture, size), size });
}
const labelsOf = ({ layers }) =>
  layers.filter(({ name }) => name === 'labels').flatMap(({ texts }) => texts);
const binary = (levels) => {
  const log = madeUpLog((depth) => (depth < levels - 1 ? 2 : 0));
  return { log, done: log.visits.length, problem, directed: false };
};

describe.each(VIEWS)('the picture %j', (options) => {
  test.each(['little', 'bellmore-malone', 'volgenant-jonker'])(
    'has at every moment of %s the nodes of that moment, no NaN, and no labels that overlap',
    async (method) => {
      const tree = await treeOf({ problem, method, settings: { upperBounding: 'none' } });
      for (let done = 0; done <= tree.done; done++) {
        const drawing = drawn({ ...tree, done }, { ...options, plansAhead: true });
        expect(drawing.spots).toHaveLength(Math.max(1, tree.log.nodeCount(done)));
        expect(JSON.stringify(drawing)).not.toMatch(/null|NaN|undefined/);
        const boxes = labelsOf(drawing).map(boxOfText);
        expect(
          boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlap(box, other))),
        ).toEqual([]);
      }
    },
  );

  test('takes a bounded number of shapes for a large tree', () => {
    const { layers } = drawn(binary(17), options);
    expect(layers.flatMap(({ shapes = [] }) => shapes).length).toBeLessThan(2500);
  });
});

describe('the tidy tree', () => {
  test('labels every node and branch of 15 nodes in a low pane', () => {
    expect(labelsOf(drawn(binary(4), { sideways: true }))).toHaveLength(15 + 14);
  });

  test('never moves a node of a small run that is known in advance', () => {
    const at = (done) => pictureOf({ ...small, done }, { plansAhead: true }).positions;
    const last = at(small.done);
    expect(last.size).toBeGreaterThan(5);
    for (let done = 1; done < small.done; done++)
      for (const [node, position] of at(done)) expect(position).toEqual(last.get(node));
  });

  test('keeps later nodes in sight when asked to', () => {
    expect(drawn({ ...small, done: 2, later: small.done }, {}).spots).toHaveLength(
      small.log.nodes.length,
    );
  });

  test('has one scale for trees that are shown side by side', () => {
    const trees = [binary(3), binary(6)];
    const logs = trees.map(({ log }) => log);
    const [one, other] = trees.map(
      (tree) => fitted(atCommonScale(pictureOf(tree), tree, logs, {}), PANE).scale,
    );
    expect(one).toEqual(other);
  });

  test('is exported with every label, and a legend of what it holds', () => {
    const { log, done } = binary(4);
    const drawing = drawSearchTree(log, done, problem, false);
    expect(labelsOf(drawing)).toHaveLength(15 + 14);
    expect(drawing.legend.map(({ label }) => label)).toEqual(['branched', 'pruned']);
  });
});

describe('a small tree', () => {
  /** The tree's room at 1366×768 under Graph, Both and Large tree, and on a phone either way up. */
  const ROOMS = [
    { width: 423, height: 570 },
    { width: 342, height: 290 },
    { width: 935, height: 445 },
    { width: 390, height: 335 },
    { width: 530, height: 165 },
  ];
  const drawnIn = (tree, room) =>
    drawn(tree, { room, sideways: suitsSideways(room), plansAhead: true }, room);
  /** Such as "2–3 in", once for each edge that the labels name. */
  const decisionsIn = (drawing) =>
    labelsOf(drawing)
      .flatMap(({ text }) => [...text.matchAll(/\d+[–→]\d+(?=.*? (in|out))/g)])
      .map(([edge, word]) => `${edge} ${word}`)
      .sort();
  function expectWhole({ log, done, problem, directed }, drawing) {
    const nodes = [...Array(log.nodeCount(done)).keys()];
    const named = (edges, word) =>
      Array.from(edges, (edge) => `${edgeName(problem, edge, directed)} ${word}`);
    const decisions = nodes
      .map((node) => log.decision(node))
      .flatMap(({ forced, forbidden }) => [...named(forced, 'in'), ...named(forbidden, 'out')]);
    expect(decisionsIn(drawing)).toEqual(decisions.sort());
    expect(labelsOf(drawing).filter(({ text }) => !/ (in|out)$/.test(text))).toHaveLength(
      nodes.filter((node) => log.bound(node, done) > -Infinity).length,
    );
    expect(Math.min(...labelsOf(drawing).map(({ size }) => size))).toBeGreaterThanOrEqual(11);
  }

  test.each(ROOMS)('of the opening problem has every label whole in %j', async (room) => {
    const whole = await treeOf(OPENING);
    for (let done = 2; done <= whole.done; done++)
      expectWhole({ ...whole, done }, drawnIn({ ...whole, done }, room));
  });

  test('is exported with every label whole', async () => {
    const tree = await treeOf(OPENING);
    expectWhole(tree, drawSearchTree(tree.log, tree.done, tree.problem, tree.directed));
  });

  test.each(['little', 'eastman', 'held-karp', 'volgenant-jonker', 'carpaneto-toth'])(
    'of %s has every label whole up to 15 nodes, however large it grows later',
    async (method) => {
      let tried = 0;
      for (let seed = 1; seed <= 8; seed++) {
        const settings = {
          upperBounding: 'none',
          ...(/held|jonker/.test(method) && { stepRule: 'none' }),
        };
        const whole = await treeOf({ problem: generate('uniform', 8, seed), method, settings });
        for (let done = 2; done <= whole.done && whole.log.nodeCount(done) <= 15; done++) {
          const tree = { ...whole, done };
          if (whole.log.nodeCount(done) === 1) continue;
          for (const room of [ROOMS[0], ROOMS[2]]) expectWhole(tree, drawnIn(tree, room));
          tried++;
        }
      }
      expect(tried).toBeGreaterThan(15);
    },
  );
});

test('by bound, a higher bound stands higher, and the line of U only drops', () => {
  const { log } = small;
  const heightOfU = (done) =>
    drawn({ ...small, done }, { view: 'bound', plansAhead: true }).layers.find(
      ({ name }) => name === 'U',
    )?.shapes[0].points[0][1] ?? -Infinity;
  const heights = log.improvements.map((visit) => heightOfU(visit + 1));
  expect(heights).toEqual([...heights].sort((one, other) => one - other));
  for (const { node, top, bottom } of drawn(small, { view: 'bound', plansAhead: true }).spots) {
    const isAbove = (top + bottom) / 2 <= heights.at(-1) + 1e-6;
    expect(isAbove).toBe(log.bound(node) >= log.bestCostBefore(small.done));
  }
});

describe('the camera', () => {
  const picture = pictureOf(binary(8));
  const whole = fitted(picture, PANE);

  test('zooms about the pointer, and back out no further than the whole', () => {
    const point = picture.locate(100);
    const pixel = project(whole, point);
    const closer = moved(whole, { factor: 4, from: pixel, to: pixel }, picture, PANE);
    expect(project(closer, point)[0]).toBeCloseTo(pixel[0]);
    expect(showsAll(closer, picture, PANE)).toBe(false);
    expect(moved(closer, { factor: 1e-3, from: pixel, to: pixel }, picture, PANE)).toEqual(whole);
  });

  test('has whichever node it follows in sight', () => {
    for (const point of picture.positions.values()) {
      const [x, y] = project(following(point, picture, PANE), point);
      expect(x > 0 && x < PANE.width && y > 0 && y < PANE.height).toBe(true);
    }
  });
});

describe('the wording', () => {
  test('a label names a few edges where it has the room, and counts them in words where not', async () => {
    const tree = await treeOf({ problem, method: 'held-karp', settings: { stepRule: 'none' } });
    const node = tree.log.nodes.columns.forcedCount.indexOf(3);
    const labels = branchLabels(tree, node);
    expect(labels[0]).toMatch(/^(\d+–\d+, ){2}\d+–\d+ in/);
    expect(labels[1]).toMatch(/^3 edges in/);
  });

  test('Little’s two branches name one arc, in and out', () => {
    const labels = [1, 2].map((node) => branchLabels(small, node)[0]).sort();
    expect(labels[0]).toMatch(/^\d+→\d+ in/);
    expect(labels[1]).toBe(`${labels[0].split(' ')[0]} out`);
  });

  test('a verdict compares the bound with U as it was then', () => {
    const { log } = small;
    expect(log.outcome(0)).toBe(BRANCHED);
    expect(verdict(small, 0)).toContain('no tour was known yet');
    const visit = log.visits.columns.outcome.indexOf(PRUNED);
    const { node, bound, bestCost } = log.visits.columns;
    expect(verdict(small, node[visit])).toContain(
      `${bound[visit]}. That left no room for a tour cheaper than U = ${bestCost[visit]}.`,
    );
  });
});
