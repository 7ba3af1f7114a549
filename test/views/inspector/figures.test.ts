import { expect, test } from 'vitest';
import { FORBIDDEN, FORCED } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { deductions, deductionWording, nodeFigures } from '#views/inspector/node-report';
import { depthBands, gapChart, statisticsOf } from '#views/inspector/statistics';
import { solved } from '../../support/runs';
import { madeUpLog, treeOf } from '../../support/trees';

const problem = generate('symmetric', 10, 2);

test('deductions leave out decisions, missing edges and what the parent had', () => {
  const sparse = createProblem(4, (from, to) => (from + to === 1 ? Infinity : 1));
  const state = (states) => ({
    directed: false,
    edgeStates: Object.assign(new Uint8Array(16), states),
  });
  const own = state({ 1: FORBIDDEN, 2: FORCED, 3: FORCED, 6: FORBIDDEN, 7: FORBIDDEN });
  const fixed = deductions(sparse, own, [{ forced: [2], forbidden: [] }], state({ 6: FORBIDDEN }));
  expect(deductionWording(sparse, fixed, false)).toBe('1 forced: 1–4; 1 forbidden: 2–4');
});

test('a node’s bound is set against its parent’s', async () => {
  const tree = await treeOf({ problem, method: 'little' });
  const [own, parents] = [tree.log.bound(2), tree.log.bound(0)];
  expect(nodeFigures(tree, 2, Infinity).Bound).toBe(
    `${own}, up ${own - parents} from its parent’s ${parents}`,
  );
});

test('a subtree is set against that of its largest sibling', () => {
  const log = madeUpLog((depth) => [3, 2, 0][depth]);
  const figures = nodeFigures({ log, done: log.visits.length, problem }, 1, Infinity);
  expect(figures['Largest sibling']).toMatch(/^Node 3, bound .*: 3 nodes, none open$/);
});

test('nodes are counted by outcome and by depth', () => {
  const log = madeUpLog((depth) => (depth < 3 ? 2 : 0));
  const { byOutcome, byDepth } = statisticsOf(log, 9);
  expect(byOutcome).toEqual([1, 4, 4, 0, 0]);
  expect(depthBands(byDepth, 2).map(({ name, counts }) => [name, counts])).toEqual([
    ['0–1', [1, 2, 0, 0, 0]],
    ['2–3', [0, 2, 4, 0, 0]],
  ]);
});

test('the statistics agree with the run’s summary, and its gap ends at zero', async () => {
  const { log, done } = await treeOf({ problem, method: 'little' });
  expect(statisticsOf(log, done).iterations).toBe((await solved(problem, 'little')).iterations);
  const { values } = gapChart(log, done, Infinity).lines[0];
  expect(values.find(Number.isFinite)).toBeGreaterThan(0);
  expect(values.at(-1)).toBe(0);
});
