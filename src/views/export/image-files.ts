/** Any drawing as a self-contained image. */
import { paletteOf } from '../controls/use-palette';
import type { Drawing } from '../drawing/drawing';
import { paintCanvas, TYPEFACE } from '../drawing/paint-canvas';
import { fixedPaint } from '../drawing/svg-attributes';
import { fontCss } from './fonts';
import { withLegendBelow } from './legend-below';
import { svgOf } from './svg';

export type Scheme = 'light' | 'dark';

const DENSITY = 3;
/** The most that every browser's canvas holds. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

function letteringOf(drawing: Drawing): string {
  return withLegendBelow(drawing)
    .layers.flatMap(({ texts = [] }) => texts.map(({ text }) => text))
    .join('');
}

export async function svgFile(
  drawing: Drawing,
  title: string,
  scheme: Scheme = 'light',
): Promise<Blob> {
  const svg = svgOf(
    drawing,
    title,
    fixedPaint(paletteOf(scheme)),
    await fontCss(letteringOf(drawing)),
  );
  return new Blob([svg], { type: 'image/svg+xml' });
}

export async function pngFile(drawing: Drawing, scheme: Scheme = 'light'): Promise<Blob> {
  const { width, height, layers } = withLegendBelow(drawing);
  const density = Math.min(
    DENSITY,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  await document.fonts.load(`16px ${TYPEFACE}`, letteringOf(drawing));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.floor(width * density),
    height: Math.floor(height * density),
  });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  const paint = fixedPaint(paletteOf(scheme));
  context.scale(density, density);
  context.fillStyle = paint('paper');
  context.fillRect(0, 0, width, height);
  paintCanvas(context, layers, paint);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The picture is too large for this browser. SVG has no such limit.');
  return blob;
}
