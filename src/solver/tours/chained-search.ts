/**
 * Chained Lin–Kernighan: kick the tour with a double bridge, which no chain undoes, let chains
 * repair it, and keep the result unless it is worse.
 */
import { seededRandom, type Random } from '#problem/random';
import type { Tour } from '#problem/tour';
import type { Work } from '../search/step';
import type { CandidateLists, Candidates } from './candidates';
import { LinKernighan } from './lin-kernighan';
import { TourArray } from './tour-array';
import { weightOf, type Weights } from './weights';

/** Where the work is aimed, there is time for longer chains. */
const MOST_LINKS = { everywhere: 3, aimed: 20 };
const CITIES_BETWEEN_PAUSES = 200;
/** A kick's repair takes time roughly in proportion to the tour. */
const KICKS_TIMES_CITIES_BETWEEN_PAUSES = 2000;
/** A near kick's cuts are a random walk of this many steps apart. */
const WALK_LENGTH = 8;
const FAR_KICK_SHARE = 0.3;
/** After this many failed kicks a city, a shake of several is kept whatever comes of it. */
const FAILURES_PER_CITY = 0.3;
const KICKS_IN_SHAKE = 10;

export interface Effort {
  readonly kicks: number;
  readonly seed: number;
  /** Stop once this much has been saved. */
  readonly enough?: number;
  /** How much of an edge a relaxation takes, from 0 to 1. The work is aimed where the start differs from it. */
  readonly share?: (from: number, to: number) => number;
}

/** 2-opt and 3-opt moves, Or-opt's among them, until none is left. */
export function* localSearch(weights: Weights, candidates: Candidates, start: Tour): Work<Tour> {
  const tour = new TourArray(start);
  yield* settleAll(new LinKernighan(weights, candidates, tour, 1), start);
  return [...tour.order];
}

export function* chainedSearch(
  weights: Weights,
  candidates: Candidates,
  start: Tour,
  { kicks, seed, enough = Infinity, share }: Effort,
): Work<Tour> {
  const tour = new TourArray(start);
  const search = new LinKernighan(
    weights,
    candidates,
    tour,
    MOST_LINKS[share ? 'aimed' : 'everywhere'],
  );
  const after = (city: number): number => share?.(city, tour.neighbour(city, true)) ?? 0;
  const isInDoubt = (city: number): boolean => after(city) + after(tour.neighbour(city, false)) < 2;
  yield* settleAll(search, start.filter(isInDoubt));
  if (tour.size < 4) return [...tour.order];

  const random = seededRandom(seed);
  const aims = share ? start.filter((city) => after(city) === 0) : [];
  const kick = (): number => {
    const first = aims.length > 0 ? aims[random.below(aims.length)] : random.below(tour.size);
    return doubleBridge(weights, tour, search, cuts(first, tour, candidates.outward, random));
  };
  const best = tour.order.slice();
  const goal = weightOf(weights, start) - enough + weights.leastGain;
  let weight = weightOf(weights, best);
  let bestWeight = weight;
  let failures = 0;
  for (let done = 0; done < kicks && bestWeight > goal; done++) {
    const stuck = failures >= FAILURES_PER_CITY * tour.size;
    tour.keep();
    let change = 0;
    for (let count = stuck ? KICKS_IN_SHAKE : 1; count > 0; count--) change += kick();
    change -= search.improve(CITIES_BETWEEN_PAUSES);
    if (!search.settled) change -= yield* settle(search);
    failures = stuck || change < -weights.leastGain ? 0 : failures + 1;
    if (stuck || change < weights.leastGain) weight += change;
    else tour.undo(0);
    if (weight < bestWeight - weights.leastGain) {
      bestWeight = weight;
      best.set(tour.order);
    }
    if (done % Math.ceil(KICKS_TIMES_CITIES_BETWEEN_PAUSES / tour.size) === 0) yield;
  }
  return [...best];
}

function* settleAll(search: LinKernighan, cities: readonly number[]): Work<void> {
  for (const city of cities) search.wake(city);
  yield* settle(search);
}

function* settle(search: LinKernighan): Work<number> {
  let saved = 0;
  while (!search.settled) {
    saved += search.improve(CITIES_BETWEEN_PAUSES);
    yield;
  }
  return saved;
}

/** Four cities in tour order. Most often they are close together, which is quick to repair. */
function cuts(
  first: number,
  tour: TourArray,
  { start, cities }: CandidateLists,
  random: Random,
): number[] {
  const chosen = [first];
  const far = random.fraction() < FAR_KICK_SHARE;
  while (chosen.length < 4) {
    let city = chosen[chosen.length - 1];
    for (let step = far ? 0 : WALK_LENGTH; step > 0; step--) {
      const pick = random.below(start[city + 1] - start[city] + 2) - 2;
      city = pick < 0 ? tour.neighbour(city, pick === -1) : cities[start[city] + pick];
    }
    while (chosen.includes(city)) city = far ? random.below(tour.size) : tour.neighbour(city, true);
    chosen.push(city);
  }
  return chosen.sort((one, other) => tour.place[one] - tour.place[other]);
}

/** Gives the weight that it adds. */
function doubleBridge(
  { size, outward }: Weights,
  tour: TourArray,
  search: LinKernighan,
  ends: readonly number[],
): number {
  const leaving = (): number => {
    let sum = 0;
    for (const end of ends) {
      const next = tour.neighbour(end, true);
      sum += outward[end * size + next];
      search.wake(end);
      search.wake(next);
    }
    return sum;
  };
  const removed = leaving();
  tour.reorder(ends);
  return leaving() - removed;
}
