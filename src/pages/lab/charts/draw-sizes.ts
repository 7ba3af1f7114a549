import { line, SWATCH, type Ink, type Layer, type Point } from '#views/drawing/drawing';
import { valuesOf } from '../experiments/effort';
import type { SizeChart, XY } from '../experiments/report';
import { mean } from '../experiments/statistics';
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

const HEIGHT = 280;
const MARGIN = { left: 62, right: 10, top: 8, bottom: 42 };

const CURVE_INKS: readonly Ink[] = [
  { stroke: 'ink', width: 1.4 },
  { stroke: 'entered', width: 1.6, dash: [7, 5] },
  { stroke: 'focus', width: 2, dash: [0.5, 4.5] },
];

export function drawSizes(
  { groups, published = [], curves = [], axis }: SizeChart,
  width: number,
): ChartDrawing {
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const across = axisFor(
    groups.map(({ size }) => size),
    [MARGIN.left, right],
    false,
    width / 80,
  );
  const efforts = [...published, ...curves.flatMap(({ points }) => points)].map(
    ([, value]) => value,
  );
  const up = axisFor(
    [...groups.flatMap(({ samples }) => valuesOf(samples)), ...efforts],
    [bottom, MARGIN.top],
    true,
    6,
  );
  const place = ([size, value]: XY): Point => [across.scale(size), up.scale(value)];

  const marks = groups.flatMap(({ size, samples }) =>
    samples.map((sample, index) => {
      const [x, y] = place([size, sample.value]);
      return { ...sample, at: [x + 4 * scatterOf(index), y] as const };
    }),
  );
  const centre = groups
    .filter(({ samples }) => samples.length > 0)
    .map(({ size, samples }) => place([size, mean(valuesOf(samples))]));
  const marked = markers({ ...dotsOf(marks), centre, published: published.map(place) }, 'Mean');
  const curve = (index: number, points: readonly Point[]): Layer => ({
    name: 'curve',
    ink: CURVE_INKS[index],
    shapes: points.length > 0 ? [line(...points)] : [],
  });
  const swatch: Point[] = [
    [1, SWATCH.height / 2],
    [SWATCH.width - 1, SWATCH.height / 2],
  ];

  const size = TEXT_SIZE;
  return {
    width,
    height: HEIGHT,
    marks,
    legend: [
      ...marked.legend,
      ...curves.map(({ label }, index) => ({ label, layers: [curve(index, swatch)] })),
    ],
    layers: [
      {
        name: 'grid',
        ink: GRID,
        shapes: up.ticks.map(({ at }) => line([MARGIN.left, at], [right, at])),
      },
      ...curves.map(({ points }, index) => curve(index, points.map(place))),
      ...marked.layers,
      {
        name: 'axes',
        ink: SOFT_TEXT,
        texts: [
          ...across.ticks.map(({ at, text }) => ({ text, at: [at, bottom + 12] as const, size })),
          ...up.ticks.map(({ at, text }) => ({
            text,
            at: [MARGIN.left - 6, at] as const,
            size,
            anchor: 'end' as const,
          })),
          { text: 'Cities', at: [(MARGIN.left + right) / 2, bottom + 32], size },
          { text: axis, at: [8, bottom / 2], size, turned: true },
        ],
      },
    ],
  };
}
