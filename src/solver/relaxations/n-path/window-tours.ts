/** Tours under windows of positions. */
import type { Problem } from '#problem/problem';
import { fromFirstCity, tourCost, visitsEachCityOnce, type Tour } from '#problem/tour';
import type { Window } from './windows';

export function keepsWindows(size: number, windows: readonly Window[], tour: Tour): boolean {
  const order = fromFirstCity(tour);
  return (
    visitsEachCityOnce(size, tour) &&
    windows.every(({ city, first, last }) => order.slice(first, last + 1).includes(city))
  );
}

/** A tour like `tour` that keeps the windows, if moving their cities finds one: for a first upper bound. */
export function fitToWindows(problem: Problem, windows: readonly Window[], tour: Tour): Tour {
  if (windows.length === 0) return tour;
  const fitted = [tour, [...tour].reverse()]
    .flatMap((way) =>
      [true, false].map((near) => moveIntoWindows(windows, fromFirstCity(way), near)),
    )
    .filter((order) => keepsWindows(problem.size, windows, order))
    .sort((one, other) => Math.sign(tourCost(problem, one) - tourCost(problem, other)) || 0);
  return fitted[0] ?? tour;
}

/**
 * The windows that close first choose first: the free position nearest to the city's own, or else the
 * earliest, which never fails if the windows can be kept at all. The other cities keep their order.
 */
function moveIntoWindows(windows: readonly Window[], tour: Tour, nearest: boolean): Tour {
  const placed = new Map([[0, 0]]);
  for (const { city, first, last } of [...windows].sort((one, other) => one.last - other.last)) {
    const own = nearest ? tour.indexOf(city) : 0;
    const [position] = [...tour.keys()]
      .filter((index) => index >= first && index <= last && !placed.has(index))
      .sort((one, other) => Math.abs(one - own) - Math.abs(other - own));
    if (city !== 0 && position !== undefined) placed.set(position, city);
  }
  const taken = new Set(placed.values());
  const others = tour.filter((city) => !taken.has(city));
  let next = 0;
  return tour.map((_, position) => placed.get(position) ?? others[next++]);
}
