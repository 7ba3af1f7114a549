import { pointer, select, zoom as createZoom, zoomIdentity } from 'd3';
import { useEffect, useMemo, useRef, useState, type RefObject } from 'react';
import type { Point } from '../drawing/drawing';
import { NO_ZOOM, type Zoom } from './frame';

export interface ZoomControls {
  scaleBy(factor: number): void;
  /** In pixels on the screen. */
  panBy(across: number, down: number): void;
  fit(): void;
}

/** Wheel, pinch and drag on `field`, but for drags that start where `isTaken`. */
export function useZoom(
  field: RefObject<HTMLDivElement | null>,
  isTaken: (at: Point) => boolean,
): [Zoom, ZoomControls] {
  const [zoom, setZoom] = useState(NO_ZOOM);
  const latest = useRef({ isTaken, zoom });
  useEffect(() => void (latest.current = { isTaken, zoom }));
  const [behaviour] = useState(() =>
    createZoom<HTMLDivElement, unknown>().scaleExtent([0.5, 200]).clickDistance(4),
  );

  useEffect(() => {
    const element = field.current;
    if (!element) return;
    behaviour
      .filter((event: MouseEvent | TouchEvent) => {
        const zoomed = latest.current.zoom.k !== 1;
        // On a page that scrolls, the wheel and one finger scroll it until the picture is zoomed.
        const scrolls =
          document.documentElement.scrollHeight > innerHeight + 1 &&
          !element.closest('[role=dialog]');
        if (event.type === 'wheel') return event.ctrlKey || !scrolls;
        if (!('touches' in event))
          return !event.button && !latest.current.isTaken(pointer(event, element));
        return (
          event.touches.length > 1 ||
          ((zoomed || !scrolls) && !latest.current.isTaken(pointer(event.touches[0], element)))
        );
      })
      .on('zoom', ({ transform: { k, x, y } }: { transform: Zoom }) =>
        setZoom(k === 1 && !x && !y ? NO_ZOOM : { k, x, y }),
      );
    const selection = select(element).call(behaviour).on('dblclick.zoom', null);
    // A finger that starts on a city drags it, and must not scroll the page.
    let holds = false;
    selection
      .on(
        'touchstart.hold',
        ({ touches }: TouchEvent) => (holds = latest.current.isTaken(pointer(touches[0], element))),
        { capture: true, passive: true },
      )
      .on('touchmove.hold', (event: TouchEvent) => holds && event.preventDefault(), {
        passive: false,
      });
    return () => void selection.on('.zoom .hold', null);
  }, [field, behaviour]);

  const controls = useMemo((): ZoomControls => {
    const withField = (
      act: (selection: ReturnType<typeof select<HTMLDivElement, unknown>>) => void,
    ): void => {
      if (field.current) act(select(field.current));
    };
    return {
      scaleBy: (factor) => withField((selection) => behaviour.scaleBy(selection, factor)),
      panBy: (across, down) =>
        withField((selection) =>
          behaviour.translateBy(
            selection,
            across / latest.current.zoom.k,
            down / latest.current.zoom.k,
          ),
        ),
      fit: () => withField((selection) => behaviour.transform(selection, zoomIdentity)),
    };
  }, [field, behaviour]);
  return [zoom, controls];
}
