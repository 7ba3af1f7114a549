/** From a picture's units to pixels. The two axes zoom together, each within limits of its own. */
import type { Size } from '../controls/use-size';
import { clamp, type Point } from '../drawing/drawing';
import type { Box } from './geometry';

export interface Camera {
  /** Pixels a unit. */
  readonly scale: Point;
  /** Where the origin is, in pixels. */
  readonly origin: Point;
}

/** What a camera needs to know of a picture. */
export interface Framing {
  /** In units. */
  readonly extent: Box;
  /** Pixels kept free on each side. */
  readonly padding: Box;
  /** The least scale at which labels can be read. */
  readonly readable: Point;
  /** The scale for following a node when the whole would not be readable. */
  readonly comfortable: Point;
  /** The largest scale for fitting, and for zooming. */
  readonly roomy: Point;
  readonly closest: Point;
  /** A picture that is too narrow for its pane starts at the left, and is not centred. */
  readonly flushLeft?: boolean;
}

type Axis = 0 | 1;

const SIDES = [
  { start: 'left', end: 'right', length: 'width' },
  { start: 'top', end: 'bottom', length: 'height' },
] as const;

function byAxis(value: (axis: Axis) => number): Point {
  return [value(0), value(1)];
}

export function project({ scale, origin }: Camera, [x, y]: Point): Point {
  return [origin[0] + x * scale[0], origin[1] + y * scale[1]];
}

export function unproject({ scale, origin }: Camera, [x, y]: Point): Point {
  return [(x - origin[0]) / scale[0], (y - origin[1]) / scale[1]];
}

export function fittingScale({ extent, padding, roomy }: Framing, size: Size): Point {
  return byAxis((axis) => {
    const { start, end, length } = SIDES[axis];
    const room = Math.max(1, size[length] - padding[start] - padding[end]);
    return Math.min(roomy[axis], room / (extent[end] - extent[start]));
  });
}

/** The nearest camera that shows no needless emptiness beside the picture. */
export function confined(camera: Camera, framing: Framing, size: Size): Camera {
  const { extent, padding, flushLeft } = framing;
  const { scale } = camera;
  const origin = byAxis((axis) => {
    const { start, end, length } = SIDES[axis];
    const atStart = padding[start] - extent[start] * scale[axis];
    const atEnd = size[length] - padding[end] - extent[end] * scale[axis];
    // The far right can be pulled out from under the overview.
    const slack = axis === 0 ? size.width / 7 : 0;
    if (atEnd < atStart - 1) return clamp(camera.origin[axis], atEnd - slack, atStart);
    return flushLeft && axis === 0 ? atStart : (atStart + atEnd) / 2;
  });
  return { scale, origin };
}

export function fitted(framing: Framing, size: Size): Camera {
  return confined({ scale: fittingScale(framing, size), origin: [0, 0] }, framing, size);
}

export function centredOn(point: Point, scale: Point, framing: Framing, size: Size): Camera {
  const origin = byAxis((axis) => size[SIDES[axis].length] / 2 - point[axis] * scale[axis]);
  return confined({ scale, origin }, framing, size);
}

/** The whole picture if it can be read that way, and else the surroundings of `point`. */
export function following(point: Point, framing: Framing, size: Size): Camera {
  const fitting = fittingScale(framing, size);
  const scale = byAxis((axis) =>
    fitting[axis] >= framing.readable[axis] ? fitting[axis] : framing.comfortable[axis],
  );
  return centredOn(point, scale, framing, size);
}

/** Zooms by `factor`, and carries what was under the pixel `from` to the pixel `to`. */
export function moved(
  camera: Camera,
  { factor, from, to }: { factor: number; from: Point; to: Point },
  framing: Framing,
  size: Size,
): Camera {
  const fitting = fittingScale(framing, size);
  const scale = byAxis((axis) => {
    const least = Math.min(fitting[axis], camera.scale[axis]);
    return clamp(camera.scale[axis] * factor, least, framing.closest[axis]);
  });
  const held = unproject(camera, from);
  const origin = byAxis((axis) => to[axis] - held[axis] * scale[axis]);
  return confined({ scale, origin }, framing, size);
}

export function showsAll(camera: Camera, framing: Framing, size: Size): boolean {
  const fitting = fittingScale(framing, size);
  return fitting.every((scale, axis) => camera.scale[axis] <= scale * 1.05);
}
