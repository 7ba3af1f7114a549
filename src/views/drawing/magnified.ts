import { createContext, type MouseEvent } from 'react';
import type { Point } from './drawing';

/** How many times larger than usual lettering should be, to be read from the back of a room. */
export const Magnified = createContext(1);

/** A point given in the window's pixels from an element's corner, in those of an element that may be zoomed. */
export function unzoomed(element: Element, [x, y]: Point): Point {
  const zoom = element.currentCSSZoom ?? 1;
  return [x / zoom, y / zoom];
}

export function pointerIn({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return unzoomed(currentTarget, [clientX - left, clientY - top]);
}
