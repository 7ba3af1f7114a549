/** The subtour inequalities that are in the objective. There are too many to list, so they join as they are broken. */
import type { Problem } from '#problem/problem';
import { subtourCut, type Cut } from '../../edge-lp/cut';
import type { Point } from '../../edge-lp/node-lp';
import { supportOf } from '../../edge-lp/lp-node';
import type { Network } from '../../edge-lp/network';
import type { PricedSet } from './steps';

export interface Term {
  /** S as it was found. The cut holds the other cities instead if they are fewer. */
  readonly cities: readonly number[];
  readonly cut: Cut;
  /** λ. */
  readonly multiplier: number;
}

/** c − Σ λ over the sets whose border the edge crosses. */
export function pricedProblem(problem: Problem, terms: readonly Term[]): Problem {
  const { size } = problem;
  const charges = new Float64Array(size);
  const costs = problem.costs.slice();
  // Charge each city for all its sets. An edge inside a set crosses nothing, and is refunded.
  for (const { cut, multiplier } of terms) {
    for (const one of cut.sets[0]) {
      charges[one] += multiplier;
      for (const other of cut.sets[0]) costs[one * size + other] += 2 * multiplier;
    }
  }
  for (let one = 0; one < size; one++)
    for (let other = 0; other < size; other++)
      costs[one * size + other] -= charges[one] + charges[other];
  return { ...problem, costs };
}

export function setsOf(network: Network, point: Point, terms: readonly Term[]): PricedSet[] {
  const support = supportOf(network, point);
  return terms.map(({ cities, multiplier }) => ({
    cities,
    multiplier,
    crossings: support.crossing(cities),
  }));
}

/**
 * `terms`, and at λ = 0 the subtours of the newest of `recent`. A cluster of cities may break into
 * other subtours each time, so the sets that several 2-matchings in a row never leave join too.
 */
export function withBrokenSets(
  network: Network,
  terms: readonly Term[],
  recent: readonly Point[],
): Term[] {
  const known = new Map(terms.map((term) => [term.cut.key, term]));
  const union = { edges: [] as number[], values: [] as number[] };
  for (const { edges, values } of recent) {
    union.edges.push(...edges);
    union.values.push(...values);
    const components = supportOf(network, union).components();
    if (components.length === 1) break;
    for (const cities of components.sort((one, other) => one.length - other.length)) {
      const cut = subtourCut(network.size, cities);
      if (!known.has(cut.key)) known.set(cut.key, { cities, cut, multiplier: 0 });
    }
  }
  return [...known.values()];
}
