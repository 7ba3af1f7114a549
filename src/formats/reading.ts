import type { Problem } from '../problem/problem';
import type { Tour } from '../problem/tour';

/** The ways to read a file, by their values of `--as`. */
export const READINGS = {
  tsplib: 'TSPLIB, with its rounding',
  unrounded: 'TSPLIB coordinates, unrounded',
  matrix: 'a cost matrix',
  triangle: 'a triangle without its diagonal',
  'triangle-with-diagonal': 'a triangle with its diagonal',
  'one-way-matrix': 'a matrix whose empty half is no edge',
  'zero-is-no-edge': 'a matrix in which 0 is no edge',
  edges: 'undirected edges',
  arcs: 'one-way arcs',
  points: 'points in the plane',
  'points-3d': 'points in space',
  'latitude-longitude': 'latitude, longitude',
  'longitude-latitude': 'longitude, latitude',
} as const;

export type ReadAs = keyof typeof READINGS;

export interface ProblemReading {
  readonly kind: 'problem';
  readonly problem: Problem;
  readonly as: ReadAs;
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
