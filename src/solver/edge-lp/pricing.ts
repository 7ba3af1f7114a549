/**
 * A bound that owes nothing to the LP solver's tolerances, nor to which edges it was given.
 * For any potentials π and multipliers y ≥ 0, let c̄_ij = c_ij − π_i − π_j − Σ y_S [ij crosses S].
 * A tour meets the degree equations and the cuts, so it costs at least 2Σπ + Σ y·least + Σ c̄·x.
 * The last sum is least when x takes the forced edges, and the free ones with c̄ < 0.
 */
import { FORCED, type EdgeStates } from '#problem/edges';
import { roundForExactSums } from '../highs/exact-sums';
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

export interface Prices {
  readonly bound: number;
  /** c̄ for each allowed edge. Those above `exactBelow` may be underestimates. */
  readonly reduced: Float64Array;
}

export interface PricingOptions {
  readonly exactBelow?: number;
  /** Takes every cost as 0. A positive bound then proves that there is no solution at all. */
  readonly costless?: boolean;
}

export function price(
  { network, states, allowed }: Subproblem,
  cuts: readonly Cut[],
  given: Duals,
  { exactBelow = 0, costless = false }: PricingOptions = {},
): Prices {
  const { vertices } = network;
  const duals = madeSafe(network, cuts, given, costless ? 0 : network.largestCost);
  let bound = 0;
  for (let vertex = 0; vertex < vertices; vertex++) bound += 2 * duals[vertex];

  // Charge each vertex for all its sets. An edge inside a set crosses nothing, and is refunded.
  const charges = duals.slice(0, vertices);
  const setsAt = Array.from({ length: vertices }, (): number[] => []);
  const refunds: number[] = [];
  cuts.forEach(({ sets, least }, index) => {
    const multiplier = duals[vertices + index];
    if (multiplier === 0) return;
    bound += multiplier * least;
    for (const set of sets) {
      for (const vertex of set) {
        charges[vertex] += multiplier;
        setsAt[vertex].push(refunds.length);
      }
      refunds.push(2 * multiplier);
    }
  });

  const reduced = new Float64Array(allowed.length);
  const holdsTail = new Int32Array(refunds.length).fill(-1);
  let marked = -1;
  for (let index = 0; index < allowed.length; index++) {
    const edge = allowed[index];
    const tail = network.tail(edge);
    const head = network.head(edge);
    const forced = network.state(states, edge) === FORCED;
    let cost = (costless ? 0 : network.cost(edge)) - charges[tail] - charges[head];
    if (forced || cost < exactBelow) {
      if (marked !== tail) for (const set of setsAt[tail]) holdsTail[set] = tail;
      marked = tail;
      for (const set of setsAt[head]) if (holdsTail[set] === tail) cost += refunds[set];
      if (forced || cost < 0) bound += cost;
    }
    reduced[index] = cost;
  }
  return { bound, reduced };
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
