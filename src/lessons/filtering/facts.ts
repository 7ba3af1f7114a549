import { edgeId, endsOf, FORBIDDEN, type EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import type { TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import type { Position } from '#worker/protocol';
import { HOMEWORK, SIX_CITIES, SOME_MULTIPLIERS } from '../shared/solving/problems';
import { after, standOn, type Stand } from '../shared/solving/stands';
import { bestTourOf, citiesAt, snapshotsOf } from '../shared/solving/solving';
import { wholeSearch, type WholeSearch } from '../shared/solving/whole-search';

const RUN: RunSpec = {
  problem: generate('uniform', 24, 48),
  method: 'benchimol',
  settings: { ascent: 'brief' },
};

/** Two groups with one edge between them, and one more by way of city 1. */
const THINNED = keeping(
  citiesAt('After filtering', [
    [20, 20],
    [0, 14],
    [10, 16],
    [2, 2],
    [13, 5],
    [27, 3],
    [30, 15],
    [40, 12],
    [38, 1],
  ]),
  [
    [1, 3],
    [1, 7],
    [2, 3],
    [2, 4],
    [2, 5],
    [3, 5],
    [4, 5],
    [5, 6],
    [6, 7],
    [6, 8],
    [6, 9],
    [7, 8],
    [8, 9],
  ],
);

/** `pairs` count from 1. */
function keeping(problem: Problem, pairs: readonly (readonly [number, number])[]): Problem {
  const { size } = problem;
  const kept = new Set(pairs.map(([one, other]) => edgeId(size, one - 1, other - 1)));
  return {
    ...problem,
    costs: problem.costs.map((cost, arc) =>
      kept.has(edgeId(size, ...endsOf(size, arc))) ? cost : Infinity,
    ),
  };
}

export interface Facts {
  /** With multipliers, their 1-tree and its bound. */
  readonly weighed: Stand<TreeSheet>;
  readonly homework: Stand;
  readonly thinned: Problem;
  readonly run: RunSpec;
  readonly filterFrom: Position;
  readonly filterTo: Position;
  /** The U that the filters are held against. */
  readonly filterBound: number;
  readonly edgesBefore: number;
  readonly edgesAfter: number;
  readonly without: WholeSearch;
  readonly filtered: WholeSearch;
}

export async function facts(): Promise<Facts> {
  const { cost: upperBound } = await bestTourOf(SIX_CITIES);
  const blank = await standOn<TreeSheet>(SIX_CITIES, 'held-karp', { upperBound });
  const atRoot = (
    await snapshotsOf({ ...RUN, settings: { ...RUN.settings, nodeLimit: 1 } })
  ).filter(({ node }) => node === 0);
  const last = atRoot[atRoot.findLastIndex(({ step }) => step.filters)];
  const filtered = await wholeSearch('With filtering', RUN);
  const { size } = RUN.problem;
  return {
    weighed: await after(blank, { kind: 'own-multipliers', values: SOME_MULTIPLIERS }, 'bound'),
    homework: await standOn(HOMEWORK, 'held-karp', { upperBound: 121 }),
    thinned: THINNED,
    run: RUN,
    filterFrom: atRoot[atRoot.findIndex(({ step }) => step.filters) - 1].position,
    filterTo: last.position,
    filterBound: last.upperBound,
    edgesBefore: (size * (size - 1)) / 2,
    edgesAfter: (last.state?.edgeStates.filter((state) => state !== FORBIDDEN).length ?? NaN) / 2,
    without: await wholeSearch('Without filtering', {
      ...RUN,
      settings: { ...RUN.settings, filtering: 'none' },
    }),
    filtered,
  };
}

export function cutAround(cities: readonly number[]): {
  cities: readonly number[];
  across: EdgeId[];
} {
  const { size, costs } = THINNED;
  const outside = [...Array(size).keys()].filter((city) => !cities.includes(city));
  const pairs = cities.flatMap((city) => outside.map((other) => edgeId(size, city, other)));
  return { cities, across: pairs.filter((edge) => costs[edge] < Infinity) };
}
