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

/** A cost, bound or multiplier in scaled units, as text in the user's units. A whole cost is exact. */
export function amount(
  { scale }: Pick<Problem, 'scale'>,
  value: number,
  extraDecimals = 2,
): string {
  const exact = Math.round(Math.log10(scale));
  return plainNumber(
    value / scale,
    Math.max(exact, Math.min(exact + extraDecimals, 3), extraDecimals),
  );
}

/** A number from `plainNumber` or `amount`, for a formula. */
export function tex(number: string): string {
  return number.replace('−', '-').replace('∞', '\\infty');
}

/** The same, in brackets if negative, to follow an operator. */
export function texTerm(number: string): string {
  return number.startsWith('−') ? `(${tex(number)})` : tex(number);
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
