import { InputError } from './input-error';

export const MAX_CITIES = 2000;
/** In the user's units, either side of zero. */
export const MAX_COST = 1e9;
/** For a file, and for what it unpacks to. A full matrix of the most cities fits. */
export const MAX_BYTES = 64_000_000;

/**
 * The largest scaled cost for `size` cities. A tour then stays under 2⁴², which leaves a double
 * eleven bits for the fractions of multipliers, so that rounding cannot move a bound by a unit.
 */
export function maxScaledCost(size: number): number {
  return 4e12 / Math.max(size, 4);
}

/** 2000 as "2,000". */
export function grouped(count: number): string {
  // Not by locale, whose tables take longer to load than a small problem takes to solve.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export class CityLimitError extends InputError {}

/** `source` starts the sentence: "Line 3: DIMENSION gives". */
export function checkCityCount(size: number, source: string): void {
  if (size > MAX_CITIES)
    throw new CityLimitError(
      `${source} ${grouped(size)} cities, and the limit is ${grouped(MAX_CITIES)}.`,
    );
}

export function checkByteCount(bytes: number, source = 'The file is'): void {
  if (bytes > MAX_BYTES)
    throw new InputError(`${source} more than the limit of ${MAX_BYTES / 1e6} MB.`);
}
