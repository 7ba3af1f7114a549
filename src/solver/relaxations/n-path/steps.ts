import type { PricedState } from '../../subgradient/lagrangean/node';
import type { StepOf } from '../../subgradient/lagrangean/steps';
import type { Telling } from '../../subgradient/lagrangean/subsolver';
import { bestLabel, walkTo, type Labels } from './recursion';

export const family = 'n-path';

/** A larger table could not be read, and one is kept with every step. */
const MOST_CITIES_IN_A_TABLE = 40;

/** By position × size + city, for the positions 0 to n. */
export interface StateTable {
  /** The weight of the best walk to each state; `Infinity` if there is none. */
  readonly weights: Float64Array;
  /** The city before it on that walk. */
  readonly from: Int8Array;
}

export interface PathState extends PricedState {
  readonly family: typeof family;
  /** The cities by position. Once it is closed, the start is there at both ends. */
  readonly walk: readonly number[];
  readonly table?: StateTable;
  /** While the table is being filled: the last position that has been. */
  readonly filled?: number;
}

export interface PositionFilled {
  readonly kind: 'position-filled';
  readonly fine: boolean;
  readonly position: number;
  /** How many states it has that a walk can reach, and the weight of the walk to the best. */
  readonly reached: number;
  readonly weight: number;
}

export type PathStep = StepOf<PathState, PositionFilled>;

/** Tells a finished recursion, a position at a time, each with the best walk that long. */
export function* recursionSteps(
  labels: Labels,
  edgesOf: (walk: readonly number[]) => number[],
  final: PathState,
  { iteration, detail }: Telling,
): Generator<PathStep, PathState> {
  const size = final.multipliers.length;
  const tabled = {
    ...final,
    table: size <= MOST_CITIES_IN_A_TABLE ? tableOf(size, labels) : undefined,
  };
  for (let position = 1; position < size && detail !== 'none'; position++) {
    const reached = final.multipliers
      .map((_, city) => bestLabel(size, labels, position, city))
      .filter((label) => labels.costs[label] < Infinity);
    const best = reached.reduce((one, other) =>
      labels.costs[other] < labels.costs[one] ? other : one,
    );
    const walk = walkTo(size, labels, best);
    yield {
      family,
      kind: 'position-filled',
      fine: detail === 'fine',
      iteration,
      position,
      reached: reached.length,
      weight: labels.costs[best],
      state: { ...tabled, walk, solution: edgesOf(walk), filled: position },
    };
  }
  return tabled;
}

function tableOf(size: number, labels: Labels): StateTable {
  const weights = new Float64Array(size * (size + 1));
  const from = new Int8Array(weights.length);
  for (let state = 0; state < weights.length; state++) {
    const label = bestLabel(size, labels, Math.floor(state / size), state % size);
    weights[state] = labels.costs[label];
    from[state] = (labels.previous[label] >> 1) % size;
  }
  return { weights, from };
}
