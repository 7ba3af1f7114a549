import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';

const LAYOUTS = {
  tsplib: 'TSPLIB, with its rounding',
  unrounded: 'unrounded distances',
  matrix: 'a full matrix',
  'numbered-matrix': 'a matrix with city numbers on its rim',
  'zero-is-no-edge': 'a matrix where 0 is no edge',
  triangle: 'a triangle without its diagonal',
  'triangle-with-diagonal': 'a triangle with its diagonal',
  edges: 'undirected edges',
  arcs: 'one-way arcs',
  points: 'points in the plane',
  'points-3d': 'points in space',
  'latitude-longitude': 'latitude, longitude',
  'longitude-latitude': 'longitude, latitude',
} as const;

const MARKS = {
  'decimal-point': '1,234.5 with a decimal point',
  'decimal-comma': '1.234,5 with a decimal comma',
} as const;

/** The ways to read a file, by their values of `--as`. One layout and one mark can be asked for together. */
export const READINGS = { ...LAYOUTS, ...MARKS };

export type Layout = keyof typeof LAYOUTS;
export type Mark = keyof typeof MARKS;
export type ReadAs = Layout | Mark;

/** Of several, the last counts. */
export function layoutIn(as: readonly ReadAs[]): Layout | undefined {
  return as.findLast((each): each is Layout => each in LAYOUTS);
}

export function markIn(as: readonly ReadAs[]): Mark | undefined {
  return as.findLast((each): each is Mark => each in MARKS);
}

/** A file that is wrong as it was taken, but could be read in another way. */
export class MisreadError extends InputError {
  constructor(
    message: string,
    readonly alternatives: readonly ReadAs[],
  ) {
    super(message);
  }
}

export interface ProblemReading {
  readonly kind: 'problem';
  readonly problem: Problem;
  readonly as: Layout;
  /** How it was read: "6 cities, symmetric matrix with names". */
  readonly summary: string;
  /** Other readings that the file allows. */
  readonly alternatives: readonly ReadAs[];
  readonly warnings: readonly string[];
}

export interface TourReading {
  readonly kind: 'tour';
  readonly name: string;
  readonly tour: Tour;
}

export type Reading = ProblemReading | TourReading;
