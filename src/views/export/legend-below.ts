import { box, shifted, SWATCH, textWidth, type Drawing, type Layer } from '../drawing/drawing';

const FONT_SIZE = 13;
const LINE = 20;
const MARGIN = 12;

/** A file has no page around it, so its legend becomes part of the drawing. */
export function withLegendBelow({ width, height, layers, legend = [] }: Drawing): Drawing {
  if (legend.length === 0) return { width, height, layers };
  const added: Layer[] = [];
  let [x, y] = [MARGIN, height + 2];
  for (const entry of legend) {
    const swatch = entry.layers.length > 0 ? (entry.swatchWidth ?? SWATCH.width) + 4 : 0;
    const length = swatch + textWidth(entry.label, FONT_SIZE) * 1.04;
    if (x > MARGIN && x + length > width - MARGIN) [x, y] = [MARGIN, y + LINE];
    const text = {
      text: entry.label,
      at: [x + swatch, y + SWATCH.height / 2],
      size: FONT_SIZE,
      anchor: 'start',
    } as const;
    added.push(...entry.layers.map((layer) => ({ ...shifted(layer, x, y), name: 'legend' })), {
      name: 'legend',
      ink: { fill: 'ink-soft' },
      texts: [text],
    });
    x += length + 14;
  }
  const whole = y + LINE + 4;
  // What a zoomed picture has beyond its edge must not run through the legend.
  const ground: Layer = {
    name: 'legend',
    ink: { fill: 'paper' },
    shapes: [box([0, height], width, whole - height)],
  };
  return { width, height: whole, layers: [...layers, ground, ...added] };
}
