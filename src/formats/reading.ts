import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import type { Excerpt, Spot } from './excerpt';
import { quoted } from './phrases';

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

const FIRST_ROWS = {
  'first-row-headings': 'a list with headings in its first row',
  'first-row-data': 'a list with data in its first row',
} as const;

/** The ways to read a file, by their values of `--as`. One of each group can be asked for together. */
export const READINGS = { ...LAYOUTS, ...MARKS, ...FIRST_ROWS };

export const KNOWN_READINGS = `The readings are ${Object.keys(READINGS).join(', ')}, table=NAME and column=NAME.`;

export type Layout = keyof typeof LAYOUTS;
export type Mark = keyof typeof MARKS;
/** One of a file's tables, or one of an edge list's columns of costs, by its name. */
type Choice = `${'table' | 'column'}=${string}`;
export type ReadAs = keyof typeof READINGS | Choice;

export function isReading(text: string): text is ReadAs {
  return Object.hasOwn(READINGS, text) || /^(table|column)=./s.test(text);
}

/** Of several, the last counts. */
function lastOf<Group extends object>(
  group: Group,
  as: readonly ReadAs[],
): (keyof Group & ReadAs) | undefined {
  return as.findLast((each): each is keyof Group & ReadAs => each in group);
}

export const layoutIn = (as: readonly ReadAs[]): Layout | undefined => lastOf(LAYOUTS, as);
export const markIn = (as: readonly ReadAs[]): Mark | undefined => lastOf(MARKS, as);
export const firstRowIn = (as: readonly ReadAs[]): keyof typeof FIRST_ROWS | undefined =>
  lastOf(FIRST_ROWS, as);

export function choiceIn(as: readonly ReadAs[], kind: 'table' | 'column'): string | undefined {
  return as.findLast((each) => each.startsWith(`${kind}=`))?.slice(kind.length + 1);
}

/** What was asked of one table need not suit another. */
export function withReading(as: readonly ReadAs[], other: ReadAs): ReadAs[] {
  return other.startsWith('table=') ? [other] : [...as, other];
}

/** What a button that asks for it says. */
export function offerOf(as: ReadAs): string {
  if (Object.hasOwn(READINGS, as)) return `Read as ${READINGS[as as keyof typeof READINGS]}`;
  const name = quoted(as.slice(as.indexOf('=') + 1));
  return as.startsWith('table=') ? `Read ${name} instead` : `Take the costs from ${name}`;
}

interface Fault {
  /** Other ways in which the file could be read. */
  readonly alternatives?: readonly ReadAs[];
  /** Its place in the file's text, from which `readInput` makes the excerpt. */
  readonly spot?: Spot;
  readonly excerpt?: Excerpt;
}

/** A refusal that knows more than its message says. */
export class ReadError extends InputError {
  constructor(
    message: string,
    readonly fault: Fault,
  ) {
    super(message);
  }
}

export function faultOf(error: InputError): Fault {
  return error instanceof ReadError ? error.fault : {};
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
