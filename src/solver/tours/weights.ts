/**
 * The costs as a heuristic sees them. A missing edge is very dear and a forced one very cheap, so
 * that a search can pass through tours that are not allowed on its way to one that is. No bound
 * ever sees these numbers, and the search checks each tour that it is offered.
 */
import { reversed, type EdgeId } from '../../problem/edges';
import type { Problem } from '../../problem/problem';
import type { Tour } from '../../problem/tour';
import type { Work } from '../search/step';

export interface Weights {
  readonly size: number;
  readonly symmetric: boolean;
  /** At `from * size + to`. */
  readonly outward: Float64Array;
  /** At `to * size + from`: the same array when the costs are symmetric. */
  readonly inward: Float64Array;
  /** Tours differ by whole numbers, so any smaller gain is rounding. */
  readonly leastGain: number;
}

export interface Weighting {
  /** Arcs if the problem is asymmetric. */
  readonly forced?: readonly EdgeId[];
  readonly forbidden?: readonly EdgeId[];
  /** π, for symmetric problems. It changes all tours alike, but shows which edges are promising. */
  readonly multipliers?: ArrayLike<number>;
}

/** Loops over the whole matrix pause after this many rows. */
export const ROWS_BETWEEN_PAUSES = 128;

export function* weightsOf(
  { size, symmetric, costs }: Problem,
  { forced = [], forbidden = [], multipliers }: Weighting,
): Work<Weights> {
  const { least, most } = rangeOf(costs);
  const penalty = size * (most - least) + 1;
  const outward = new Float64Array(size * size);
  for (let edge = 0; edge < outward.length; edge++)
    outward[edge] = costs[edge] === Infinity ? penalty : costs[edge] - least;
  yield;
  for (const edge of forbidden) {
    outward[edge] = penalty;
    if (symmetric) outward[reversed(size, edge)] = penalty;
  }
  if (!symmetric) reduceRows(size, outward);
  const inward = symmetric ? outward : transposed(size, outward);
  yield;
  if (!symmetric) reduceRows(size, inward);
  else if (multipliers) addMultipliers(size, outward, multipliers);
  for (const edge of forced) {
    inward[reversed(size, edge)] = -penalty;
    if (symmetric) inward[edge] = -penalty;
  }
  return {
    size,
    symmetric,
    outward: symmetric ? inward : transposed(size, inward),
    inward,
    leastGain: Math.max(0.5, penalty * 2 ** -44),
  };
}

export function weightOf({ size, outward }: Weights, tour: Tour | Int32Array): number {
  let sum = outward[tour[size - 1] * size + tour[0]];
  for (let index = 1; index < size; index++) sum += outward[tour[index - 1] * size + tour[index]];
  return sum;
}

function rangeOf(costs: Float64Array): { least: number; most: number } {
  let least = Infinity;
  let most = -Infinity;
  for (let edge = 0; edge < costs.length; edge++) {
    const cost = costs[edge];
    if (cost < least) least = cost;
    if (cost > most && cost !== Infinity) most = cost;
  }
  return least === Infinity ? { least: 0, most: 0 } : { least, most };
}

/** Every tour uses one arc of each row, so this changes all tours alike. */
function reduceRows(size: number, matrix: Float64Array): void {
  for (let start = 0; start < matrix.length; start += size) {
    let least = Infinity;
    for (let arc = start; arc < start + size; arc++) if (matrix[arc] < least) least = matrix[arc];
    for (let arc = start; arc < start + size; arc++) matrix[arc] -= least;
  }
}

function addMultipliers(size: number, matrix: Float64Array, multipliers: ArrayLike<number>): void {
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++)
      matrix[from * size + to] += multipliers[from] + multipliers[to];
  }
}

function transposed(size: number, matrix: Float64Array): Float64Array {
  const result = new Float64Array(matrix.length);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) result[to * size + from] = matrix[from * size + to];
  }
  return result;
}
