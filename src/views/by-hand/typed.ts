/** Cities, edges and numbers as students type them. */
import { arcId, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { numberFromText } from '#solver/methods/setting-definitions';

export interface Fault {
  readonly fault: string;
}

/** 12, −0.5, 0,5, 1/2, 6 1/3 or ∞. `NaN` for anything else. */
export function typedNumber(text: string): number {
  const plain = text.trim().replace(',', '.');
  if (/^(∞|inf|infinity|oo|x|m)$/i.test(plain)) return Infinity;
  const [, sign, whole, part] = /^([-−]?)(\d+) +(\d+ *\/ *\d+)$/.exec(plain) ?? [];
  const value = whole
    ? (sign ? -1 : 1) * (Number(whole) + numberFromText(part))
    : numberFromText(plain);
  return Number.isFinite(value) ? value : NaN;
}

const LINK = /[-–—−→>]/;
const BETWEEN = /^[\s,;.()[\]{}\-–—−→>]*$|^\s*,?\s*and\s*$/;

/** Each city by its name or number, and whether a dash or an arrow leads to it. */
function mentions(
  { size, names = [] }: Problem,
  text: string,
): { city: number; linked: boolean }[] | Fault {
  const known = names.map((name) => name.toLowerCase());
  const escaped = known
    .filter(Boolean)
    .sort((one, other) => other.length - one.length)
    .map((name) => name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  // Up to nine cities, "1234" is four of them.
  const pattern = new RegExp(`(${[...escaped, size < 10 ? '\\d' : '\\d+'].join('|')})`);
  const parts = text.toLowerCase().split(pattern);
  const stray = parts.find((part, place) => place % 2 === 0 && !BETWEEN.test(part));
  if (stray !== undefined)
    return { fault: `“${stray.trim().slice(0, 20)}” is not a city of this problem.` };
  const found = [];
  for (let place = 1; place < parts.length; place += 2) {
    const city = known.includes(parts[place])
      ? known.indexOf(parts[place])
      : Number(parts[place]) - 1;
    if (city < 0 || city >= size)
      return {
        fault: `There is no city ${parts[place].slice(0, 20)}. They are numbered from 1 to ${size}.`,
      };
    found.push({ city, linked: place > 1 && LINK.test(parts[place - 1]) });
  }
  return found;
}

export function typedCities(problem: Problem, text: string): number[] | Fault {
  const found = mentions(problem, text);
  return 'fault' in found ? found : found.map(({ city }) => city);
}

/** Rows or columns. Arcs typed in their place are not taken for the cities at their ends. */
export function typedLines(problem: Problem, text: string): number[] | Fault {
  const found = mentions(problem, text);
  if ('fault' in found) return found;
  return found.some(({ linked }) => linked) || /\)[\s,;]*\(/.test(text)
    ? { fault: 'That reads as arcs. Give each line by its heading alone, with commas between.' }
    : found.map(({ city }) => city);
}

/** "1-2, 2-3", "1→2→3", "(1,2) (2,3)" or "12 23". */
export function typedEdges(problem: Problem, text: string): EdgeId[] | Fault {
  const found = mentions(problem, text);
  if ('fault' in found) return found;
  const edges: EdgeId[] = [];
  for (let place = 0; place < found.length; place++) {
    const [{ city, linked }, next] = [found[place], found.at(place + 1)];
    if (linked && !next?.linked) continue;
    if (!next) return { fault: 'Each one needs two cities, as in 1-2.' };
    if (next.city === city) return { fault: 'Each one joins two different cities, as in 1-2.' };
    edges.push(arcId(problem.size, city, next.city));
    if (!next.linked && !found.at(place + 2)?.linked) place++;
    else if (!next.linked) return { fault: 'Each one needs two cities, as in 1-2.' };
  }
  return edges;
}
