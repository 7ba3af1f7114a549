import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { AssignmentState, AssignmentStep } from '#solver/relaxations/assignment/steps';
import { amount, cityName, edgeName, listOf, setName, tex, texTerm } from '../../notation';
import type { Moment } from '../../presenting/presenter';

export type Kind = AssignmentStep['kind'];
export type At<Some extends Kind = Kind> = Moment<AssignmentStep & { kind: Some }, AssignmentState>;

export const MOST_NAMED_LINES = 5;

export interface Terms {
  /** An amount in a sentence, in a formula, and in a formula after an operator. */
  readonly text: (value: number) => string;
  readonly math: (value: number) => string;
  readonly term: (value: number) => string;
  readonly city: (city: number) => string;
  readonly set: (cities: readonly number[]) => string;
  readonly arc: (arc: EdgeId) => string;
  readonly arcs: (arcs: readonly EdgeId[]) => string;
  /** "rows 1 and 2", "column 4", "no column". */
  readonly lines: (noun: 'row' | 'column', lines: readonly number[]) => string;
  /** An arc's reduced cost as a symbol. */
  readonly cell: (arc: EdgeId) => string;
  /** Terms joined by plus signs, shortened when many. */
  readonly sum: (values: ArrayLike<number>, most?: number) => string;
}

export function termsOf({ problem }: { problem: Problem }): Terms {
  const text = (value: number): string => amount(problem, value);
  const term = (value: number): string => texTerm(text(value));
  const arc = (edge: EdgeId): string => edgeName(problem, edge, true);
  return {
    text,
    term,
    arc,
    math: (value) => tex(text(value)),
    city: (city) => cityName(problem, city),
    set: (cities) => setName(problem, cities, problem.names ? 4 : 8),
    arcs: (arcs) => listOf(arcs.map(arc)),
    lines(noun, lines) {
      if (lines.length === 0) return `no ${noun}`;
      if (lines.length > MOST_NAMED_LINES) return `the ${lines.length} marked ${noun}s`;
      const numbers = [...lines].sort((one, other) => one - other).map((line) => String(line + 1));
      return `${noun}${lines.length > 1 ? 's' : ''} ${listOf(numbers, MOST_NAMED_LINES)}`;
    },
    cell: (edge) => `\\bar c_{${endsOf(problem.size, edge).map((city) => city + 1)}}`,
    sum(values, most = 8) {
      const all = Array.from(values);
      const shown = all.length > most ? all.slice(0, Math.min(4, most - 1)) : all;
      return [...shown.map(term), ...(shown === all ? [] : ['\\dots'])].join(' + ');
    },
  };
}

export function capitalised(words: string): string {
  return words[0].toUpperCase() + words.slice(1);
}

export function allCities(size: number): number[] {
  return Array.from({ length: size }, (_, city) => city);
}

export function otherCities(size: number, cities: readonly number[]): number[] {
  const given = new Set(cities);
  return allCities(size).filter((city) => !given.has(city));
}

/** What a reduced cost must reach to rule an arc out: with no tour in hand yet, U itself is wanted. */
export function gapFormula(
  { cutoff, upperBound, problem }: Moment,
  lower: number,
  symbol = 'L',
): string {
  const say = termsOf({ problem });
  const relation = cutoff === upperBound ? '\\ge' : '>';
  return `${relation} U - ${symbol} = ${say.math(upperBound)} - ${say.term(lower)} = ${say.math(upperBound - lower)}`;
}
