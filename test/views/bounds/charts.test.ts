import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { comparisonChart, nodeChart, runChart, valueAt } from '#views/bounds/charts';
import { drawBounds } from '#views/bounds/export';
import { optimum } from '../../support/dynamic-programme';
import { momentsOf } from '../../support/runs';
import { madeUpLog, treeOf } from '../../support/trees';

const problem = generate('symmetric', 10, 2);

function ascent(bounds, upperBound, step = Infinity, ahead = true) {
  const series = {
    bounds,
    steps: bounds.map((_, index) => 2 * index + 1),
    iterations: bounds.map((_, index) => index + 1),
  };
  return nodeChart(
    { series, upperBound, step: {}, nodeBound: -Infinity, position: { visit: 1, step } },
    ahead,
  );
}
const textsOf = (chart) =>
  drawBounds(chart, problem).layers.flatMap(({ texts = [] }) => texts.map(({ text }) => text));

describe('a node’s chart', () => {
  test('gives L, its running best and U at the step on show', () => {
    const chart = ascent([21, 19, 24], 25, 4);
    expect(textsOf(chart)).toEqual(expect.arrayContaining(['L = 19', 'best L = 21', 'U = 25']));
    expect(chart.targetAt(3)).toEqual({ visit: 1, step: 5 });
  });

  test('keeps a third of its height for the climb when early iterations plunge', () => {
    const [least, most] = ascent([500, -9000, 100, 520, 540], 543).range;
    expect((540 - 500) / (most - least)).toBeGreaterThan(1 / 3);
    expect(most).toBe(543);
  });

  test('gives nothing of later iterations away while they are to be predicted', () => {
    const { lines, range } = ascent([17, 19, 26], Infinity, 3, false);
    expect(lines.at(-1).values).toEqual([17, 19]);
    expect(range).toEqual([17, 19]);
  });

  test('gives the inherited bound before the first iteration', () => {
    const series = { bounds: [170], steps: [3], iterations: [1] };
    const chart = nodeChart({
      series,
      step: {},
      upperBound: 200,
      nodeBound: 164,
      position: { step: 0 },
    });
    expect(textsOf(chart)).toContain('L = 164');
  });

  test('has U on its scale when the first bound is already above it', () => {
    expect(ascent([115], 10).range).toEqual([10, 115]);
  });

  test('leaves a distant U off the scale, and says so', () => {
    const chart = ascent([500, 510], 5000);
    expect(chart.range).toEqual([500, 510]);
    expect(textsOf(chart)).toContain('U = 5000 ↑');
  });

  test('marks a value that it cannot draw at its height, past or still to come', () => {
    const marks = (step) =>
      drawBounds(ascent([720, 700, 722], 724, step), problem).layers.flatMap(
        ({ name, shapes = [] }) => (/^off-scale|^present/.test(name) ? shapes.map(() => name) : []),
      );
    expect(marks(1)).toEqual(expect.arrayContaining(['off-scale later']));
    // The dot of the present is the best bound's alone.
    expect(marks(3)).toEqual(['off-scale', 'present']);
    expect(textsOf(ascent([720, 700, 722], 724, 3))).toEqual(
      expect.arrayContaining(['L = 700 ↓', '↓ off the scale']),
    );
  });

  test('numbers the iterations that were told as the ascent numbers them', async () => {
    const settings = {
      stepRule: 'volume',
      rootIterations: 85,
      nodeLimit: 1,
    };
    const spec = { problem: generate('clusters', 60, 1), method: 'benchimol', settings };
    const moments = await momentsOf(spec, 'node', 4);
    const chart = nodeChart(moments[2]);
    // The last is the 1-tree after filtering.
    expect(chart.lines.at(-1).xs.slice(48)).toEqual([49, 50, 60, 70, 80, 86]);
    expect(moments[3].step.summary.iterations).toBe(86);
    expect(chart.targetAt(65).step).toBe(moments[2].series.steps[50]);
  });

  test.each(['held-karp', 'little'])('can be drawn at every step of %s', async (method) => {
    const spec = { problem, method, settings: { upperBounding: 'none' } };
    for (const moment of await momentsOf(spec, 'iteration', 200))
      expect(JSON.stringify(drawBounds(nodeChart(moment), problem))).not.toMatch(
        /null|NaN|undefined/,
      );
  });
});

describe('a run’s chart', () => {
  test('closes on the optimum', async () => {
    const { log, done } = await treeOf({ problem, method: 'little' });
    const best = optimum(problem);
    expect(runChart(log, done).lines.map((line) => valueAt(line, done))).toEqual([best, best]);
    expect(textsOf(comparisonChart([{ name: 'Little', log }]))).toContain('Little');
  });

  test('samples a long run, and keeps the visit on show', () => {
    const log = madeUpLog((depth) => (depth < 14 ? 2 : 0));
    const [{ xs }] = runChart(log, 12_346, log.visits.length).lines;
    expect(xs.length).toBeLessThan(700);
    expect(xs).toEqual(expect.arrayContaining([0, 12_345, log.visits.length - 1]));
  });
});
