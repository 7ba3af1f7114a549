import { edgeId, endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges, type Tour } from '#problem/tour';
import type { RunSpec } from '#solver/prepare';
import { HOMEWORK } from '../shared/solving/problems';
import { standOn, type Stand } from '../shared/solving/stands';
import { bestTourOf, citiesAt, everyTour, solved } from '../shared/solving/solving';

const SIX = citiesAt('Six cities', [
  [0, 19],
  [12, 1],
  [14, 13],
  [21, 20],
  [24, 1],
  [38, 15],
]);
const EIGHT = citiesAt('Eight cities', [
  [1, 4],
  [10, 1],
  [13, 15],
  [25, 20],
  [27, 7],
  [32, 0],
  [34, 15],
  [39, 3],
]);

const RUN: RunSpec = {
  problem: EIGHT,
  method: 'smith-thompson',
  settings: { stepRule: 'none', branching: 'br7', upperBounding: 'local-search' },
};

export interface Group {
  /** The cost of each tour in it. */
  readonly costs: readonly number[];
  readonly bound: number;
}

export interface Facts {
  readonly problem: Problem;
  readonly optimum: number;
  readonly bestTour: Tour;
  readonly all: Group;
  /** A tour that is good, but not the best. */
  readonly secondBest: number;
  readonly cheapestAt: readonly (readonly EdgeId[])[];
  readonly sumOfCheapest: number;
  /** By edge: the tours with it, and those without. */
  readonly splits: Readonly<Record<EdgeId, { readonly using: Group; readonly avoiding: Group }>>;
  readonly yearsForThirty: string;
  readonly run: RunSpec;
  readonly runTours: number;
  readonly runNodes: number;
  readonly blank: Stand;
  readonly fresh: Stand;
  /** Its bound for all tours, and for those with the edge 3–5. */
  readonly homework: { optimum: number; bound: number; sum: number; withEdge: number };
}

/** A forced edge is always one of the two, and a forbidden one never. */
function twoCheapest(
  { size, costs }: Problem,
  city: number,
  forced?: EdgeId,
  forbidden?: EdgeId,
): EdgeId[] {
  const key = (edge: EdgeId): number => (edge === forced ? -1 : costs[edge]);
  return [...Array(size).keys()]
    .filter((other) => other !== city)
    .map((other) => edgeId(size, city, other))
    .filter((edge) => edge !== forbidden)
    .sort((one, other) => key(one) - key(other))
    .slice(0, 2);
}

function sumOfCheapest(problem: Problem, forced?: EdgeId, forbidden?: EdgeId): number {
  const edges = [...Array(problem.size).keys()].flatMap((city) =>
    twoCheapest(problem, city, forced, forbidden),
  );
  return edges.reduce((sum, edge) => sum + problem.costs[edge], 0);
}

export async function facts(): Promise<Facts> {
  const { size } = SIX;
  const tours = everyTour(SIX);
  const group = (forced?: EdgeId, forbidden?: EdgeId): Group => ({
    costs: tours
      .filter(({ tour }) => {
        const edges = tourEdges(size, tour, false);
        return (
          (forced === undefined || edges.includes(forced)) &&
          !edges.some((edge) => edge === forbidden)
        );
      })
      .map(({ cost }) => cost),
    bound: sumOfCheapest(SIX, forced, forbidden) / 2,
  });
  const edges = [...SIX.costs.keys()].filter(
    (edge) => endsOf(size, edge)[0] < endsOf(size, edge)[1],
  );
  const best = await bestTourOf(SIX);
  const toursOfThirty =
    Array.from({ length: 29 }, (_, index) => index + 1).reduce(
      (product, factor) => product * factor,
    ) / 2;
  return {
    problem: SIX,
    optimum: best.cost,
    bestTour: best.tour,
    all: group(),
    secondBest: Math.min(...tours.map(({ cost }) => cost).filter((cost) => cost > best.cost)),
    cheapestAt: [...Array(size).keys()].map((city) => twoCheapest(SIX, city)),
    sumOfCheapest: sumOfCheapest(SIX),
    splits: Object.fromEntries(
      edges.map((edge) => [edge, { using: group(edge), avoiding: group(undefined, edge) }]),
    ),
    yearsForThirty: new Intl.NumberFormat('en-US', {
      notation: 'compact',
      compactDisplay: 'long',
    }).format(toursOfThirty / 1e9 / (365.25 * 86_400)),
    run: RUN,
    runTours: everyTour(EIGHT).length,
    runNodes: (await solved(RUN)).nodes,
    blank: await standOn(SIX, 'held-karp'),
    fresh: await standOn(HOMEWORK, 'held-karp'),
    homework: {
      optimum: (await bestTourOf(HOMEWORK)).cost,
      bound: sumOfCheapest(HOMEWORK) / 2,
      sum: sumOfCheapest(HOMEWORK),
      withEdge: sumOfCheapest(HOMEWORK, edgeId(HOMEWORK.size, 2, 4)) / 2,
    },
  };
}
