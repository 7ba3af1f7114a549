/**
 * What a relaxation must supply to be given multipliers, an ascent, reduction and branching.
 *
 * A tour leaves each city once, so adding λ_i to every arc out of i adds Σλ to every tour; without
 * directions, adding π_i to every edge at i adds 2Σπ. Either way the cheapest relaxed solution under
 * the new weights gives the bound L = its cost + Σ multiplier × excess (Balas and Toth, (35)).
 */
import { FORBIDDEN, headOf, tailOf, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import type { Step, Work } from '../../search/step';
import type { PricedState } from './node';

export interface Subsolver<State extends PricedState> {
  readonly directed: boolean;
  /** The fields that `State` adds, as they are while there is no solution. */
  readonly blank: Omit<State, Exclude<keyof PricedState, 'family'>>;
  /** A solver for one subproblem, to be called with many multipliers. */
  within(states: EdgeStates): (multipliers: readonly number[]) => Work<Solution<State> | undefined>;
}

export interface Solution<State extends PricedState> {
  /** An edge that is used twice is listed twice. */
  readonly edges: readonly EdgeId[];
  /** What it adds to the state that a node keeps. */
  readonly fields?: Partial<State>;
  /** Asked only when no city has an excess. */
  tour(): Tour;
  /** How it was found. It returns the state in which to show the result. */
  narrate(state: State, telling: Telling): Generator<Step, State>;
  /** By edge: at least how much more than this a solution weighs that uses it. */
  surcharges(): Work<Float64Array>;
}

export interface Telling {
  readonly iteration: number;
  /** `ordinary` is for the first solution of a small problem, which is shown at every detail. */
  readonly detail: 'none' | 'fine' | 'ordinary';
}

/** Fills `into[to * size + from]` with the weight of going from → to. */
export function weighInto(
  { size, costs }: Problem,
  directed: boolean,
  states: EdgeStates,
  multipliers: readonly number[],
  into: Float64Array = new Float64Array(size * size),
): Float64Array {
  for (let to = 0; to < size; to++) {
    const atHead = directed ? 0 : multipliers[to];
    for (let from = 0; from < size; from++) {
      const arc = from * size + to;
      into[to * size + from] =
        states[arc] === FORBIDDEN ? Infinity : costs[arc] + multipliers[from] + atHead;
    }
  }
  return into;
}

export function excessOf(size: number, directed: boolean, edges: readonly EdgeId[]): number[] {
  const excess = new Array<number>(size).fill(directed ? -1 : -2);
  for (const edge of edges) {
    excess[tailOf(size, edge)]++;
    if (!directed) excess[headOf(size, edge)]++;
  }
  return excess;
}
