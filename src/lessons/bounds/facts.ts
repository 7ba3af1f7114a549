import { endsOf, FORBIDDEN, FORCED, type EdgeId } from '#problem/edges';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { tourEdges, type Tour } from '#problem/tour';
import { upTo } from '#solver/by-hand/amounts';
import type { RunSpec } from '#solver/prepare';
import { withState } from '#solver/relaxations/one-tree/judge/sheet';
import { SIX_CITIES as SIX } from '../shared/solving/problems';
import { after, inLesson, standOn, type Stand } from '../shared/solving/stands';
import { bestTourOf, everyTour, solved } from '../shared/solving/solving';
import { boundOf, twoCheapest, type SplitSheet } from './solving/judge';

const x = Infinity;

/** Two branchings can prove its best tour. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 5, 10, 12, 9],
    [5, x, 16, 15, 13],
    [10, 16, x, 3, 19],
    [12, 15, 3, x, 7],
    [9, 13, 19, 7, x],
  ],
  { name: 'Five cities to work by hand' },
);

const RUN: RunSpec = {
  problem: SIX,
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

  readonly runNodes: number;
  readonly blank: Stand;
  readonly fresh: Stand;
  /** With its best tour in hand: before the root is bounded, and after. */
  readonly homework: { optimum: number; root: Stand; bounded: Stand };
}

const only = (edge?: EdgeId): EdgeId[] => (edge === undefined ? [] : [edge]);

export async function facts(): Promise<Facts> {
  const { size } = SIX;
  const tours = everyTour(SIX);
  const free = new Uint8Array(size * size);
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
    bound: boundOf(
      SIX,
      withState(size, withState(size, free, only(forced), FORCED), only(forbidden), FORBIDDEN),
    ),
  });
  const edges = [...SIX.costs.keys()].filter(
    (edge) => endsOf(size, edge)[0] < endsOf(size, edge)[1],
  );
  const best = await bestTourOf(SIX);
  const { cost: upperBound } = await bestTourOf(HOMEWORK);
  const root = await inLesson<SplitSheet>(
    'bounds',
    await standOn(HOMEWORK, 'held-karp', { upperBound }),
    { asked: 'count', open: [] },
  );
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
    cheapestAt: upTo(size).map((city) => twoCheapest(SIX, free, city)),
    sumOfCheapest: 2 * boundOf(SIX, free),
    splits: Object.fromEntries(
      edges.map((edge) => [edge, { using: group(edge), avoiding: group(undefined, edge) }]),
    ),
    yearsForThirty: new Intl.NumberFormat('en-US', {
      notation: 'compact',
      compactDisplay: 'long',
    }).format(toursOfThirty / 1e9 / (365.25 * 86_400)),
    run: RUN,

    runNodes: (await solved(RUN)).nodes,
    blank: await standOn(SIX, 'held-karp'),
    fresh: await standOn(HOMEWORK, 'held-karp'),
    homework: { optimum: upperBound, root, bounded: await after(root, 'count') },
  };
}
