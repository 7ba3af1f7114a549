/** Where the cities of a problem without coordinates go. */
import type { CityPair, Points, Problem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { HELD_KARP_GAP, SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import { clamp, type Point } from '../drawing/drawing';
import { circleLayout, citiesInOrder } from './circle-layout';
import { crosses, distance, distanceToSegment, separated } from './plane';
import { spiralLayout } from './spiral-layout';
import { stressLayout } from './stress';

const MOST_ON_A_CIRCLE = 16;
const MOST_SPARSE = 300;
const MOST_SEPARATED = 450;

// prettier-ignore
const FIGURES: readonly (readonly [Problem, readonly Point[]])[] = [
  [HELD_KARP_GAP, [[0, 2], [1.1, 1], [0, 0], [3.6, 2], [2.5, 1], [3.6, 0]]],
  [SUBGRADIENT_EXAMPLE, [[0, 2], [2.6, 2], [1.3, 2], [3.9, 2], [1.3, 0], [0, 1], [2.6, 1], [3.9, 1]]],
];

const layouts = new WeakMap<Problem['costs'], Points>();

/** The problem's own coordinates, or made-up ones. */
export function pointsOf(problem: Problem): Points {
  if (problem.points) return problem.points;
  let points = layouts.get(problem.costs);
  if (!points) {
    const places = layOut(problem);
    const axis = (index: number): Float64Array => Float64Array.from(places, (at) => at[index]);
    layouts.set(problem.costs, (points = { surface: 'plane', x: axis(0), y: axis(1) }));
  }
  return points;
}

/** For a problem that a student is to solve, where a layout by cost would give the tour away. */
export function layOutInOrder(problem: Problem): void {
  layouts.set(problem.costs, citiesInOrder(problem));
}

/** It depends on the costs alone. */
function layOut(problem: Problem): readonly Point[] {
  const { size, costs } = problem;
  const figure = FIGURES.find(
    ([known]) => known.size === size && known.costs.every((cost, edge) => cost === costs[edge]),
  );
  if (figure) return figure[1];
  const links = size > 4 && size <= MOST_SPARSE ? sparseLinks(problem) : undefined;
  if (links) return sparseLayout(size, links);
  if (size <= MOST_ON_A_CIRCLE) return circleLayout(problem);
  const places = stressLayout(size, dissimilarity(problem), 1);
  if (isTangle(problem, places)) return spiralLayout(problem);
  return size > MOST_SEPARATED
    ? places
    : separated(places, 0.62 / Math.sqrt(size), size > 150 ? 8 : 25);
}

/** Whether the cheapest arcs, which are the ones that get drawn, are nearly as long as any. */
function isTangle({ size, costs }: Problem, places: readonly Point[]): boolean {
  const random = seededRandom(0);
  let [cheapest, any] = [0, 0];
  places.forEach((at, city) => {
    const row = costs.subarray(city * size, (city + 1) * size);
    cheapest += distance(at, places[row.indexOf(Math.min(...row))]);
    any += distance(at, places[random.below(size)]);
  });
  return cheapest > 0.5 * any;
}

/** The joined pairs, if they are few enough for the graph to have a shape of its own. */
function sparseLinks({ size, costs }: Problem): CityPair[] | undefined {
  const links: CityPair[] = [];
  for (let one = 0; one < size; one++) {
    for (let other = 0; other < one; other++) {
      const cost = Math.min(costs[one * size + other], costs[other * size + one]);
      if (cost < Infinity) links.push([one, other]);
    }
  }
  return links.length <= Math.min(3 * size, 0.3 * size * size) ? links : undefined;
}

/** By the number of hops between cities; the tidiest of several tries. */
function sparseLayout(size: number, links: readonly CityPair[]): Point[] {
  const neighbours = Array.from({ length: size }, (): number[] => []);
  for (const [one, other] of links) {
    neighbours[one].push(other);
    neighbours[other].push(one);
  }
  const hops = neighbours.map((_, start) => {
    const reached = new Map([[start, 0]]);
    for (const [city, count] of reached)
      for (const next of neighbours[city]) if (!reached.has(next)) reached.set(next, count + 1);
    return reached;
  });
  const most = 1 + Math.max(...hops.map((reached) => Math.max(...reached.values())));
  const wanted = (one: number, other: number): number => (hops[one].get(other) ?? most) / most;
  const faults = (places: Point[]): number => {
    let count = 0;
    for (const [one, other] of links) {
      const [from, to] = [places[one], places[other]];
      const grazes = (at: Point): boolean =>
        at !== from && at !== to && distanceToSegment(from, to, at) < 0.15 * distance(from, to);
      count += 4 * places.filter(grazes).length;
      count += links.filter((link) => crosses(from, to, places[link[0]], places[link[1]])).length;
    }
    return count;
  };
  const tries = Array.from({ length: size <= 30 ? 12 : 1 }, (_, seed) => {
    const places = separated(stressLayout(size, wanted, seed), 0.6 / most, 10);
    return { places, faults: faults(places) };
  });
  return tries.reduce((best, next) => (next.faults < best.faults ? next : best)).places;
}

/** Costs made symmetric and brought to about 0.05 … 1, with outliers such as a big M capped. */
function dissimilarity({ size, costs }: Problem): (one: number, other: number) => number {
  const both = (one: number, other: number): number => {
    const there = costs[one * size + other];
    const back = costs[other * size + one];
    const cheaper = Math.min(there, back);
    return there + back < Infinity ? cheaper + 0.2 * Math.abs(there - back) : cheaper;
  };
  const random = seededRandom(0);
  const sample = Float64Array.from({ length: 2000 }, () =>
    both(random.below(size), random.below(size)),
  )
    .filter(Number.isFinite)
    .sort();
  const least = sample[0] ?? 0;
  const range = sample[Math.floor(0.92 * sample.length)] - least || 1;
  return (one, other) => 0.05 + 0.8 * clamp((both(one, other) - least) / range, 0, 1.4);
}
