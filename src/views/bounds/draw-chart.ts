import { scaleLinear, type ScaleLinear } from 'd3';
import type { Size } from '../controls/use-size';
import {
  circle,
  clamp,
  line as through,
  polygon,
  textWidth,
  type Layer,
  type Point,
  type Shape,
  type Text,
} from '../drawing/drawing';
import type { Box } from '../search-tree/geometry';
import { valueAt, type Chart, type Line } from './charts';

/** With fewer pixels than this between values, they get no dots. */
const DOT_SPACING = 7;

export type Format = (value: number) => string;

export interface ChartDrawing {
  readonly layers: Layer[];
  readonly plot: Box;
  readonly x: ScaleLinear<number, number>;
}

interface Frame extends Omit<ChartDrawing, 'layers'> {
  readonly y: ScaleLinear<number, number>;
  readonly fontSize: number;
}

export function drawChart(chart: Chart, format: Format, size: Size): ChartDrawing {
  const fontSize = clamp(Math.round(Math.min(size.height / 14, size.width / 36)), 12, 17);
  const [least, most] = chart.range;
  const margin = most > least ? 0.06 * (most - least) : Math.max(1, Math.abs(most) * 0.01);
  const y = scaleLinear([least - margin, most + margin], [size.height - 2 * fontSize, 8]).clamp(
    true,
  );
  const ticks = y.ticks(clamp(size.height / 45, 3, 8));
  const widest = (texts: string[]): number =>
    Math.max(0, ...texts.map((text) => textWidth(text, fontSize)));
  // The room for labels goes by the scale, so that the plot holds still as the values change.
  const sample = `${format(Math.round(most))}.00`;
  const labels = chart.lines.map(({ name, label }) =>
    label === 'none' ? '' : label === 'name' ? name : `${name} = ${sample}`,
  );
  const plot = {
    left: 14 + widest(ticks.map(format)),
    right: size.width - Math.min(18 + widest([...labels, `${chart.unit}s `]), size.width / 3),
    top: y.range()[1],
    bottom: y.range()[0],
  };
  const x = scaleLinear(chart.domain, [plot.left + 6, plot.right]).clamp(true);
  const frame = { plot, x, y, fontSize };
  const layers = [
    ...axisLayers(chart, frame, ticks, format),
    ...gapLayers(chart, frame),
    ...nowLayers(chart, frame),
    ...[...chart.lines].reverse().flatMap((line) => lineLayers(line, chart.now, frame)),
    ...offScaleNote(chart, frame),
    ...labelLayers(chart, frame, format),
  ];
  return { layers, plot, x };
}

function axisLayers(chart: Chart, frame: Frame, ticks: number[], format: Format): Layer[] {
  const { plot, x, y, fontSize } = frame;
  const size = fontSize - 1;
  const under = plot.bottom + fontSize;
  const lastCount = Math.max(
    ...chart.lines.map(({ xs }) => (xs[0] < chart.domain[0] ? 0 : (xs.at(-1) ?? 0))),
  );
  const counts = x
    .ticks((plot.right - plot.left) / 70)
    .filter((count) => Number.isInteger(count) && count <= lastCount);
  const countFormat = x.tickFormat(5, chart.domain[1] >= 10_000 ? '~s' : 'd');
  const hasValues = chart.lines.some(({ values }) => values.some(Number.isFinite));
  const levels = hasValues ? ticks : [];
  const rule = (height: number): Shape => through([plot.left, height], [plot.right, height]);
  const note: Text = { size, at: [plot.left, under], text: chart.note ?? '', anchor: 'start' };
  const countAxis: Text[] = [
    ...counts.map((count): Text => ({
      size,
      at: [x(count), under],
      text: count ? countFormat(count) : '0',
    })),
    { size, at: [plot.right + 16, under], text: `${chart.unit}s`, anchor: 'start' },
  ];
  const texts: Text[] = [
    ...levels.map((tick): Text => ({
      size,
      at: [plot.left - 5, y(tick)],
      text: format(tick),
      anchor: 'end',
    })),
    ...(chart.note ? [note] : countAxis),
  ];
  return [
    { name: 'grid', ink: { stroke: 'rule' }, shapes: levels.map((tick) => rule(y(tick))) },
    { name: 'axis', ink: { stroke: 'rule-strong' }, shapes: [rule(plot.bottom)] },
    { name: 'ticks', ink: { fill: 'ink-soft' }, texts },
  ];
}

/** A value off the scale is at the scale's end. */
function pointsOf({ xs, values }: Line, { x, y }: Frame, from: number, to: number): Point[] {
  return xs.flatMap((own, index): Point[] =>
    own >= from && own <= to && Number.isFinite(values[index]) ? [[x(own), y(values[index])]] : [],
  );
}

/** 1 above the scale, −1 below it, and else 0. */
function sideOf(value: number, { y }: Frame): number {
  const [least, most] = y.domain();
  return Number.isFinite(value) ? Number(value > most) - Number(value < least) : 0;
}

/** An arrowhead on the scale's end, for each new value beyond it. */
function offScaleMarks({ xs, values }: Line, frame: Frame, from: number, to: number): Shape[] {
  return xs.flatMap((own, index) => {
    const side = sideOf(values[index], frame);
    if (side === 0 || own < from || own > to || values[index] === values[index - 1]) return [];
    const [along, height] = [frame.x(own), frame.y(values[index])];
    const base = height + 6 * side;
    return [
      polygon([
        [along - 4, base],
        [along + 4, base],
        [along, height - 2 * side],
      ]),
    ];
  });
}

function offScaleNote({ lines }: Chart, frame: Frame): Layer[] {
  const { plot, fontSize } = frame;
  const size = fontSize - 1;
  const texts = [1, -1]
    .filter((side) => lines.some(({ values }) => values.some((one) => sideOf(one, frame) === side)))
    .map((side): Text => ({
      text: `${side > 0 ? '↑' : '↓'} off the scale`,
      at: [plot.right - 4, side > 0 ? plot.top + size : plot.bottom - size - 2],
      size,
      anchor: 'end',
      halo: true,
    }));
  return [{ name: 'off-scale', ink: { fill: 'ink-soft' }, texts }];
}

function staircase(points: readonly Point[]): Point[] {
  return points.flatMap((point, index): Point[] =>
    index > 0 ? [[point[0], points[index - 1][1]], point] : [point],
  );
}

function gapLayers({ gap, now = Infinity }: Chart, frame: Frame): Layer[] {
  if (!gap) return [];
  const [upper, lower] = gap;
  const start = lower.xs.find((_, index) =>
    Number.isFinite(upper.values[index] - lower.values[index]),
  );
  const [above, below] = gap.map((line) =>
    staircase(pointsOf(line, frame, start ?? Infinity, now)),
  );
  const shapes = above.length > 1 ? [polygon([...above, ...below.reverse()])] : [];
  return [{ name: 'gap', ink: { fill: 'lower-bound', opacity: 0.08 }, shapes }];
}

function nowLayers({ now, domain }: Chart, { plot, x }: Frame): Layer[] {
  if (now === undefined || now < domain[0]) return [];
  return [
    {
      name: 'now',
      ink: { stroke: 'rule-strong' },
      shapes: [through([x(now), plot.top], [x(now), plot.bottom])],
    },
  ];
}

function lineLayers(line: Line, chartNow: number | undefined, frame: Frame): Layer[] {
  const { name, kind, colour, xs, values } = line;
  const { plot, x } = frame;
  // A level, such as U within a node, holds for the whole width.
  const isLevel = xs[0] < x.domain()[0];
  const now = isLevel ? Infinity : (chartNow ?? Infinity);
  const [past, future] = [
    pointsOf(line, frame, -Infinity, now),
    pointsOf(line, frame, now, Infinity),
  ];
  const isTrace = kind === 'trace';
  const isOffScale = isLevel && sideOf(values[0], frame) !== 0;
  const style = {
    stroke: colour,
    width: (isTrace && colour === 'admissible') || isOffScale ? 1 : 2,
    dash: kind === 'dashes' || isOffScale ? [5, 4] : undefined,
  };
  const shaped = (points: Point[]): Shape[] =>
    points.length > 1 ? [through(...(isTrace ? points : staircase(points)))] : [];
  const hasDots = isTrace && (plot.right - plot.left) / xs.length >= DOT_SPACING;
  const isOnScale = ([, height]: Point): boolean => height > plot.top && height < plot.bottom;
  const dots = (points: Point[], radius: number): Shape[] =>
    points.filter(isOnScale).map((point) => circle(point, radius));
  const present = isLevel ? [] : dots(past.slice(-1), 3.8);
  return [
    // What is still to come has no colour, so that it is not taken for what is known.
    {
      name: `${name} later`,
      ink: { stroke: 'rule-strong', dash: [1, 3.5], width: 1.3 },
      shapes: shaped(future),
    },
    {
      name: 'off-scale later',
      ink: { fill: 'rule-strong' },
      shapes: offScaleMarks(line, frame, now + 1, Infinity),
    },
    { name, ink: style, shapes: shaped(past) },
    { name: 'dots', ink: { fill: colour }, shapes: hasDots ? dots(past, 2.2) : [] },
    {
      name: 'off-scale',
      ink: { fill: colour },
      shapes: offScaleMarks(line, frame, -Infinity, now),
    },
    { name: 'present', ink: { fill: colour, stroke: 'paper' }, shapes: present },
  ];
}

/** Each line's name and present value, at its own height as far as the others allow. */
function labelLayers({ lines, now = Infinity }: Chart, frame: Frame, format: Format): Layer[] {
  const { plot, y, fontSize } = frame;
  const labels = lines
    .flatMap((line) => {
      const value = valueAt(line, now);
      // An infinite bound has no height: at the top of the plot, U = ∞ would seem about to meet L.
      if (value === undefined || !Number.isFinite(value) || line.label === 'none') return [];
      const arrow = [' ↓', '', ' ↑'][sideOf(value, frame) + 1];
      const text = line.label ? line.name : `${line.name} = ${format(value)}${arrow}`;
      const isQuiet = line.colour === 'admissible';
      return [{ text, y: y(value), fill: isQuiet ? 'ink-soft' : line.colour, bold: !isQuiet }];
    })
    .sort((one, other) => one.y - other.y);
  const spacing = fontSize + 2;
  let above = 0.7 * fontSize - spacing;
  return labels.map((label, index) => {
    const lowest = plot.bottom - 4 - (labels.length - 1 - index) * spacing;
    above = Math.min(Math.max(label.y, above + spacing), lowest);
    const { text, bold, fill } = label;
    return {
      name: 'label',
      ink: { fill },
      texts: [{ text, bold, at: [plot.right + 8, above], size: fontSize, anchor: 'start' }],
    };
  });
}
