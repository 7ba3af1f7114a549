/** Shapes and inks in SVG's terms, for the page and for exported files alike. */
import { BASELINE, type Colour, type Ink, type Point, type Shape, type Text } from './drawing';

export type Attributes = Record<string, string | number | undefined>;
export type Paint = (colour: Colour) => string;

export const HALO_WIDTH = 3.5;

/** Follows the page's theme. */
export const themePaint: Paint = (colour) =>
  typeof colour === 'string'
    ? `var(--${colour})`
    : `color-mix(in srgb, var(--${colour[0]}) ${Math.round(100 * colour[1])}%, var(--paper))`;

/** Fixed colours, from a palette that gives `rgb(…)`. */
export function fixedPaint(palette: (name: string) => string): Paint {
  return (colour) => {
    if (typeof colour === 'string') return palette(colour);
    const [name, share] = colour;
    const paper = channelsOf(palette('paper'));
    const mixed = channelsOf(palette(name)).map((channel, index) =>
      Math.round(share * channel + (1 - share) * paper[index]),
    );
    return `rgb(${mixed.join(', ')})`;
  };
}

export function channelsOf(rgb: string): number[] {
  return (rgb.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
}

const round = (value: number): number => Math.round(value * 100) / 100;
/** Not by a template, whose strings V8 caches: a moving picture would fill the heap with them. */
const written = (value: number): string =>
  Number.isFinite(value) ? JSON.stringify(round(value)) : String(value);
const pair = (point: Point): string => `${written(point[0])} ${written(point[1])}`;

export function pathData(shape: Shape): string {
  switch (shape.kind) {
    case 'line':
      return `M${shape.points.map(pair).join('L')}${shape.closed ? 'Z' : ''}`;
    case 'curve':
      return `M${pair(shape.from)}Q${pair(shape.via)} ${pair(shape.to)}`;
    case 'box':
      return `M${pair(shape.at)}h${round(shape.width)}v${round(shape.height)}h${round(-shape.width)}Z`;
    case 'circle': {
      const radius = round(shape.radius);
      const half = (across: number): string => `a${radius} ${radius} 0 1 1 ${across} 0`;
      return `M${pair([shape.at[0] - radius, shape.at[1]])}${half(2 * radius)}${half(-2 * radius)}Z`;
    }
  }
}

export function inkAttributes(ink: Ink, paint: Paint): Attributes {
  return {
    fill: ink.fill ? paint(ink.fill) : 'none',
    stroke: ink.stroke && paint(ink.stroke),
    strokeWidth: ink.width && round(ink.width),
    strokeDasharray: ink.dash?.map(round).join(' '),
    opacity: ink.opacity,
  };
}

export function textAttributes(text: Text, paint: Paint): Attributes {
  return {
    x: round(text.at[0]),
    y: round(text.at[1] + BASELINE * text.size),
    fontSize: round(text.size),
    fontWeight: text.bold ? 650 : undefined,
    textAnchor: text.anchor ?? 'middle',
    transform: text.turned ? `rotate(-90 ${pair(text.at)})` : undefined,
    ...(text.halo && { stroke: paint('paper'), strokeWidth: HALO_WIDTH, paintOrder: 'stroke' }),
  };
}
