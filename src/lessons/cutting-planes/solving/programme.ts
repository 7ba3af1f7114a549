/** The linear programme on all edges of a small problem, with just the cuts that a reader has named. */
import type { Highs } from 'highs';
import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { sumOf, upTo } from '#solver/by-hand/amounts';
import { LinearProgramme, SparseLines } from '#solver/highs/linear-programme';
import { arcsOfProblem } from '../../shared/solving/rulings';

/** A subtour cut, or with `teeth` a blossom whose handle is `cities`. */
export interface Cut {
  readonly cities: readonly number[];
  readonly teeth?: readonly EdgeId[];
}

/** The edges with x > 0, and their shares. */
export interface Shares {
  readonly solution: readonly EdgeId[];
  readonly values: readonly number[];
}

const MOST_PIVOTS = 10_000;

const tidied = (value: number, decimals = 6): number => Number(value.toFixed(decimals)) + 0;

/** 2 for an edge inside the set, and 1 for one across its border. */
export function endsIn(size: number, cities: readonly number[], edge: EdgeId): number {
  return endsOf(size, edge).filter((city) => cities.includes(city)).length;
}

export function shareOf({ solution, values }: Shares, counts: (edge: EdgeId) => boolean): number {
  return tidied(sumOf(values.filter((_, place) => counts(solution[place]))));
}

export function valueOf({ costs }: Problem, { solution, values }: Shares): number {
  return tidied(sumOf(values.map((value, place) => value * costs[solution[place]])));
}

/** The edges that a cut adds up, and the limits of their sum. */
export function rowOf(
  size: number,
  { cities, teeth }: Cut,
): { counts: (edge: EdgeId) => boolean; least: number; most: number } {
  const ends = (edge: EdgeId): number => endsIn(size, cities, edge);
  return teeth
    ? {
        counts: (edge) => ends(edge) === 2 || teeth.includes(edge),
        least: 0,
        most: cities.length + (teeth.length - 1) / 2,
      }
    : { counts: (edge) => ends(edge) === 1, least: 2, most: size * size };
}

export function breaks(size: number, shares: Shares, cut: Cut): boolean {
  const { counts, least, most } = rowOf(size, cut);
  const total = shareOf(shares, counts);
  return total < least - 1e-5 || total > most + 1e-5;
}

/** Every set with a city inside and one outside, smallest first. */
function setsOf(size: number): number[][] {
  return upTo(2 ** size - 2)
    .map((code) => upTo(size).filter((city) => ((code + 1) >> city) & 1))
    .sort((one, other) => one.length - other.length);
}

export function brokenSubtourCut(size: number, shares: Shares): Cut | undefined {
  return setsOf(size)
    .map((cities) => ({ cities }))
    .find((cut) => breaks(size, shares, cut));
}

/** A handle's best teeth are its edges with x > ½, give or take one to make their number odd. */
export function brokenBlossom(size: number, shares: Shares): Cut | undefined {
  for (const cities of setsOf(size)) {
    const across = shares.solution.filter((edge) => endsIn(size, cities, edge) === 1);
    const heavy = across.filter((edge) => shareOf(shares, (own) => own === edge) > 0.5);
    const toggled = across.map((edge) =>
      heavy.includes(edge) ? heavy.filter((own) => own !== edge) : [...heavy, edge],
    );
    const teeth = (heavy.length % 2 === 1 ? [heavy] : toggled).find((own) =>
      breaks(size, shares, { cities, teeth: own }),
    );
    if (teeth) return { cities, teeth };
  }
  return undefined;
}

export function optimumUnder(highs: Highs, problem: Problem, cuts: readonly Cut[]): Shares {
  const { size, costs } = problem;
  const edges = arcsOfProblem(problem).filter((edge) => edge % size > edge / size);
  const degrees = upTo(size).map((city) => ({ ...rowOf(size, { cities: [city] }), most: 2 }));
  const [columns, rows] = [new SparseLines(), new SparseLines()];
  edges.forEach(() => columns.close(0, 1));
  for (const { counts, least, most } of [...degrees, ...cuts.map((cut) => rowOf(size, cut))]) {
    edges.forEach((edge, column) => counts(edge) && rows.put(column, 1));
    rows.close(least, most);
  }
  const prices = edges.map((edge) => costs[edge]);
  const programme = new LinearProgramme(highs, Math.max(...prices));
  try {
    programme.addColumns(prices, columns);
    programme.addRows(rows);
    if (programme.pivot(MOST_PIVOTS) !== 'optimal')
      throw new Error(`The linear programme of ${problem.name} could not be solved.`);
    const values = Array.from(programme.solution().values, (value) => tidied(value, 10));
    return {
      solution: edges.filter((_, column) => values[column] > 0),
      values: values.filter((value) => value > 0),
    };
  } finally {
    programme.dispose();
  }
}
