/** From the numbers in a file to the integers that the solver works on. */
import { InputError } from '#problem/input-error';
import { grouped, MAX_COST, maxScaledCost } from '#problem/limits';
import { MAX_DECIMALS, problemFromPoints, sixDigitScale, spreadOf } from '#problem/metrics';
import {
  createProblem,
  type Metric,
  type Points,
  type Problem,
  type ProblemDetails,
} from '#problem/problem';
import { counted, quoted } from './phrases';

export interface Scaled {
  readonly problem: Problem;
  readonly warnings: readonly string[];
}

export const COST_LIMIT = `costs may be at most ${grouped(MAX_COST)} either side of zero`;

/** Why `text`, which was read as `value`, is no cost. */
export function costFault(text: string, value: number): string {
  const cause = Number.isNaN(value) ? 'is not a number' : `is too large: ${COST_LIMIT}`;
  return `${quoted(text)} ${cause}. For no edge, write x or inf.`;
}

/** Allows for the noise of a spreadsheet's arithmetic, as in 0.30000000000000004. */
function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= Math.abs(value) * 1e-15;
}

function roundedTo(scale: number): string {
  return `Costs were rounded to ${counted(Math.round(Math.log10(scale)), 'decimal')}, so that every sum of them is exact.`;
}

/** `values` is a size × size matrix in the user's units. Decimals are kept exactly where sums allow. */
export function scaledCosts(size: number, values: Float64Array, details: ProblemDetails): Scaled {
  let shortest = Infinity;
  let longest = 0;
  let exact = 1;
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const magnitude = Math.abs(values[from * size + to]);
      if (from === to || magnitude === Infinity || magnitude === 0) continue;
      if (magnitude > longest) longest = magnitude;
      if (magnitude < shortest) shortest = magnitude;
      while (exact <= 10 ** MAX_DECIMALS && !isWhole(magnitude * exact)) exact *= 10;
    }
  }
  const fits = exact <= 10 ** MAX_DECIMALS && longest * exact <= maxScaledCost(size);
  // Beyond six digits of the least cost, keep what stays within the limit of whole costs.
  let scale = fits ? exact : sixDigitScale({ shortest, longest }, size);
  while (!fits && scale < 10 ** MAX_DECIMALS && longest * scale * 10 <= MAX_COST) scale *= 10;
  const cost = (from: number, to: number): number => Math.round(values[from * size + to] * scale);
  return {
    problem: createProblem(size, cost, { ...details, scale }),
    warnings: fits ? [] : [roundedTo(scale)],
  };
}

export function checkLongest(longest: number): void {
  // Written so that a distance that overflowed to NaN is refused too.
  if (!(longest <= MAX_COST))
    throw new InputError(
      `Two of the cities are ${longest.toPrecision(3)} apart, and ${COST_LIMIT}. Give the coordinates in a larger unit.`,
    );
}

/** Distances to six significant digits or more. */
export function scaledDistances(points: Points, metric: Metric, details: ProblemDetails): Scaled {
  const spread = spreadOf(points, metric);
  checkLongest(spread.longest);
  const scale = sixDigitScale(spread, points.x.length);
  const short = Math.round(spread.shortest * scale) < 1e5;
  return {
    problem: problemFromPoints(points, metric, { ...details, scale }),
    warnings: short
      ? [`${roundedTo(scale)} The shortest distances keep fewer than six significant digits.`]
      : [],
  };
}
