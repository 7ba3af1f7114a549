/** Arithmetic on points. */
import { clamp, type Point } from '../drawing/drawing';

export function distance(one: Point, other: Point): number {
  return Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2);
}

export function between(from: Point, to: Point, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

export function moved([x, y]: Point, across: number, down: number): Point {
  return [x + across, y + down];
}

/** Positive if `point` is to the right of the line, as seen on screen when facing `to`. */
export function side(from: Point, to: Point, point: Point): number {
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

/** How far along the line `point` lies: 0 at `from`, 1 at `to`. */
export function shareAlong(from: Point, to: Point, point: Point): number {
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  const squared = across * across + down * down;
  return squared && ((point[0] - from[0]) * across + (point[1] - from[1]) * down) / squared;
}

export function distanceToSegment(from: Point, to: Point, point: Point): number {
  return distance(point, between(from, to, clamp(shareAlong(from, to, point), 0, 1)));
}

export function crosses(from: Point, to: Point, otherFrom: Point, otherTo: Point): boolean {
  return (
    side(from, to, otherFrom) * side(from, to, otherTo) < 0 &&
    side(otherFrom, otherTo, from) * side(otherFrom, otherTo, to) < 0
  );
}

/** Pushes apart the points that are closer than `gap`. */
export function separated(points: readonly Point[], gap: number, rounds: number): Point[] {
  const x = Float64Array.from(points, (point) => point[0]);
  const y = Float64Array.from(points, (point) => point[1]);
  for (let round = 0, crowded = true; crowded && round < rounds; round++) {
    crowded = false;
    for (let one = 0; one < x.length; one++) {
      for (let other = 0; other < one; other++) {
        let across = x[one] - x[other];
        let down = y[one] - y[other];
        if (across * across + down * down >= 0.98 * gap * gap) continue;
        if (!across && !down) [across, down] = [1e-6 * Math.cos(one), 1e-6 * Math.sin(one)];
        const length = Math.hypot(across, down);
        const push = (gap - length) / length / 2;
        x[one] += across * push;
        y[one] += down * push;
        x[other] -= across * push;
        y[other] -= down * push;
        crowded = true;
      }
    }
  }
  return points.map((_, index) => [x[index], y[index]]);
}
