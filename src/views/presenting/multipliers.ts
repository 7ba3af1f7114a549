/** What the cities' multipliers do to tours and weights, for every ascent. */
import type { Problem } from '#problem/problem';
import { amount, listOf } from '../notation';

interface Priced {
  readonly problem: Problem;
  readonly state: { readonly directed: boolean; readonly multipliers: ArrayLike<number> };
}

const MOST_RISES_LISTED = 8;

/** A tour pays a multiplier once if it is on arcs, and twice if on edges. */
function surchargeOf({ problem, state }: Priced): { value: number; equation: string } {
  const total = Array.from(state.multipliers).reduce((sum, multiplier) => sum + multiplier, 0);
  const value = state.directed ? total : 2 * total;
  // Multipliers are rounded as they move, which leaves a speck where the sum is 0.
  const shown = amount(problem, Math.abs(value) < 0.005 ? 0 : value);
  return { value, equation: `${state.directed ? '' : '2'}Σπ = ${shown}` };
}

/** It ends in mid-sentence. */
export function sameForEveryTour(moment: Priced): string {
  return `Every tour weighs its cost plus the same amount, ${surchargeOf(moment).equation}`;
}

/** From the weights, which a small picture shows, to a bound that the formula gives by costs. */
export function byWeights(moment: Priced, solution: string, bound: number): string[] {
  const { problem, state } = moment;
  if (!Array.from(state.multipliers).some(Boolean)) return [];
  const { value, equation } = surchargeOf(moment);
  return [
    `Under the multipliers, the ${solution} weighs ${amount(problem, bound + value)}. Taking off ${equation} gives the same ${amount(problem, bound)}.`,
  ];
}

/** Nothing if the sentence has named the only rise, or if there are too many to read. */
export function risesListed(
  { problem, state }: Priced,
  previous: ArrayLike<number>,
  name: (vertex: number) => string,
): string[] {
  const rises = Array.from(state.multipliers, (value, vertex) => value - previous[vertex]);
  const risen = [...rises.keys()].filter((vertex) => rises[vertex] > 0);
  if (risen.length < 2 || risen.length > MOST_RISES_LISTED) return [];
  const each = risen.map((vertex) => `by ${amount(problem, rises[vertex])} at ${name(vertex)}`);
  return [`π rises ${listOf(each, MOST_RISES_LISTED)}.`];
}
