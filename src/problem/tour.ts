import { arcId, edgeId, type EdgeId } from './edges';
import type { Problem } from './problem';

/** Cities in visiting order, counted from 0, the start not repeated. */
export type Tour = readonly number[];

/** `Infinity` when the tour uses a missing edge. */
export function tourCost({ size, costs }: Problem, tour: Tour): number {
  if (tour.length < 2) return 0;
  return tourEdges(size, tour, true).reduce((sum, arc) => sum + costs[arc], 0);
}

export function tourEdges(size: number, tour: Tour, directed: boolean): EdgeId[] {
  if (tour.length < 2) return [];
  const id = directed ? arcId : edgeId;
  return tour.map((city, index) => id(size, city, tour[(index + 1) % tour.length]));
}

export function visitsEachCityOnce(size: number, tour: Tour): boolean {
  const isCity = (city: number): boolean => Number.isInteger(city) && city >= 0 && city < size;
  return tour.length === size && tour.every(isCity) && new Set(tour).size === size;
}

/** The same tour, starting at the first city. */
export function fromFirstCity(tour: Tour): Tour {
  const start = Math.max(0, tour.indexOf(0));
  return [...tour.slice(start), ...tour.slice(0, start)];
}
