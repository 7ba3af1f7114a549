/** A picture laid out in pixels, y downwards. SVG, canvas and TikZ all draw from this. */

export type Point = readonly [number, number];

/** A variable of theme.css without its dashes, or a share of one mixed into the paper. */
export type Colour = string | readonly [name: string, share: number];

export type Shape =
  | { readonly kind: 'line'; readonly points: readonly Point[]; readonly closed?: boolean }
  /** A quadratic Bézier curve. */
  | { readonly kind: 'curve'; readonly from: Point; readonly via: Point; readonly to: Point }
  | { readonly kind: 'circle'; readonly at: Point; readonly radius: number }
  | { readonly kind: 'box'; readonly at: Point; readonly width: number; readonly height: number };

/** `at` is half-way up the digits. */
export interface Text {
  readonly text: string;
  readonly at: Point;
  readonly size: number;
  /** The middle, unless it says otherwise. */
  readonly anchor?: 'start' | 'end';
  readonly bold?: boolean;
  /** Rimmed with paper, to stay legible over lines. */
  readonly halo?: boolean;
  /** Runs upwards. */
  readonly turned?: boolean;
}

/** Line ends and corners are round. Text takes the fill. */
export interface Ink {
  readonly stroke?: Colour;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly fill?: Colour;
  readonly opacity?: number;
}

export interface Layer {
  /** What it shows, such as `solution`. */
  readonly name: string;
  readonly ink: Ink;
  readonly shapes?: readonly Shape[];
  readonly texts?: readonly Text[];
  /** How its shapes come on screen. */
  readonly motion?: 'grow' | 'fade';
}

export interface LegendEntry {
  readonly label: string;
  /** Drawn in a box of the size of `SWATCH`. */
  readonly layers: readonly Layer[];
  /** If it uses less than the whole width. */
  readonly swatchWidth?: number;
}

export const SWATCH = { width: 26, height: 16 } as const;

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** From the bottom up. */
  readonly layers: readonly Layer[];
  readonly legend?: readonly LegendEntry[];
}

/** From the middle of the digits down to the baseline, in ems. */
export const BASELINE = 0.33;

/** An estimate for the app's typeface, so that layout needs no DOM. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) {
    if (".,:;' iljtfr()".includes(letter)) ems += 0.28;
    else if (letter >= '\u2e80' || 'MW∞→…'.includes(letter)) ems += 0.95;
    else ems += /[A-Zmw%&]/.test(letter) ? 0.68 : 0.52;
  }
  return ems * size;
}

export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function line(...points: Point[]): Shape {
  return { kind: 'line', points };
}

export function polygon(points: readonly Point[]): Shape {
  return { kind: 'line', points, closed: true };
}

export function circle(at: Point, radius: number): Shape {
  return { kind: 'circle', at, radius };
}

/** `at` is the top left corner. */
export function box(at: Point, width: number, height: number): Shape {
  return { kind: 'box', at, width, height };
}

export function isDrawn({ shapes, texts }: Layer): boolean {
  return Boolean(shapes?.length || texts?.length);
}

export function shifted(layer: Layer, across: number, down: number): Layer {
  const shift = ([x, y]: Point): Point => [x + across, y + down];
  const shapes = layer.shapes?.map((shape): Shape => {
    if (shape.kind === 'line') return { ...shape, points: shape.points.map(shift) };
    if (shape.kind === 'curve')
      return { ...shape, from: shift(shape.from), via: shift(shape.via), to: shift(shape.to) };
    return { ...shape, at: shift(shape.at) };
  });
  return { ...layer, shapes, texts: layer.texts?.map((text) => ({ ...text, at: shift(text.at) })) };
}
