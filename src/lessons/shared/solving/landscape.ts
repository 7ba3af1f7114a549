/** Six cities whose bound two multipliers can lift to the optimum, so that the whole ascent fits on a map. */
import { subgraphOf } from '#solver/relaxations/one-tree/graph';
import {
  minimumOneTree,
  OneTreeFinder,
  type PlainOneTree,
} from '#solver/relaxations/one-tree/one-tree';
import type { Problem } from '#problem/problem';
import { SIX_CITIES as PROBLEM } from './problems';
import { bestTourOf } from './solving';

const ACROSS = [-6, 22] as const;
const UP = [-20, 6] as const;
const SAMPLES_A_UNIT = 4;

export type Place = readonly [number, number];

export interface Landscape {
  readonly problem: Problem;
  readonly optimum: number;
  /** The city of too high a degree, whose multiplier runs across the map, and the one of too low. */
  readonly cities: readonly [number, number];
  readonly across: readonly [number, number];
  readonly up: readonly [number, number];
  /** L(π) on a grid, row by row from the bottom. */
  readonly heights: readonly number[];
  readonly columns: number;
}

export interface TolledTree extends PlainOneTree {
  readonly multipliers: readonly number[];
}

export function oneTreeOf(problem: Problem, multipliers: readonly number[] = []): TolledTree {
  const tree = minimumOneTree(
    problem,
    Float64Array.from({ length: problem.size }, (_, city) => multipliers[city] ?? 0),
  );
  if (!tree) throw new Error(`${problem.name} has no 1-tree.`);
  return { ...tree, multipliers };
}

function wrongCities(): [number, number] {
  const { excess } = oneTreeOf(PROBLEM);
  return [excess.findIndex((value) => value > 0), excess.findIndex((value) => value < 0)];
}

/** The cheapest 1-tree at a place on the map: the other multipliers are 0. */
export function treeAt(place: Place): TolledTree & { slope: Place } {
  const cities = wrongCities();
  const multipliers = Array.from(
    { length: PROBLEM.size },
    (_, city) => place[cities.indexOf(city)] ?? 0,
  );
  const tree = oneTreeOf(PROBLEM, multipliers);
  return { ...tree, slope: [tree.excess[cities[0]], tree.excess[cities[1]]] };
}

export function treeUnder(multipliers: readonly number[]): TolledTree {
  return oneTreeOf(PROBLEM, multipliers);
}

export async function landscape(): Promise<Landscape> {
  const cities = wrongCities();
  const samples = ([least, most]: Place): number[] =>
    Array.from(
      { length: (most - least) * SAMPLES_A_UNIT + 1 },
      (_, index) => least + index / SAMPLES_A_UNIT,
    );
  const finder = new OneTreeFinder(subgraphOf(PROBLEM), 0, 'prim');
  const heights = samples(UP).flatMap((y) =>
    samples(ACROSS).map((x) =>
      finder.evaluate(new Float64Array(PROBLEM.size).with(cities[0], x).with(cities[1], y)),
    ),
  );
  const { cost: optimum } = await bestTourOf(PROBLEM);
  return {
    problem: PROBLEM,
    optimum,
    cities,
    across: ACROSS,
    up: UP,
    heights,
    columns: samples(ACROSS).length,
  };
}
