/** Two cities, counted from 0. On a directed problem the order is from, to. */
export type CityPair = readonly [number, number];

/** Where the cities are drawn. On the globe, x is longitude and y latitude, in decimal degrees. */
export interface Points {
  readonly surface: 'plane' | 'globe';
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A rule that gives the cost between two points: see metrics.ts. */
export type Metric =
  'euclidean' | 'ceiling' | 'manhattan' | 'maximum' | 'att' | 'geo' | 'great-circle';

/** Plain, immutable data, so that it crosses to a worker as it is. */
export interface Problem {
  readonly name: string;
  /** The number of cities. */
  readonly size: number;
  readonly symmetric: boolean;
  /** Integers, at `from * size + to`. A missing edge and the diagonal are `Infinity`. */
  readonly costs: Float64Array;
  /** The power of ten that made the costs integers: divide by it for the user's units. */
  readonly scale: number;
  /** Edges that every tour must use. */
  readonly fixedEdges: readonly CityPair[];
  readonly names?: readonly string[];
  readonly points?: Points;
  /** If set, every edge that is not missing costs what this rule gives for `points` and `scale`. */
  readonly metric?: Metric;
}

export type ProblemDetails = Partial<Omit<Problem, 'size' | 'symmetric' | 'costs'>>;

const UNLESS_GIVEN = { name: 'Problem', scale: 1, fixedEdges: [] } as const;

/** `cost` gives integers in scaled units, or `Infinity`. It is not asked for the diagonal. */
export function createProblem(
  size: number,
  cost: (from: number, to: number) => number,
  details: ProblemDetails = {},
): Problem {
  const costs = new Float64Array(size * size).fill(Infinity);
  let symmetric = true;
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      if (from === to) continue;
      // Adding 0 turns −0 into 0.
      costs[from * size + to] = cost(from, to) + 0;
      if (to < from && costs[from * size + to] !== costs[to * size + from]) symmetric = false;
    }
  }
  return { ...UNLESS_GIVEN, ...details, size, symmetric, costs };
}

/** Like `createProblem`, but `cost` is asked only from the lower city. */
export function createSymmetricProblem(
  size: number,
  cost: (one: number, other: number) => number,
  details: ProblemDetails = {},
): Problem {
  const costs = new Float64Array(size * size);
  const fillRow = (one: number): void => {
    costs[one * size + one] = Infinity;
    for (let other = one + 1; other < size; other++)
      costs[one * size + other] = costs[other * size + one] = cost(one, other) + 0;
  };
  for (let one = 0; one < size; one++) fillRow(one);
  return { ...UNLESS_GIVEN, ...details, size, symmetric: true, costs };
}

export function problemFromMatrix(
  rows: readonly (readonly number[])[],
  details?: ProblemDetails,
): Problem {
  return createProblem(rows.length, (from, to) => rows[from][to], details);
}

/** A city as the user knows it: its name, or its number counted from 1. */
export function cityLabel(problem: Problem, city: number): string {
  return problem.names?.[city] ?? String(city + 1);
}
