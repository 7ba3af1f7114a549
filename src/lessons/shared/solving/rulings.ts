/** The solver's word on a reader's move. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { isExactly, sumOf } from '#solver/by-hand/amounts';
import type { Accepted, Judge, Marks, Refused, Rule, Sheet } from '#solver/by-hand/judge';

export interface Ruling {
  /** Left out, it is a remark on work in progress. */
  readonly right?: boolean;
  readonly why: string;
}

export const right = (why: string): Ruling => ({ right: true, why });
export const wrong = (why: string): Ruling => ({ right: false, why });

export function arcText({ size, symmetric }: Problem, arc: EdgeId): string {
  const [from, to] = endsOf(size, arc);
  return `${from + 1}${symmetric ? '–' : '→'}${to + 1}`;
}

export function setText(cities: readonly number[]): string {
  const numbers = cities.map((city) => city + 1).sort((one, other) => one - other);
  return `{${numbers.join(', ')}}`;
}

export function arcsOfProblem({ costs }: Problem): EdgeId[] {
  return [...costs.keys()].filter((arc) => costs[arc] < Infinity);
}

/** A set that divides the cities needs one inside and one outside. */
export function faultOfSide({ size }: Problem, cities: readonly number[]): Ruling | undefined {
  if (cities.length === 0) return { why: 'Click some cities first.' };
  return cities.length === size
    ? wrong('That is all the cities, and a tour never leaves those. Leave some out.')
    : undefined;
}

/** A lesson's own judge words its findings itself. */
export interface OwnFacts {
  said: { sentence: string };
}

export type OwnJudge = Pick<Judge, 'rules'>;

export type OwnRule<Own> = Rule<Own, OwnFacts>;

export function made<Own extends Sheet>(
  sheet: Own,
  sentence: string,
  marks: Marks = {},
): Accepted<Own, OwnFacts> {
  return { sheet, finding: { code: 'said', sentence, ...marks } };
}

export function refused(sentence: string, marks: Marks = {}): Refused<OwnFacts> {
  return { refusal: { code: 'said', sentence, ...marks } };
}

/** Refuses any number but `exact`, with a word on how to find it. */
export function wrongNumber(
  typed: number | null | undefined,
  exact: number,
  help: string,
): Refused<OwnFacts> | undefined {
  const value = typed ?? Infinity;
  return isExactly(value, exact)
    ? undefined
    : refused(`That is too ${value > exact ? 'high' : 'low'}. ${help}`);
}

/** Why a count may be lower than the reader expects. */
export function noteOnRepeats(edges: readonly EdgeId[]): string {
  return new Set(edges).size < edges.length ? ' No edge can be used twice.' : '';
}

export function costOf({ costs }: Problem, edges: readonly EdgeId[]): number {
  return sumOf(edges.map((edge) => costs[edge]));
}
