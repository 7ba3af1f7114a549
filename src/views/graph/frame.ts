/** Where the cities are on the screen, and how large. It stays the same from step to step. */
import type { Points, Problem } from '#problem/problem';
import type { Size } from '../controls/use-size';
import { clamp, shortened, textWidth, type Point } from '../drawing/drawing';
import { pointsOf } from './layout';
import { distance, separated } from './plane';

export interface Zoom {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

export interface Frame extends Size {
  readonly at: readonly Point[];
  readonly radius: number;
  /** Whether a city is a disc with its number inside, rather than a dot. */
  readonly numbered: boolean;
  /** The usual distance from a city to the nearest other. */
  readonly spacing: number;
  /** The width of a strong stroke. */
  readonly stroke: number;
  readonly fontSize: number;
  /** A thumbnail has no lettering. */
  readonly compact: boolean;
  /** On the globe, the longitude in the middle. */
  readonly meridian?: number;
  /** On the globe, it takes longitude less the meridian. */
  toScreen(x: number, y: number): Point;
  /** These two go between the problem's coordinates and the screen. */
  place(x: number, y: number): Point;
  toProblem(at: Point): Point;
}

export interface FrameOptions {
  /** In place of the problem's own. */
  readonly points?: Points;
  readonly fitTo?: Points;
  readonly zoom?: Zoom;
  readonly compact?: boolean;
  /** Cities and lettering are as in a room this many times smaller, and then enlarged. */
  readonly magnified?: number;
}

export const NO_ZOOM: Zoom = { k: 1, x: 0, y: 0 };
export const MOST_NAME_LETTERS = 16;
/** Discs are nudged apart on problems up to this size. */
const MOST_NUDGED = 60;
/** A made-up layout has no true shape, so it may be stretched this much to use the room. */
const MOST_STRETCH = 1.4;

export function frameOf(problem: Problem, room: Size, options: FrameOptions = {}): Frame {
  const { zoom = NO_ZOOM, compact = false, magnified = 1, points = pointsOf(problem) } = options;
  const { size } = problem;
  const shortSide = Math.min(room.width, room.height);
  const largest =
    magnified *
    clamp(Math.sqrt(shortSide / magnified) * (size <= 16 ? 0.8 : size <= 30 ? 0.68 : 0.58), 9, 24);
  const margin = compact ? 9 : size > 150 ? 16 : size <= 16 ? 2.55 * largest : 1.5 * largest + 12;
  const fontSize = clamp(largest * 1.02, 12 * magnified, 22 * magnified);
  const names = (!compact && size <= MOST_NUDGED && problem.names) || [];
  const widths = names.map((name) => textWidth(shortened(name, MOST_NAME_LETTERS), fontSize));
  const margins: Point = [
    Math.max(margin, Math.max(0, ...widths) / 2 + 4),
    margin + (names.length ? 6 : 0),
  ];
  const view = viewOf(options.fitTo ?? pointsOf(problem), room, margins, zoom, !problem.points);
  const { meridian } = view;
  const place = (x: number, y: number): Point =>
    view.toScreen(meridian === undefined ? x : wrapped(x - meridian), y);
  const exact = Array.from(points.x, (x, city) => place(x, points.y[city]));
  const spacing = spacingOf(exact) ?? shortSide;
  const discs = compact ? undefined : asDiscs(exact, spacing, largest);
  const radius = discs?.radius ?? clamp(spacing * 0.17, 1.3, compact ? 3 : largest * 0.42);
  return {
    ...room,
    ...view,
    place,
    at: discs?.at ?? exact,
    radius,
    numbered: Boolean(discs),
    spacing,
    stroke: discs
      ? clamp(radius * 0.21, 2, 4.5 * magnified)
      : clamp(radius * 0.58, 1.1, 3 * magnified),
    fontSize: discs ? clamp(radius * 1.05, 12, fontSize) : Math.max(11 * magnified, fontSize * 0.8),
    compact,
  };
}

/** From −180 to 180. */
function wrapped(longitude: number): number {
  return longitude - 360 * Math.round(longitude / 360);
}

/** The globe is drawn equirectangular, true to scale at the middle latitude. */
function viewOf(
  fitted: Points,
  { width, height }: Size,
  margins: Point,
  zoom: Zoom,
  stretchy: boolean,
): Pick<Frame, 'meridian' | 'toScreen' | 'toProblem'> {
  const meridian = fitted.surface === 'globe' ? middleMeridian(fitted.x) : undefined;
  const [midX, spanX] = middleAndSpan(
    meridian === undefined ? fitted.x : fitted.x.map((x) => wrapped(x - meridian)),
  );
  const [midY, spanY] = middleAndSpan(fitted.y);
  const squeeze = meridian === undefined ? 1 : Math.max(0.2, Math.cos((midY * Math.PI) / 180));
  const roomX = Math.max(width - 2 * margins[0], width / 3) / (spanX * squeeze || spanY || 100);
  const roomY = Math.max(height - 2 * margins[1], height / 3) / (spanY || spanX / 4 || 100);
  const most = Math.min(roomX, roomY) * (stretchy ? MOST_STRETCH : 1);
  const scaleX = Math.min(roomX, most) * squeeze * zoom.k;
  const scaleY = Math.min(roomY, most) * zoom.k;
  const [centreX, centreY] = [(width / 2) * zoom.k + zoom.x, (height / 2) * zoom.k + zoom.y];
  return {
    meridian,
    toScreen: (x, y) => [centreX + (x - midX) * scaleX, centreY - (y - midY) * scaleY],
    toProblem(at) {
      const [x, y] = [midX + (at[0] - centreX) / scaleX, midY - (at[1] - centreY) / scaleY];
      return meridian === undefined ? [x, y] : [wrapped(x + meridian), clamp(y, -90, 90)];
    },
  };
}

function middleAndSpan(values: Float64Array): Point {
  if (values.length === 0) return [0, 0];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return [(least + most) / 2, most - least];
}

/** Opposite the widest stretch without a city, so that a Pacific problem is not cut in two. */
function middleMeridian(longitudes: Float64Array): number {
  const sorted = longitudes.map(wrapped).sort();
  let [widest, meridian] = [0, 0];
  sorted.forEach((west, index) => {
    const gap = (sorted[index + 1] ?? sorted[0] + 360) - west;
    if (gap > widest) [widest, meridian] = [gap, wrapped(west + gap / 2 + 180)];
  });
  return meridian;
}

/** The median over a sample of the cities. */
function spacingOf(at: readonly Point[]): number | undefined {
  const nearest: number[] = [];
  for (let city = 0; city < at.length; city += Math.ceil(at.length / 100)) {
    let least = Infinity;
    for (const other of at) least = Math.min(least, distance(at[city], other) || Infinity);
    if (least < Infinity) nearest.push(least);
  }
  return nearest.sort((one, other) => one - other)[nearest.length >> 1];
}

/** The largest discs that fit with no city moved by much more than its own radius. */
function asDiscs(
  exact: readonly Point[],
  spacing: number,
  largest: number,
): { at: readonly Point[]; radius: number } | undefined {
  if (exact.length > MOST_NUDGED) return undefined;
  const smallest = 8;
  if (spacing < 2.3 * smallest) return undefined;
  for (
    let radius = clamp(spacing * 0.29, smallest, largest);
    ;
    radius = Math.max(smallest, radius - 1)
  ) {
    const at = separated(exact, 2.9 * radius, 20);
    if (at.every((point, city) => distance(point, exact[city]) <= 1.6 * radius))
      return { at, radius };
    if (radius === smallest) return undefined;
  }
}
