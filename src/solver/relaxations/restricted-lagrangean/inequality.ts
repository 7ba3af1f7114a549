/** The three kinds of inequality that every tour obeys and that an assignment may violate. */
import { membership } from '../assignment/index';
import { tourEdges, type Tour } from '#problem/tour';
import { endsOf, type EdgeId } from '#problem/edges';

export interface Inequality {
  /**
   * `cutset`: some arc leaves S. `subtour`: fewer than |S| arcs lie inside S. `articulation`: some
   * arc joins S and the other cities, either way, without touching `pivot`.
   */
  readonly kind: 'cutset' | 'subtour' | 'articulation';
  /** S, in rising order. */
  readonly cities: readonly number[];
  readonly pivot?: number;
}

export interface Term extends Inequality {
  /** λ, μ or ν. It is also what the term adds to v(AP). */
  readonly multiplier: number;
}

/** A city's side is 0 outside the set, 1 inside it, or this. */
export const PIVOT = 2;

/** An arc's coefficient in the ≥ form of each kind, at 3 × its tail's side + its head's side. */
export const COEFFICIENTS = {
  cutset: Int8Array.of(0, 0, 0, 1, 0, 0, 0, 0, 0),
  subtour: Int8Array.of(0, 0, 0, 0, -1, 0, 0, 0, 0),
  articulation: Int8Array.of(0, 1, 0, 1, 0, 0, 0, 0, 0),
};

export function inequalityOf(
  kind: Inequality['kind'],
  cities: readonly number[],
  pivot?: number,
): Inequality {
  return { kind, cities: [...cities].sort((one, other) => one - other), pivot };
}

export function sidesOf(size: number, { cities, pivot }: Inequality): Uint8Array {
  const sides = membership(size, cities);
  if (pivot !== undefined) sides[pivot] = PIVOT;
  return sides;
}

export function rightHandSide({ kind, cities }: Inequality): number {
  return kind === 'subtour' ? 1 - cities.length : 1;
}

export function isSame(one: Inequality, other: Inequality): boolean {
  return (
    one.kind === other.kind &&
    one.pivot === other.pivot &&
    one.cities.length === other.cities.length &&
    one.cities.every((city, index) => city === other.cities[index])
  );
}

export function complementOf(size: number, cities: readonly number[]): number[] {
  const inside = membership(size, cities);
  return [...inside.keys()].filter((city) => !inside[city]);
}

/** Whether an arc counts towards the inequality. For a subtour inequality, whether it leaves S. */
export function crossingTest(
  size: number,
  inequality: Inequality,
): (from: number, to: number) => boolean {
  const sides = sidesOf(size, inequality);
  const coefficients = COEFFICIENTS[inequality.kind === 'articulation' ? 'articulation' : 'cutset'];
  return (from, to) => coefficients[3 * sides[from] + sides[to]] === 1;
}

/** The tour's arcs that cross the inequality. It is tight if there is just one. */
export function crossings(inequality: Inequality, tour: Tour): EdgeId[] {
  const size = tour.length;
  const crosses = crossingTest(size, inequality);
  return tourEdges(size, tour, true).filter((arc) => crosses(...endsOf(size, arc)));
}

export function slackOf(inequality: Inequality, tour: Tour): number {
  return crossings(inequality, tour).length - 1;
}
