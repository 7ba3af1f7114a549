/** How numbers, cities and edges are written, in every view. */
import { endsOf, type EdgeId } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';

const PLAIN = new Intl.NumberFormat('en-US', { useGrouping: false, maximumFractionDigits: 12 });
const GROUPED = new Intl.NumberFormat('en-US');

/** Rounded to at most `decimals` places, or to three significant digits if it is smaller than that. */
export function plainNumber(value: number, decimals = 2): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const tiny = Math.abs(value) < 10 ** (2 - decimals) && decimals > 0;
  const rounded =
    Math.abs(value) < 1e-9 ? 0 : Number(tiny ? value.toPrecision(3) : value.toFixed(decimals));
  return PLAIN.format(rounded).replace(/^-0$/, '0').replace('-', '−');
}

/** The least whole cost that a bound leaves possible. Like the search, it allows for the noise of long sums. */
export function roundedUp(bound: number): number {
  return Math.ceil(bound - Math.min(0.25, Math.max(1e-6, Math.abs(bound) * 2 ** -44))) + 0;
}

/**
 * A cost, bound or multiplier in scaled units, as text in the user's units. A whole cost is exact.
 * Pruning turns on rounding up, so a value just above a whole cost gets the digits that show it.
 */
export function amount({ scale }: Pick<Problem, 'scale'>, value: number): string {
  const exact = Math.round(Math.log10(scale));
  const whole = roundedUp(value) - 1;
  let decimals = Math.max(exact, Math.min(exact + 2, 3));
  while (value - whole < 0.501 * 10 ** (exact - decimals) && decimals < exact + 6) decimals++;
  return plainNumber(value / scale, decimals);
}

/** A number from `plainNumber` or `amount`, for a formula. */
export function tex(number: string): string {
  return number.replace('−', '-').replace('∞', '\\infty');
}

/** The same, in brackets if negative, to follow an operator. */
export function texTerm(number: string): string {
  return number.startsWith('−') ? `(${tex(number)})` : tex(number);
}

/** Several lines of TeX, aligned at their first `&`. */
export function aligned(...lines: string[]): string {
  return `\\begin{aligned}${lines.join(' \\\\ ')}\\end{aligned}`;
}

/** "city 7", or the city's name. */
export function cityName(problem: Problem, city: number): string {
  return problem.names ? cityLabel(problem, city) : `city ${city + 1}`;
}

/** For the start of a sentence. A name is left as the user wrote it. */
export function cityNameFirst(problem: Problem, city: number): string {
  return problem.names ? cityLabel(problem, city) : `City ${city + 1}`;
}

/** "2–3", or "2→3". */
export function edgeName(problem: Problem, edge: EdgeId, directed: boolean): string {
  return endsOf(problem.size, edge)
    .map((city) => cityLabel(problem, city))
    .join(directed ? '→' : '–');
}

/** "a, b and c", or "a, b, c and 7 more". */
export function listOf(items: readonly string[], most = 4): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** "1 → 3 → 2 → 1". */
export function tourName(problem: Problem, tour: readonly number[]): string {
  return [...tour, ...tour.slice(0, 1)].map((city) => cityLabel(problem, city)).join(' → ');
}

/** The cities that `text` names: alone, as the ends of an edge, in a set, or as rows and columns. */
export function citiesNamedIn({ size, names }: Problem, text: string): number[] {
  const mentions = [
    /(?:cit(?:y|ies)|rows?|columns?) \d+(?:(?:, | and )\d+)*/gi,
    /\d+(?: ?[–→] ?\d+)+/g,
    /\{[^}…]*/g,
  ].flatMap((pattern) => text.match(pattern) ?? []);
  const numbered = (mentions.join().match(/\d+/g) ?? []).map((city) => Number(city) - 1);
  const named = names?.flatMap((name, city) => (text.includes(name) ? [city] : [])) ?? [];
  return [...new Set([...named, ...numbered])].filter((city) => city >= 0 && city < size);
}

/** "{1, 2, 3}", shortened when long. */
export function setName(problem: Problem, cities: readonly number[], most = 8): string {
  const labels = [...cities]
    .sort((one, other) => one - other)
    .map((city) => cityLabel(problem, city));
  return `{${(labels.length > most ? [...labels.slice(0, most - 2), `… ${labels.length} cities`] : labels).join(', ')}}`;
}

/** "1 edge", "1,204 edges". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${GROUPED.format(count)} ${count === 1 ? one : many}`;
}

/** Users count nodes from 1, as they do cities. */
export function nodeName(node: number): string {
  return `Node ${node + 1}`;
}
