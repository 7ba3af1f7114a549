/** What each surface is drawing now, so that any view can be exported as it stands. */
import { shifted, type Drawing } from './drawing';

const drawings = new WeakMap<Element, Drawing>();

export function noteOnShow(surface: Element | null, drawing: Drawing): void {
  if (surface) drawings.set(surface, drawing);
}

const CAPTION = { size: 14, height: 22 };

/** The main drawing of the pane of this name, or its cards side by side. Nothing if it is not on the page. */
export function drawingOnShow(pane: string): Drawing | undefined {
  const surfaces = document.querySelectorAll(
    `section[aria-label="${CSS.escape(pane)}"] :is(svg, canvas)`,
  );
  const shown = [...surfaces].flatMap((surface) => {
    const drawing = drawings.get(surface);
    return drawing ? [{ surface, drawing, area: drawing.width * drawing.height }] : [];
  });
  const main = shown.toSorted((one, other) => other.area - one.area)[0];
  const list = main?.surface.closest('ul');
  if (!list) return main?.drawing;
  const whole = list.getBoundingClientRect();
  const layers = shown.flatMap(({ surface, drawing }) => {
    const { left, top } = surface.getBoundingClientRect();
    const text = surface.closest('li')?.innerText.replace(/\s+/g, ' ').trim() ?? '';
    const at = [drawing.width / 2, drawing.height + CAPTION.height / 2] as const;
    const caption = {
      name: 'caption',
      ink: { fill: 'ink' },
      texts: [{ text, at, size: CAPTION.size }],
    };
    return [...drawing.layers, caption].map((layer) =>
      shifted(layer, left - whole.left, top - whole.top),
    );
  });
  return { width: whole.width, height: whole.height, layers };
}
