import { pointer, select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Size } from '../controls/use-size';
import type { Point } from '../drawing/drawing';
import { unzoomed } from '../drawing/magnified';
import { centredOn, confined, fitted, following, moved, project, type Camera } from './camera';
import type { TreePicture } from './tree-state';

export interface CameraControl {
  readonly camera: Camera;
  /** Whether the user has taken over from the automatic camera. */
  readonly isByHand: boolean;
  readonly isFollowing: boolean;
  follow(): void;
  fit(): void;
  zoomBy(factor: number): void;
  /** `point` is in the picture's units. */
  centre(point: Point): void;
}

interface CameraOptions {
  readonly picture: TreePicture;
  /** Another value here means another picture, and the camera starts afresh. */
  readonly subject: unknown;
  readonly size: Size;
  /** The node to follow. Without one, the whole picture is shown. */
  readonly followed?: number;
  /** A node that the user has picked, which is brought into sight whatever the camera does. */
  readonly picked?: number;
  /** Leaves the plain wheel to the page, for a figure amid text. */
  readonly yieldsWheel?: boolean;
}

type Aim = 'follow' | 'fit' | Camera;

/** Follows a node until the user pans or zooms on `surface`. */
export function useCamera(
  surface: RefObject<HTMLElement | null>,
  { picture, subject, size, followed, picked, yieldsWheel }: CameraOptions,
): CameraControl {
  const [chosen, choose] = useState<{ aim: Aim; subject: unknown }>();
  const aim = chosen && chosen.subject === subject ? chosen.aim : 'follow';
  const target = aim === 'follow' && followed !== undefined ? picture.locate(followed) : undefined;
  const automatic = target ? following(target, picture, size) : fitted(picture, size);
  const camera = typeof aim === 'string' ? automatic : confined(aim, picture, size);

  const latest = useRef({ camera, picture, size, subject, aim });
  useLayoutEffect(() => {
    latest.current = { camera, picture, size, subject, aim };
  });
  const [actions] = useState(() => {
    const setAim = (aim: Aim): void => {
      // Several wheel events may come before the next render.
      if (typeof aim !== 'string') latest.current.camera = aim;
      choose({ aim, subject: latest.current.subject });
    };
    const move = (factor: number, from: Point, to: Point): void => {
      const { camera, picture, size } = latest.current;
      const next = moved(camera, { factor, from, to }, picture, size);
      // A drag that has nowhere to go does not end the following.
      if (JSON.stringify(next) !== JSON.stringify(camera)) setAim(next);
    };
    return {
      move,
      follow: () => setAim('follow'),
      fit: () => setAim('fit'),
      zoomBy(factor: number) {
        const { width, height } = latest.current.size;
        const middle: Point = [width / 2, height / 2];
        move(factor, middle, middle);
      },
      centre(point: Point) {
        const { camera, picture, size } = latest.current;
        setAim(centredOn(point, camera.scale, picture, size));
      },
    };
  });

  useEffect(() => {
    const { camera, picture, size, aim } = latest.current;
    const point =
      picked === undefined || typeof aim === 'string' ? undefined : picture.locate(picked);
    if (!point) return;
    const [x, y] = project(camera, point);
    if (x < 0 || y < 0 || x > size.width || y > size.height) actions.centre(point);
  }, [picked, actions]);

  useEffect(() => {
    const element = surface.current;
    if (!element) return;
    // d3 reads the gestures. Only the change from one of its transforms to the next is used.
    let last = zoomIdentity;
    const behaviour = zoom<HTMLElement, unknown>()
      .clickDistance(4)
      .filter((event: MouseEvent) =>
        event.type === 'wheel' ? !yieldsWheel || event.ctrlKey : !event.button,
      )
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        const to = pointer(sourceEvent.touches?.[0] ?? sourceEvent, element);
        const from = last.apply(transform.invert(to));
        actions.move(transform.k / last.k, unzoomed(element, from), unzoomed(element, to));
        last = transform;
      })
      .on('end', () => select(element).property('__zoom', (last = zoomIdentity)));
    select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void select(element).on('.zoom', null);
  }, [surface, actions, yieldsWheel]);

  return { ...actions, camera, isByHand: typeof aim !== 'string', isFollowing: aim === 'follow' };
}
