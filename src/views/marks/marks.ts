/**
 * A figure as a list of marks in pixels, which can go to SVG, to a canvas or to a file.
 * Colours are the names of variables of theme.css, without the dashes.
 */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface PathStyle {
  readonly stroke?: string;
  readonly fill?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface PathMark extends PathStyle {
  /** SVG path data. All the shapes of one style share a mark. */
  readonly path: string;
}

export interface BoxesMark {
  readonly boxes: readonly Box[];
  readonly fill: string;
  readonly opacity?: number;
}

/** `y` is the middle of the text. */
export interface TextMark extends Point {
  readonly text: string;
  readonly fill: string;
  readonly size: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  readonly opacity?: number;
}

export type Mark = PathMark | BoxesMark | TextMark;

export function baselineOf({ y, size }: TextMark): number {
  return y + 0.33 * size;
}

/** An estimate that needs no DOM. In the app's typeface a digit is half an em wide. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) {
    if (' .,:il'.includes(letter)) ems += 0.25;
    else if ('→∞…%mwMW'.includes(letter) || letter > '\u2e7f') ems += 0.9;
    else ems += letter === letter.toLowerCase() ? 0.51 : 0.62;
  }
  return ems * size;
}

export function boxOfText({ x, y, text, size, anchor = 'start' }: TextMark): Box {
  const width = textWidth(text, size);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return { left, right: left + width, top: y - 0.46 * size, bottom: y + 0.46 * size };
}

export function boxAround({ x, y }: Point, halfWidth: number, halfHeight = halfWidth): Box {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

export function overlap(one: Box, other: Box): boolean {
  return (
    one.left < other.right &&
    other.left < one.right &&
    one.top < other.bottom &&
    other.top < one.bottom
  );
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** A pair of coordinates for path data, to a tenth of a pixel. */
export function at(x: number, y: number): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

export function circlePath({ x, y }: Point, radius: number): string {
  const arc = `a${at(radius, radius)} 0 1 0`;
  const across = Math.round(radius * 10) / 5;
  return `M${at(x - across / 2, y)}${arc} ${across} 0${arc} ${-across} 0`;
}

export function diamondPath({ x, y }: Point, radius: number): string {
  return `M${at(x, y - radius)}L${at(x + radius, y)} ${at(x, y + radius)} ${at(x - radius, y)}Z`;
}

export function boxPath({ left, top, right, bottom }: Box): string {
  return `M${at(left, top)}L${at(right, top)} ${at(right, bottom)} ${at(left, bottom)}Z`;
}
