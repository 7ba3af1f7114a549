import { endsOf, type EdgeId } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import {
  amount,
  cityName,
  cityNameFirst,
  edgeName,
  listOf,
  plainNumber,
  setName,
  tex,
  texTerm,
} from '../notation';

/** How a tutor writes this problem's amounts, cities and edges. */
export interface Speech {
  readonly noun: 'edge' | 'arc';
  /** An amount for a sentence, for a formula, and for a formula after an operator. */
  text(value: number): string;
  math(value: number): string;
  term(value: number): string;
  /** With every decimal that could matter. */
  precise(value: number): string;
  sum(values: readonly number[]): string;
  label(city: number): string;
  city(city: number): string;
  cityFirst(city: number): string;
  set(cities: readonly number[]): string;
  path(cities: readonly number[]): string;
  edge(edge: EdgeId): string;
  edges(edges: readonly EdgeId[], most?: number): string;
  /** A city, and an edge, as a subscript. */
  subscript(city: number): string;
  index(edge: EdgeId): string;
  /** "rows 1 and 2", "no column". */
  lines(line: 'row' | 'column', cities: readonly number[]): string;
}

const MOST_NAMED = 8;

/** What a sentence has named. */
export interface Named {
  readonly edges: EdgeId[];
  readonly cities: number[];
}

/** Whatever it is asked to name is added to `named`, so that the pictures can mark it. */
export function speechOf(problem: Problem, directed: boolean, named?: Named): Speech {
  const noted = (...cities: number[]): number[] => (named?.cities.push(...cities), cities);
  const text = (value: number): string => amount(problem, value);
  const term = (value: number): string => texTerm(text(value));
  const label = (city: number): string => cityLabel(problem, city);
  const edge = (own: EdgeId): string => (named?.edges.push(own), edgeName(problem, own, directed));
  // Only plain letters go into a formula: any other name is the user's text, and stays out of TeX.
  const lettered = problem.names?.every((name) => /^[A-Za-z]{1,2}$/.test(name));
  const subscript = (city: number): string =>
    lettered ? `\\mathrm{${label(city)}}` : String(city + 1);
  return {
    noun: directed ? 'arc' : 'edge',
    text,
    term,
    label,
    edge,
    precise: (value) => plainNumber(value / problem.scale, 6),
    math: (value) => tex(text(value)),
    sum: (values) =>
      values.map((value, place) => (place > 0 ? term(value) : tex(text(value)))).join(' + '),
    city: (city) => cityName(problem, noted(city)[0]),
    cityFirst: (city) => cityNameFirst(problem, noted(city)[0]),
    set: (cities) => setName(problem, noted(...cities), problem.size),
    path: (cities) => cities.map(label).join(' → '),
    edges: (edges, most = MOST_NAMED) => listOf(edges.map(edge), most),
    index: (own) => endsOf(problem.size, own).map(subscript).join(','),
    subscript,
    lines: (line, cities) =>
      cities.length === 0
        ? `no ${line}`
        : `${line}${cities.length > 1 ? 's' : ''} ${listOf(cities.map(label), problem.size)}`,
  };
}
