/**
 * The costs as a heuristic sees them. A missing edge is very dear and a forced one very cheap, so
 * that a search can pass through tours that are not allowed on its way to one that is. No bound
 * ever sees these numbers, and the search checks each tour that it is offered.
 */
import { costRange } from '#problem/cost-range';
import { reversed, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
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
  problem: Problem,
  { forced = [], forbidden = [], multipliers }: Weighting,
): Work<Weights> {
  const { size, symmetric } = problem;
  const plain = PLAIN.get(problem) ?? (yield* plainWeights(problem));
  const { penalty } = plain;
  PLAIN.set(problem, plain);
  const changed = !symmetric || multipliers || forced.length + forbidden.length > 0;
  const outward = changed ? plain.outward.slice() : plain.outward;
  const inward = symmetric ? outward : new Float64Array(size * size);
  const set = (edge: EdgeId, weight: number): void => {
    outward[edge] = inward[reversed(size, edge)] = weight;
  };
  for (const edge of forbidden) set(edge, penalty);
  if (!symmetric) {
    yield* eachRow(size, (start) => reduceRow(size, start, outward, inward));
    yield* eachRow(size, (start) => reduceRow(size, start, inward, outward));
  } else if (multipliers) {
    yield* eachRow(size, (start) => {
      for (let to = 0; to < size; to++)
        outward[start + to] += multipliers[start / size] + multipliers[to];
    });
  }
  for (const edge of forced) set(edge, -penalty);
  return { size, symmetric, outward, inward, leastGain: Math.max(0.5, penalty * 2 ** -44) };
}

interface Plain {
  readonly outward: Float64Array;
  readonly penalty: number;
}

/** Every node that looks for a tour starts from these. */
const PLAIN = new WeakMap<Problem, Plain>();

function* plainWeights(problem: Problem): Work<Plain> {
  const { size, costs } = problem;
  const { least, most } = costRange(problem);
  const penalty = size * (most - least) + 1;
  const outward = new Float64Array(size * size);
  yield* eachRow(size, (start) => {
    for (let edge = start; edge < start + size; edge++)
      outward[edge] = costs[edge] === Infinity ? penalty : costs[edge] - least;
  });
  return { outward, penalty };
}

export function weightOf({ size, outward }: Weights, tour: Tour | Int32Array): number {
  let sum = outward[tour[size - 1] * size + tour[0]];
  for (let index = 1; index < size; index++) sum += outward[tour[index - 1] * size + tour[index]];
  return sum;
}

/** `visit` is given the index at which each row starts. */
function* eachRow(size: number, visit: (start: number) => void): Work<void> {
  for (let row = 0; row < size; row++) {
    visit(row * size);
    if ((row + 1) % ROWS_BETWEEN_PAUSES === 0) yield;
  }
}

/** Every tour uses one arc of each row, so this changes all tours alike. `transpose` gets the result too. */
function reduceRow(
  size: number,
  start: number,
  matrix: Float64Array,
  transpose: Float64Array,
): void {
  let least = Infinity;
  for (let arc = start; arc < start + size; arc++) if (matrix[arc] < least) least = matrix[arc];
  const row = start / size;
  for (let column = 0; column < size; column++)
    transpose[column * size + row] = matrix[start + column] -= least;
}
