/**
 * p salesmen from one depot (Held and Karp, §7). A p-tour is written as one closed walk that passes
 * the depot, the first city, p times, with two cities or more between passes.
 */
import { FORBIDDEN, FORCED, FREE, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { fromFirstCity, visitsEachCityOnce, type Tour } from '#problem/tour';

const DEPOT = 0;

export function isPTour(size: number, salesmen: number, walk: Tour): boolean {
  const passes = [...walk.keys()].filter((index) => walk[index] === DEPOT);
  const roomy = (pass: number, index: number): boolean =>
    (passes[index + 1] ?? passes[0] + walk.length) - pass > 2;
  return (
    passes.length === salesmen &&
    passes.every(roomy) &&
    visitsEachCityOnce(size, [DEPOT, ...walk.filter((city) => city !== DEPOT)])
  );
}

/** The cheapest p-tour that keeps the order of `tour`, by dynamic programming over the returns. */
export function splitTour({ size, costs }: Problem, salesmen: number, tour: Tour): Tour {
  const cities = fromFirstCity(tour).slice(1);
  const detour = (next: number): number => {
    const [from, to] = [cities[next - 1], cities[next]];
    const direct = costs[from * size + to];
    return direct === Infinity ? Infinity : costs[from * size] + costs[to] - direct;
  };
  interface Split {
    readonly extra: number;
    readonly returns: readonly number[];
  }
  const none: Split = { extra: Infinity, returns: [] };
  // By index: the best split whose last route may begin there.
  let best: Split[] = cities.map(() => ({ extra: 0, returns: [] }));
  for (let route = 1; route < salesmen; route++) {
    const next = cities.map(() => none);
    for (let index = 2; index < cities.length; index++) {
      const { extra, returns } = best[index - 2];
      const total = extra + detour(index);
      next[index] =
        total < next[index - 1].extra
          ? { extra: total, returns: [...returns, index] }
          : next[index - 1];
    }
    best = next;
  }
  const { returns } = best[cities.length - 2];
  return [
    DEPOT,
    ...cities.flatMap((city, index) => (returns.includes(index) ? [DEPOT, city] : city)),
  ];
}

/**
 * The plain deductions that hold for any p, made in place: a city with its fill of forced edges
 * loses its others, and one with just enough left keeps them. False if no p-tour is left.
 */
export function deduceDegrees(size: number, salesmen: number, states: EdgeStates): boolean {
  for (let changed = true; changed;) {
    changed = false;
    for (let city = 0; city < size; city++) {
      const needed = city === DEPOT ? 2 * salesmen : 2;
      const counts = [0, 0, 0];
      for (let other = 0; other < size; other++) counts[states[city * size + other]]++;
      const [forced, left] = [counts[FORCED], counts[FORCED] + counts[FREE]];
      if (forced > needed || left < needed) return false;
      if (left === forced || (forced < needed && left > needed)) continue;
      for (let other = 0; other < size; other++) {
        if (states[city * size + other] !== FREE) continue;
        const state = forced === needed ? FORBIDDEN : FORCED;
        states[city * size + other] = states[other * size + city] = state;
      }
      changed = true;
    }
  }
  return true;
}
