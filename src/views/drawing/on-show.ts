/** What each surface is drawing now, so that any view can be exported as it stands. */
import type { Drawing } from './drawing';

const drawings = new WeakMap<Element, Drawing>();

export function noteOnShow(surface: Element | null, drawing: Drawing): void {
  if (surface) drawings.set(surface, drawing);
}

/** The largest drawing in the pane of this name, if that pane is on the page. */
export function drawingOnShow(pane: string): Drawing | undefined {
  const surfaces = document.querySelectorAll(
    `section[aria-label="${CSS.escape(pane)}"] :is(svg, canvas)`,
  );
  return [...surfaces]
    .flatMap((surface) => drawings.get(surface) ?? [])
    .sort((one, other) => other.width * other.height - one.width * one.height)[0];
}
