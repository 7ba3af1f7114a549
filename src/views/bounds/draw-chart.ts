import { scaleLinear, type ScaleLinear } from 'd3';
import type { Size } from '../controls/use-size';
import { at, circlePath, clamp, textWidth, type Box, type Mark, type Point } from '../marks/marks';
import { valueAt, type Chart, type Line } from './charts';

const FAINT = 0.25;
/** With fewer pixels than this between values, they get no dots. */
const DOT_SPACING = 7;

export type Format = (value: number) => string;

export interface ChartDrawing {
  readonly marks: Mark[];
  readonly plot: Box;
  readonly x: ScaleLinear<number, number>;
}

interface Frame extends Omit<ChartDrawing, 'marks'> {
  readonly y: ScaleLinear<number, number>;
  readonly fontSize: number;
}

export function drawChart(chart: Chart, format: Format, size: Size): ChartDrawing {
  const fontSize = size.height > 320 ? 14 : 12;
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
    right: size.width - Math.min(18 + widest(labels), size.width / 3),
    top: y.range()[1],
    bottom: y.range()[0],
  };
  const x = scaleLinear(chart.domain, [plot.left + 6, plot.right]).clamp(true);
  const frame = { plot, x, y, fontSize };
  const marks = [
    ...axisMarks(chart, frame, ticks, format),
    ...gapMarks(chart, frame),
    ...nowMarks(chart, frame),
    ...[...chart.lines].reverse().flatMap((line) => lineMarks(line, chart.now, frame)),
    ...labelMarks(chart, frame, format),
  ];
  return { marks: marks.filter((mark) => !('path' in mark) || mark.path), plot, x };
}

function axisMarks(chart: Chart, frame: Frame, ticks: number[], format: Format): Mark[] {
  const { plot, x, y, fontSize } = frame;
  const look = { size: fontSize - 1, fill: 'ink-soft' };
  const under = plot.bottom + fontSize;
  const counts = x.ticks((plot.right - plot.left) / 70).filter(Number.isInteger);
  const countFormat = x.tickFormat(5, chart.domain[1] >= 10_000 ? '~s' : 'd');
  const hasValues = chart.lines.some(({ values }) => values.some(Number.isFinite));
  const levels = hasValues ? ticks : [];
  return [
    {
      path: levels.map((tick) => `M${at(plot.left, y(tick))}H${plot.right}`).join(''),
      stroke: 'rule',
    },
    { path: `M${at(plot.left, plot.bottom)}H${plot.right}`, stroke: 'rule-strong' },
    ...levels.map((tick): Mark => ({
      ...look,
      x: plot.left - 5,
      y: y(tick),
      text: format(tick),
      anchor: 'end',
    })),
    ...counts.map((count): Mark => ({
      ...look,
      x: x(count),
      y: under,
      text: countFormat(count),
      anchor: 'middle',
    })),
    { ...look, x: plot.right + 16, y: under, text: `${chart.unit}s` },
  ];
}

function pointsOf({ xs, values }: Line, { x, y }: Frame, from: number, to: number): Point[] {
  return xs.flatMap((own, index) =>
    own >= from && own <= to && Number.isFinite(values[index])
      ? [{ x: x(own), y: y(values[index]) }]
      : [],
  );
}

function staircase(points: readonly Point[]): Point[] {
  return points.flatMap((point, index) =>
    index > 0 ? [{ x: point.x, y: points[index - 1].y }, point] : [point],
  );
}

function through(points: readonly Point[]): string {
  return points.length > 1 ? `M${points.map(({ x, y }) => at(x, y)).join('L')}` : '';
}

function gapMarks({ gap, now = Infinity }: Chart, frame: Frame): Mark[] {
  if (!gap) return [];
  const [upper, lower] = gap;
  const start = lower.xs.find((_, index) =>
    Number.isFinite(upper.values[index] - lower.values[index]),
  );
  const [above, below] = gap.map((line) =>
    staircase(pointsOf(line, frame, start ?? Infinity, now)),
  );
  return [{ path: through([...above, ...below.reverse()]), fill: 'lower-bound', opacity: 0.08 }];
}

function nowMarks({ now, domain }: Chart, { plot, x }: Frame): Mark[] {
  if (now === undefined || now < domain[0]) return [];
  return [{ path: `M${at(x(now), plot.top)}V${plot.bottom}`, stroke: 'rule-strong' }];
}

function lineMarks(line: Line, chartNow: number | undefined, frame: Frame): Mark[] {
  const { kind, colour, xs, values } = line;
  const { plot, x, y } = frame;
  // A level, such as U within a node, holds for the whole width.
  const isLevel = xs[0] < x.domain()[0];
  const now = isLevel ? Infinity : (chartNow ?? Infinity);
  const [past, future] = [
    pointsOf(line, frame, -Infinity, now),
    pointsOf(line, frame, now, Infinity),
  ];
  const isTrace = kind === 'trace';
  const isOffScale = isLevel && values[0] > y.domain()[1];
  const style = {
    stroke: colour,
    width: (isTrace && colour === 'admissible') || isOffScale ? 1 : 2,
    dash: kind === 'dashes' || isOffScale ? [5, 4] : undefined,
  };
  const shaped = (points: Point[]): string => through(isTrace ? points : staircase(points));
  const hasDots = isTrace && (plot.right - plot.left) / xs.length >= DOT_SPACING;
  const dots = (points: Point[], radius: number): string =>
    points.map((point) => circlePath(point, radius)).join('');
  const plunges = past
    .filter((point) => isTrace && point.y >= plot.bottom)
    .map((point) => `M${at(point.x - 3, point.y - 4)}h6l-3 5z`);
  return [
    { ...style, path: shaped(future), opacity: FAINT },
    { path: hasDots ? dots(future, 2) : '', fill: colour, opacity: FAINT },
    { ...style, path: shaped(past) },
    { path: (hasDots ? dots(past, 2.2) : '') + plunges.join(''), fill: colour },
    { path: isLevel ? '' : dots(past.slice(-1), 3.8), fill: colour, stroke: 'paper' },
  ];
}

/** Each line's name and present value, at its own height as far as the others allow. */
function labelMarks({ lines, now = Infinity }: Chart, frame: Frame, format: Format): Mark[] {
  const { plot, y, fontSize } = frame;
  const labels = lines
    .flatMap((line) => {
      const value = valueAt(line, now);
      if (value === undefined || value === -Infinity || line.label === 'none') return [];
      const arrow = Number.isFinite(value) && value > y.domain()[1] ? ' ↑' : '';
      const text = line.label ? line.name : `${line.name} = ${format(value)}${arrow}`;
      const isQuiet = line.colour === 'admissible';
      const height = value === Infinity ? plot.top : y(value);
      return [{ text, y: height, fill: isQuiet ? 'ink-soft' : line.colour, bold: !isQuiet }];
    })
    .sort((one, other) => one.y - other.y);
  const spacing = fontSize + 2;
  let above = -Infinity;
  return labels.map((label, index) => {
    const lowest = plot.bottom - 4 - (labels.length - 1 - index) * spacing;
    above = Math.min(Math.max(label.y, above + spacing), lowest);
    return { ...label, x: plot.right + 8, y: above, size: fontSize };
  });
}
