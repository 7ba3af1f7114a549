/**
 * An LP solver's duals are only nearly optimal, but any duals give a valid bound if the arithmetic
 * is exact. So they are rounded to multiples of a power of two: with whole costs, every sum up to
 * `magnitude` then fits in a double's 53 bits, and nothing is rounded again.
 */
export function roundForExactSums(duals: Float64Array, magnitude: number): void {
  let grid = FINEST_GRID;
  while (grid * 2 ** 52 < magnitude) grid *= 2;
  for (let index = 0; index < duals.length; index++)
    duals[index] = Math.round(duals[index] / grid) * grid + 0;
}

/** Coarse enough to turn 2.9999999999999 back into 3. */
const FINEST_GRID = 2 ** -34;
