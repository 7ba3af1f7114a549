/** The graph's answers to pointer and keys. */
import { pointer } from 'd3';
import { useRef, type KeyboardEvent } from 'react';
import type { Point } from '../drawing/drawing';
import type { FieldProps } from '../drawing/figure-stage';
import { ARROWS, type Attention } from '../drawing/use-attention';
import type { Edges } from './edge-layers';
import type { Frame } from './frame';
import { distance, moved } from './plane';
import { cityAt, cityTowards, nextEdgeAt, subjectAt } from './subjects';
import type { ZoomControls } from './use-zoom';

export interface GraphEditing {
  /** Both take the problem's coordinates. */
  readonly onBackgroundClick?: (x: number, y: number) => void;
  readonly onCityDrag?: (city: number, x: number, y: number, done: boolean) => void;
}

interface GraphInput extends GraphEditing {
  readonly frame: Frame;
  readonly edges: Edges;
  readonly directed: boolean;
  readonly attention: Attention;
  readonly zoom: ZoomControls;
  /** Where a city truly is on the screen, before any nudge. */
  readonly truePlace: (city: number) => Point;
  readonly onDragging: (dragging: boolean) => void;
}

export const KEY_HELP =
  'Arrow keys go from city to city, and N to the next by number. E goes through the edges of a city. Enter chooses. Plus and minus zoom, 0 fits, and Escape gives the keys back.';
export const FINGER_SLACK = 11;
const MOUSE_SLACK = 4;
const KEY_STRIDE = 10;
export const ZOOM_STEP = 1.6;

export function useGraphInput(input: GraphInput): FieldProps {
  const { frame, edges, directed, attention, zoom, onCityDrag, onBackgroundClick } = input;
  const press = useRef<{
    at: Point;
    slack: number;
    city?: number;
    origin?: Point;
    dragged?: boolean;
  }>(undefined);
  /** The city that the keys start from. While there is none, the keys are the page's. */
  const cursor = useRef<number>(undefined);
  const size = frame.at.length;

  function goTo(city: number): void {
    if (city >= size) return;
    cursor.current = city;
    attention.point({ city }, true);
    const [x, y] = frame.at[city];
    if (x < 0 || y < 0 || x > frame.width || y > frame.height)
      zoom.panBy(frame.width / 2 - x, frame.height / 2 - y);
  }

  function takesKey({ key, shiftKey }: KeyboardEvent): boolean {
    const city = cursor.current === undefined ? undefined : Math.min(cursor.current, size - 1);
    const { subject } = attention;
    const arrow = ARROWS[key];
    if (key === 'Escape') {
      cursor.current = undefined;
      return attention.release();
    }
    if (city === undefined || city < 0) {
      if (key === 'Enter') goTo(0);
      return key === 'Enter';
    }
    if (arrow && shiftKey && onCityDrag) {
      onCityDrag(
        city,
        ...frame.toProblem(
          moved(input.truePlace(city), arrow[0] * KEY_STRIDE, arrow[1] * KEY_STRIDE),
        ),
        true,
      );
    } else if (arrow) goTo(cityTowards(frame, city, arrow));
    else if (key === 'n' || key === 'N') goTo((city + (shiftKey ? size - 1 : 1)) % size);
    else if (key === 'e' || key === 'E') {
      const edge = nextEdgeAt(
        size,
        edges,
        city,
        subject && 'edge' in subject ? subject.edge : undefined,
      );
      attention.point(edge === undefined ? { city } : { edge, directed }, true);
    } else if (key === 'Enter') attention.click(subject ?? { city });
    else if (key === '+' || key === '=') zoom.scaleBy(ZOOM_STEP);
    else if (key === '-') zoom.scaleBy(1 / ZOOM_STEP);
    else if (key === '0') zoom.fit();
    else return false;
    return true;
  }

  function drag(at: Point, done: boolean): void {
    const { city, origin, at: start } = press.current ?? {};
    if (city === undefined || !origin || !start) return;
    onCityDrag?.(city, ...frame.toProblem(moved(origin, at[0] - start[0], at[1] - start[1])), done);
    input.onDragging(!done);
  }

  const finish: FieldProps['onPointerUp'] = (event) => {
    const cancelled = event.type === 'pointercancel';
    if (press.current?.dragged)
      drag(cancelled ? press.current.at : pointer(event, event.currentTarget), true);
    if (press.current) press.current.city = undefined;
  };

  return {
    onPointerDown(event) {
      if (event.button || !event.isPrimary) return;
      const at = pointer(event, event.currentTarget);
      const slack = event.pointerType === 'mouse' ? MOUSE_SLACK : FINGER_SLACK;
      const city = onCityDrag && cityAt(frame, at, slack);
      press.current = {
        at,
        slack,
        city,
        origin: city === undefined ? undefined : input.truePlace(city),
      };
      cursor.current = undefined;
      if (city !== undefined) event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const at = pointer(event, event.currentTarget);
      if (press.current?.city !== undefined) {
        press.current.dragged ||= distance(at, press.current.at) > 4;
        if (press.current.dragged) drag(at, false);
      } else if (event.pointerType !== 'touch') {
        attention.point(
          event.buttons ? undefined : subjectAt(frame, edges, directed, at, MOUSE_SLACK),
        );
      }
    },
    onPointerUp: finish,
    onPointerCancel: finish,
    onClick(event) {
      if (press.current?.dragged) return;
      const at = pointer(event, event.currentTarget);
      const subject = subjectAt(frame, edges, directed, at, press.current?.slack ?? MOUSE_SLACK);
      if (onBackgroundClick && !(subject && ('city' in subject || attention.takesEdges)))
        onBackgroundClick(...frame.toProblem(at));
      else attention.click(subject);
    },
    onFocus: (event) => event.currentTarget.matches(':focus-visible') && goTo(cursor.current ?? 0),
    takesKey,
  };
}
