import { easeCubicOut } from 'd3';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useMediaQuery } from '#store/preferences';
import type { Point } from '../drawing/drawing';
import type { Camera } from './camera';
import { between } from './geometry';

const MILLISECONDS = 260;
const MOST_NODES = 200;

export interface Pose {
  readonly camera: Camera;
  readonly positions: ReadonlyMap<number, Point>;
}

/** `target`, reached by degrees. It jumps there when `subject` changes, or `glides` is false. */
export function useGlide(target: Pose, subject: unknown, glides: boolean): Pose {
  const isStill = useMediaQuery('(prefers-reduced-motion: reduce)');
  const shown = useRef({ pose: target, subject });
  const isAnimated = glides && !isStill && target.positions.size <= MOST_NODES;
  const glide = useMemo(() => {
    const { pose } = shown.current;
    const moves = isAnimated && shown.current.subject === subject && differ(pose, target);
    return moves ? { from: pose, started: performance.now() } : undefined;
  }, [target, subject, isAnimated]);
  const [now, setNow] = useState(0);
  const share = glide ? Math.max(0, (now - glide.started) / MILLISECONDS) : 1;
  const pose = glide && share < 1 ? mixed(glide.from, target, easeCubicOut(share)) : target;
  useEffect(() => {
    shown.current = { pose, subject };
    if (share >= 1) return;
    const frame = requestAnimationFrame(() => setNow(performance.now()));
    return () => cancelAnimationFrame(frame);
  });
  return pose;
}

function differ(one: Pose, other: Pose): boolean {
  const apart = (from: Point | undefined, to: Point): boolean =>
    from !== undefined && (from[0] !== to[0] || from[1] !== to[1]);
  return (
    apart(one.camera.scale, other.camera.scale) ||
    apart(one.camera.origin, other.camera.origin) ||
    [...other.positions].some(([node, to]) => apart(one.positions.get(node), to))
  );
}

function mixed(from: Pose, to: Pose, share: number): Pose {
  return {
    camera: {
      scale: between(from.camera.scale, to.camera.scale, share),
      origin: between(from.camera.origin, to.camera.origin, share),
    },
    positions: new Map(
      [...to.positions].map(([node, end]) => [
        node,
        between(from.positions.get(node) ?? end, end, share),
      ]),
    ),
  };
}
