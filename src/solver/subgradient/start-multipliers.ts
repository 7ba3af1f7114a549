/** The multipliers that a user gives the first ascent, as text in the problem's own units. */
import { costRange } from '#problem/cost-range';
import type { Problem } from '#problem/problem';
import { numberFromText } from '../methods/setting-definitions';
import { gridFor } from './multiplier-grid';

/** Reads "0, 2, −1/2" or "π = (0 2 -0.5)". Between semicolons, a comma is a decimal comma. */
function entriesOf(written: string): string[] {
  const list = written.replace(/^\s*(π|λ|pi)\s*=/, '').replace(/[()[\]]/g, ' ');
  return (list.includes(';') ? list.replace(/(\d),(\d)/g, '$1.$2') : list)
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s,;]+/)
    .filter(Boolean);
}

export function faultInMultipliers(written: string): string | undefined {
  const entries = entriesOf(written);
  const wrong = entries.findIndex((entry) => !Number.isFinite(numberFromText(entry)));
  return wrong < 0
    ? undefined
    : `must be numbers such as 2, -0.5 or 1/3 (entry ${wrong + 1} is “${entries[wrong].slice(0, 20)}”)`;
}

export function misfitOfMultipliers(problem: Problem, written: string): string | undefined {
  const { size, scale } = problem;
  const given = startMultipliersOf(problem, written);
  if (!given) return undefined;
  if (given.length !== size)
    return `must be one number a city, which is ${size}, but ${given.length} ${given.length === 1 ? 'is' : 'are'} given`;
  // The narrowest grid of any ascent: beyond it a multiplier would be cut back unseen.
  const { limit } = gridFor(costRange(problem), 2 * size);
  const wrong = given.findIndex((value) => Math.abs(value) > limit);
  return wrong < 0
    ? undefined
    : `must lie within ±${limit / scale} on this problem (entry ${wrong + 1} does not)`;
}

/** In scaled units; nothing if none are written. */
export function startMultipliersOf({ scale }: Problem, written: string): Float64Array | undefined {
  const entries = entriesOf(written);
  if (entries.length === 0) return undefined;
  return Float64Array.from(entries, (entry) => numberFromText(entry) * scale);
}
