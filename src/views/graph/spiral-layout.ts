/** Costs that no map explains: the cities go along a spiral, each beside its likely successor. */
import type { Problem } from '#problem/problem';
import type { Point } from '../drawing/drawing';

const MOST_COMPARISONS = 1e7;

export function spiralLayout(problem: Problem): Point[] {
  const { size, costs } = problem;
  const successors = auctioned(problem);
  const left = new Set(successors.keys());
  const places: Point[] = [];
  for (let city = 0; left.delete(city);) {
    // The turns are a little further apart than the cities along them.
    const radius = Math.sqrt(left.size + 4);
    places[city] = [radius * Math.cos(3.1 * radius), radius * Math.sin(3.1 * radius)];
    const row = city * size;
    city = successors[city];
    if (left.has(city)) continue;
    city = -1;
    for (const next of left) if (city < 0 || costs[row + next] < costs[row + city]) city = next;
  }
  return places;
}

/** A nearly cheapest assignment, by Bertsekas's auction: cities outbid each other for successors. */
function auctioned({ size, costs }: Problem): Int32Array {
  const successors = new Int32Array(size);
  const prices = new Float64Array(size);
  const holders: number[] = [];
  const bidders = [...successors.keys()];
  for (
    let bid = 0;
    bid < bidders.length && bid * size < Math.min(MOST_COMPARISONS, 200 * size * size);
    bid++
  ) {
    const city = bidders[bid];
    let [best, least, second] = [city, Infinity, Infinity];
    for (let next = 0; next < size; next++) {
      const value = costs[city * size + next] + prices[next];
      second = Math.min(second, Math.max(least, value));
      if (value < least) [best, least] = [next, value];
    }
    prices[best] += second - least + 0.1;
    if (best in holders) bidders.push(holders[best]);
    holders[best] = city;
    successors[city] = best;
  }
  return successors;
}
