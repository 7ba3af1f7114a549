/**
 * Multipliers are kept within a limit and on a grid of binary fractions, chosen so that every
 * weight and every sum of them is exact in floating point. Any π gives a valid bound, so this
 * costs no soundness; and rounding can never lift L(π), even where it grows without end.
 */
import type { CostRange } from '#problem/cost-range';

/** How many times the largest cost a multiplier may be. */
const REACH = 32;
const EXACT_UP_TO = 2 ** 53;

export interface MultiplierGrid {
  readonly limit: number;
  readonly spacing: number;
}

/** For `count` multipliers. */
export function gridFor({ least, most }: CostRange, count: number): MultiplierGrid {
  const terms = 4 * count;
  const largest = Math.max(1, most, -least);
  const limit = Math.floor(Math.min(REACH * largest, EXACT_UP_TO / terms));
  let spacing = 1;
  while (terms * Math.max(limit, largest) <= (EXACT_UP_TO * spacing) / 2) spacing /= 2;
  return { limit, spacing };
}

export function snap(multipliers: Float64Array, { limit, spacing }: MultiplierGrid): void {
  // Next to this number the doubles are `spacing` apart, so adding it rounds to the grid.
  const rounder = 0.75 * EXACT_UP_TO * spacing;
  for (let index = 0; index < multipliers.length; index++) {
    const value = multipliers[index];
    multipliers[index] =
      value > limit ? limit : value < -limit ? -limit : value + rounder - rounder;
  }
}
