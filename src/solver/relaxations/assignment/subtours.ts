import type { EdgeId } from '#problem/edges';

/** Cities in visiting order, from the lowest. */
export type Subtour = readonly number[];

/** The cycles of a complete assignment. A single one is a tour. */
export function subtoursOf(successor: ArrayLike<number>): number[][] {
  const seen = new Array<boolean>(successor.length).fill(false);
  const subtours: number[][] = [];
  for (let first = 0; first < successor.length; first++) {
    if (seen[first]) continue;
    const subtour: number[] = [];
    for (let city = first; !seen[city]; city = successor[city]) {
      seen[city] = true;
      subtour.push(city);
    }
    subtours.push(subtour);
  }
  return subtours;
}

/** The arcs of an assignment, which may be partial. */
export function arcsOf(successor: ArrayLike<number>): EdgeId[] {
  const arcs: EdgeId[] = [];
  for (let city = 0; city < successor.length; city++)
    if (successor[city] >= 0) arcs.push(city * successor.length + successor[city]);
  return arcs;
}

/** 1 for each of `cities`, 0 for the rest. */
export function membership(size: number, cities: readonly number[]): Uint8Array {
  const inside = new Uint8Array(size);
  for (const city of cities) inside[city] = 1;
  return inside;
}
