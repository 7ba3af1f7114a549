/**
 * A bound that owes nothing to the LP solver's tolerances, nor to which edges it was given.
 * For any potentials π and multipliers y ≥ 0, let c̄_ij = c_ij − π_i − π_j − Σ y_S [ij crosses S].
 * A tour meets the degree equations and the cuts, so it costs at least 2Σπ + Σ y·least + Σ c̄·x.
 * The last sum is least when x takes the forced edges, and the free ones with c̄ < 0.
 */
import { FORCED, type EdgeStates } from '#problem/edges';
import { roundForExactSums } from '../highs/exact-sums';
import { Charges } from './charges';
import type { Cut } from './cut';
import type { Network } from './network';

/** A potential for each vertex, and then a multiplier for each cut. */
export type Duals = Float64Array;

export interface Subproblem {
  readonly network: Network;
  readonly states: EdgeStates;
  /** `network.allowed(states)`. */
  readonly allowed: Int32Array;
}

/** Whether so many edges are left that a pass over them costs more than solving the LP again. */
export function isDense({ network, allowed }: Subproblem): boolean {
  return allowed.length > 50 * network.vertices;
}

export interface Prices {
  readonly bound: number;
  /** c̄ for each allowed edge. Those above `exactBelow` may be underestimates. The next pricing overwrites it. */
  readonly reduced: Float64Array;
}

export interface PricingOptions {
  readonly exactBelow?: number;
  /** Takes every cost as 0. A positive bound then proves that there is no solution at all. */
  readonly costless?: boolean;
}

export function price(
  subproblem: Subproblem,
  cuts: readonly Cut[],
  given: Duals,
  { exactBelow = 0, costless = false }: PricingOptions = {},
): Prices {
  const { network, allowed } = subproblem;
  const { vertices } = network;
  const duals = madeSafe(network, cuts, given, costless ? 0 : network.largestCost);
  let bound = 0;
  for (let vertex = 0; vertex < vertices; vertex++) bound += 2 * duals[vertex];

  cuts.forEach(({ least }, index) => (bound += duals[vertices + index] * least));

  const charges = new Charges(vertices, cuts, duals);
  const prices = { bound, reduced: network.scratch(allowed.length) };
  for (let index = 0; index < allowed.length;)
    index = priceRow(subproblem, charges, index, prices, exactBelow, costless);
  return prices;
}

/** Prices the edges from `first` on that have its tail, and gives the index after them. */
function priceRow(
  { network, states, allowed }: Subproblem,
  charges: Charges,
  first: number,
  prices: { bound: number; reduced: Float64Array },
  exactBelow: number,
  costless: boolean,
): number {
  const { size, vertices, directed, problem } = network;
  const { costs } = problem;
  const { atVertex } = charges;
  const { reduced } = prices;
  const tail = network.tail(allowed[first]);
  const end = (tail + 1) * size;
  const offset = vertices - end;
  const link = directed ? tail * (size + 1) : -1;
  const charge = atVertex[tail];
  let index = first;
  for (; index < allowed.length && allowed[index] < end; index++) {
    const edge = allowed[index];
    const forced = states[edge] === FORCED || edge === link;
    let cost = (costless || edge === link ? 0 : costs[edge]) - charge - atVertex[edge + offset];
    if (forced || cost < exactBelow) {
      cost += charges.refund(tail, edge + offset, forced ? Infinity : exactBelow - cost);
      if (forced || cost < 0) prices.bound += cost;
    }
    reduced[index] = cost;
  }
  return index;
}

function madeSafe(
  { vertices }: Network,
  cuts: readonly Cut[],
  given: Duals,
  largestCost: number,
): Duals {
  const duals = given.slice();
  let magnitude = vertices * largestCost;
  for (let row = 0; row < duals.length; row++) {
    if (!Number.isFinite(duals[row]) || (row >= vertices && duals[row] < 0)) duals[row] = 0;
    magnitude += Math.abs(duals[row]) * (row < vertices ? 2 : cuts[row - vertices].least);
  }
  // Duals too large for exact sums are of no use, and zeros are as valid as any.
  if (magnitude > 2 ** 52) return duals.fill(0);
  roundForExactSums(duals, magnitude);
  return duals;
}
