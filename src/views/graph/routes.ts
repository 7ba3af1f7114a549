/** The course of an edge between two cities: straight, unless it must keep clear of something. */
import { endsOf, reversed, type EdgeId } from '#problem/edges';
import { clamp, line, polygon, type Point, type Shape } from '../drawing/drawing';
import type { Frame } from './frame';
import { between, distance, distanceToSegment, moved, shareAlong, side } from './plane';

/** From centre to centre. With `via` it is a quadratic curve. */
export interface Route {
  readonly from: Point;
  readonly to: Point;
  readonly via?: Point;
}

const MOST_CITIES_AVOIDED = 60;

/** `isDrawn` tells which arcs are in the picture: opposite ones bow to either side. */
export function routerOf(
  frame: Frame,
  isDrawn?: (arc: EdgeId) => boolean,
): (edge: EdgeId) => Route {
  const size = frame.at.length;
  const known = new Map<EdgeId, Route>();
  return (edge) => {
    let route = known.get(edge);
    if (route) return route;
    const [from, to] = endsOf(size, edge).map((city) => frame.at[city]);
    const length = distance(from, to);
    const paired = isDrawn?.(reversed(size, edge));
    const bow = paired
      ? clamp(length * 0.09, frame.stroke * 2.6, frame.stroke * 4.5)
      : size <= MOST_CITIES_AVOIDED && !frame.compact
        ? detour(frame, from, to)
        : 0;
    const lean = (2 * bow) / length;
    const via = moved(between(from, to, 0.5), (to[1] - from[1]) * lean, (from[0] - to[0]) * lean);
    known.set(edge, (route = bow && length ? { from, to, via } : { from, to }));
    return route;
  };
}

/** An edge through a third city would read as two edges. Positive is to the left. */
function detour({ at, radius, stroke, numbered }: Frame, from: Point, to: Point): number {
  const clear = numbered ? radius + 2 * stroke + 1 : radius;
  let bow = 0;
  for (const city of at) {
    if (city === from || city === to || distanceToSegment(from, to, city) >= clear) continue;
    const share = shareAlong(from, to, city);
    if (Math.min(share, 1 - share) * distance(from, to) < 2 * radius) continue;
    const offset = side(from, to, city) / distance(from, to);
    const needed = (clear + 2 - Math.abs(offset)) / Math.max(0.45, 4 * share * (1 - share));
    if (needed > Math.abs(bow)) bow = offset >= 0 ? needed : -needed;
  }
  return bow;
}

export function pointOn({ from, to, via }: Route, share: number): Point {
  return via
    ? between(between(from, via, share), between(via, to, share), share)
    : between(from, to, share);
}

/** The part from one share of the way to another. */
export function shapeOf(route: Route, start = 0, end = 1): Shape {
  const [from, to] = [pointOn(route, start), pointOn(route, end)];
  if (!route.via) return line(from, to);
  const via = between(
    between(route.from, route.via, start),
    between(route.via, route.to, start),
    end,
  );
  return { kind: 'curve', from, via, to };
}

/** A shaft, and a head whose tip is `gap` short of the far city's centre. */
export function arrowOf(
  route: Route,
  gap: number,
  headLength: number,
): { shaft: Shape; head: Shape } {
  const length = 2 * distance(route.via ?? between(route.from, route.to, 0.5), route.to) || 1;
  const tipShare = Math.max(0.55, 1 - gap / length);
  const baseShare = Math.max(0.3, tipShare - headLength / length);
  const [tip, base] = [pointOn(route, tipShare), pointOn(route, baseShare)];
  const [across, down] = [0.38 * (base[1] - tip[1]), 0.38 * (tip[0] - base[0])];
  return {
    shaft: shapeOf(route, 0, baseShare + 0.2 * (tipShare - baseShare)),
    head: polygon([
      tip,
      moved(base, across, down),
      between(base, tip, 0.16),
      moved(base, -across, -down),
    ]),
  };
}

export function distanceToRoute(route: Route, point: Point): number {
  if (!route.via) return distanceToSegment(route.from, route.to, point);
  const pieces = 6;
  let least = Infinity;
  for (let piece = 0; piece < pieces; piece++) {
    const [from, to] = [pointOn(route, piece / pieces), pointOn(route, (piece + 1) / pieces)];
    least = Math.min(least, distanceToSegment(from, to, point));
  }
  return least;
}
