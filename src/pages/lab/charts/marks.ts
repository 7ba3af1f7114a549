/** What the lab's charts have in common. Each meaning has a shape as well as a colour. */
import { range, scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3';
import {
  circle,
  polygon,
  SWATCH,
  type Drawing,
  type Ink,
  type Layer,
  type LegendEntry,
  type Point,
  type Shape,
} from '#views/drawing/drawing';
import { plainNumber } from '#views/notation';
import type { Sample } from '../experiments/report';

/** Where a run is drawn: a dot, or a bar that reaches across to it `from` there. */
export interface RunMark {
  readonly at: Point;
  readonly from?: number;
  readonly outcome?: Sample['outcome'];
}

export interface ChartDrawing extends Drawing {
  readonly marks: readonly RunMark[];
}

export type Scale = ScaleContinuousNumeric<number, number>;

export const TEXT_SIZE = 13;
export const GRID: Ink = { stroke: 'rule', width: 1 };
export const SOFT_TEXT: Ink = { fill: 'ink-soft' };

interface Marker {
  readonly ink: Ink;
  readonly shape: (at: Point) => Shape;
}

const MARKERS = {
  sample: { ink: { fill: ['lower-bound', 0.4] }, shape: (at) => circle(at, 2) },
  capped: {
    ink: { stroke: 'removed', width: 1.3 },
    shape: ([x, y]) =>
      polygon([
        [x - 4, y + 3],
        [x + 4, y + 3],
        [x, y - 4],
      ]),
  },
  centre: {
    ink: { fill: 'lower-bound', stroke: 'paper', width: 1.2 },
    shape: (at) => circle(at, 5),
  },
  published: {
    ink: { stroke: 'upper-bound', width: 1.8 },
    shape: ([x, y]) =>
      polygon([
        [x - 6, y],
        [x, y - 6],
        [x + 6, y],
        [x, y + 6],
      ]),
  },
} satisfies Record<string, Marker>;

export function dotsOf(marks: readonly (Sample & RunMark)[]): Pick<Marked, 'sample' | 'capped'> {
  return {
    sample: marks.filter(({ capped }) => !capped).map(({ at }) => at),
    capped: marks.filter(({ capped }) => capped).map(({ at }) => at),
  };
}

type Marked = Readonly<Record<keyof typeof MARKERS, readonly Point[]>>;

/** The legend names only what is drawn. `centre` says what kind of mean it is. */
export function markers(
  points: Marked,
  centre: string,
): { layers: Layer[]; legend: LegendEntry[] } {
  const labels = { sample: 'One problem', capped: 'At its limit', centre, published: 'Published' };
  const layer = (name: keyof Marked, at: readonly Point[]): Layer => ({
    name,
    ink: MARKERS[name].ink,
    shapes: at.map(MARKERS[name].shape),
  });
  const names = (Object.keys(MARKERS) as (keyof Marked)[]).filter(
    (name) => points[name].length > 0,
  );
  return {
    layers: names.map((name) => layer(name, points[name])),
    legend: names.map((name) => ({
      label: labels[name],
      layers: [layer(name, [[SWATCH.width / 2, SWATCH.height / 2]])],
    })),
  };
}

/** A scale that holds `values` with a little to spare, and about `count` round ticks. */
export function axisFor(
  values: readonly number[],
  pixels: readonly [number, number],
  logarithmic: boolean,
  count: number,
): { scale: Scale; ticks: { at: number; text: string }[] } {
  // A count of 0 has no logarithm, and is drawn at the end of the scale, just short of 1.
  const usable = values
    .filter(Number.isFinite)
    .map((value) => (logarithmic && value <= 0 ? 1 : value));
  const [least, most] = usable.length > 0 ? [Math.min(...usable), Math.max(...usable)] : [1, 100];
  const margin = 0.03 * (most - least) || 1;
  const scale = logarithmic
    ? scaleLog([least / 1.4, most * 1.4], pixels).clamp(true)
    : scaleLinear([least - margin, most + margin], pixels);
  const round = logarithmic ? logarithmicTicks(scale, count) : scale.ticks(count);
  const text = (value: number): string =>
    value >= 1000 ? value.toLocaleString('en-US') : plainNumber(value, 3);
  return { scale, ticks: round.map((value) => ({ at: scale(value), text: text(value) })) };
}

/** d3's own are every digit of each decade, or evenly spaced. */
function logarithmicTicks(scale: Scale, count: number): number[] {
  const [least, most] = scale.domain();
  const decades = range(Math.floor(Math.log10(least)), Math.log10(most) + 1);
  const at = (digits: readonly number[]): number[] =>
    decades
      .flatMap((decade) => digits.map((digit) => Number(`${digit}e${decade}`)))
      .filter((tick) => tick >= least && tick <= most);
  return [at([1, 2, 5]), at([1, 3])].find(({ length }) => length <= count + 1) ?? at([1]);
}

/** From −1 to 1, evenly however many are taken, so that equal values do not hide each other. */
export function scatterOf(index: number): number {
  return 2 * ((0.5 + index * 0.618034) % 1) - 1;
}
