import { box, line, textWidth, type Point } from '#views/drawing/drawing';
import type { StripChart } from '../experiments/report';
import {
  axisFor,
  dotsOf,
  GRID,
  markers,
  scatterOf,
  SOFT_TEXT,
  TEXT_SIZE,
  type ChartDrawing,
} from './marks';

const AXIS_HEIGHT = 42;
const GAP = 12;

export function drawStrips(chart: StripChart, width: number): ChartDrawing {
  const { rows, centre, reference, logarithmic = false } = chart;
  const widest = (texts: readonly string[]): number =>
    Math.max(0, ...texts.map((text) => textWidth(text, TEXT_SIZE)));
  const labelWidth = widest(rows.map(({ label }) => label)) + GAP;
  const right = width - widest(rows.map(({ remark = '' }) => remark)) - GAP;
  // Where the labels would squeeze the plot, each goes above its row.
  const stacked = right - labelWidth < 0.45 * width;
  const left = stacked ? GAP : labelWidth;
  const rowHeight = (centre ? 36 : 27) + (stacked ? 14 : 0);
  const bottom = rows.length * rowHeight;
  const middle = (row: number): number => (row + 0.5) * rowHeight + (stacked ? 8 : 0);

  const values = rows.flatMap(({ samples, published = [] }) => [
    ...samples.map(({ value }) => value),
    ...published,
  ]);
  const fixed = [reference ?? NaN, centre ? NaN : 0];
  const { scale: x, ticks } = axisFor(
    [...values, ...fixed],
    [left, right],
    logarithmic,
    (right - left) / 60,
  );
  const rule = (at: number): Point[] => [
    [at, 0],
    [at, bottom],
  ];
  const marks = rows.flatMap(({ samples }, row) =>
    samples.map((sample, index) => ({
      ...sample,
      at: [x(sample.value), middle(row) + (centre ? 9 * scatterOf(index) : 0)] as const,
      from: centre ? undefined : x(0),
    })),
  );
  const marked = markers(
    {
      ...dotsOf(centre ? marks : []),
      centre: rows.flatMap(({ centre: value = NaN }, row): Point[] =>
        Number.isNaN(value) ? [] : [[x(value), middle(row)]],
      ),
      published: rows.flatMap(({ published = [] }, row) =>
        published.map((value): Point => [x(value), middle(row)]),
      ),
    },
    centre ?? '',
  );
  const bars = rows.flatMap(({ samples }, row) =>
    samples.map(({ value }) =>
      box([Math.min(x(0), x(value)), middle(row) - 6], Math.abs(x(value) - x(0)), 12),
    ),
  );

  const size = TEXT_SIZE;
  return {
    width,
    height: bottom + AXIS_HEIGHT,
    marks,
    legend: marked.legend,
    layers: [
      { name: 'grid', ink: GRID, shapes: ticks.map(({ at }) => line(...rule(at))) },
      { name: 'bars', ink: { fill: 'lower-bound' }, shapes: centre ? [] : bars },
      {
        name: 'reference',
        ink: { stroke: 'ink-soft', width: 1 },
        shapes: reference === undefined ? [] : [line(...rule(x(reference)))],
      },
      ...marked.layers,
      {
        name: 'labels',
        ink: { fill: 'ink' },
        texts: rows.flatMap(({ label, remark = '' }, row) => [
          stacked
            ? { text: label, at: [left, row * rowHeight + 10], size, anchor: 'start', halo: true }
            : { text: label, at: [left - GAP, middle(row)], size, anchor: 'end' },
          { text: remark, at: [width, middle(row)], size, anchor: 'end' },
        ]),
      },
      {
        name: 'axis',
        ink: SOFT_TEXT,
        texts: [
          ...ticks.map(({ at, text }) => ({ text, at: [at, bottom + 12] as const, size })),
          { text: chart.axis, at: [(left + right) / 2, bottom + 32], size },
        ],
      },
    ],
  };
}
