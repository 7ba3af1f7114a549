/**
 * Two good tours differ in a few separate places, and each is the better in some of them. Where the
 * edges of one can stand in for the other's and leave a tour, the cheaper are taken (Whitley's
 * partition crossover).
 */
import type { Problem } from '#problem/problem';
import { tourCost, type Tour } from '#problem/tour';

/** It costs no more than either. */
export function recombined(problem: Problem, one: Tour, other: Tour): Tour {
  const [better, worse] =
    tourCost(problem, one) < tourCost(problem, other) ? [one, other] : [other, one];
  const theirs = neighboursIn(worse);
  let tour = better;
  let ours = neighboursIn(tour);
  for (const place of differences(problem, ours, theirs)) {
    const saving = place.reduce(
      (sum, city) => sum + costAt(problem, ours, city) - costAt(problem, theirs, city),
      0,
    );
    if (!(saving > 0)) continue;
    const mixed = ours.slice();
    for (const city of place) mixed.set(theirs.subarray(2 * city, 2 * city + 2), 2 * city);
    const cycle = cycleIn(mixed);
    if (cycle.length === problem.size) [tour, ours] = [cycle, mixed];
  }
  return tour;
}

/** The city after c is at 2c, and the one before it at 2c + 1. */
function neighboursIn(tour: Tour): Int32Array {
  const neighbours = new Int32Array(2 * tour.length);
  tour.forEach((city, place) => {
    const next = tour[(place + 1) % tour.length];
    neighbours[2 * city] = next;
    neighbours[2 * next + 1] = city;
  });
  return neighbours;
}

function costAt({ size, costs }: Problem, neighbours: Int32Array, city: number): number {
  return costs[city * size + neighbours[2 * city]] + costs[neighbours[2 * city + 1] * size + city];
}

/** The connected pieces of the edges that only one of the tours has. */
function differences(
  { size, symmetric }: Problem,
  ours: Int32Array,
  theirs: Int32Array,
): number[][] {
  const seen = new Uint8Array(size);
  const places: number[][] = [];
  const follow = (place: number[], end: number, own: Int32Array, other: Int32Array): void => {
    const city = own[end];
    if (seen[city] || other[end] === city || (symmetric && other[end ^ 1] === city)) return;
    seen[city] = 1;
    place.push(city);
  };
  for (let first = 0; first < size; first++) {
    if (seen[first]) continue;
    const place = [first];
    seen[first] = 1;
    for (let next = 0; next < place.length; next++) {
      for (let end = 2 * place[next]; end < 2 * place[next] + 2; end++) {
        follow(place, end, ours, theirs);
        follow(place, end, theirs, ours);
      }
    }
    if (place.length > 1) places.push(place);
  }
  return places;
}

/** The cycle through city 0. On symmetric costs a city's two neighbours may be either way round. */
function cycleIn(neighbours: Int32Array): number[] {
  const cycle = [0];
  for (let city = neighbours[0], previous = 0; city !== 0;) {
    cycle.push(city);
    const next = neighbours[2 * city + (neighbours[2 * city] === previous ? 1 : 0)];
    previous = city;
    city = next;
  }
  return cycle;
}
