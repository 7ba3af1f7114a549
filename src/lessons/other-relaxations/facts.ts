import { headOf, tailOf, type EdgeId } from '#problem/edges';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { tourCost, type Tour } from '#problem/tour';
import { upTo } from '#solver/by-hand/amounts';
import type { PathState, PathStep } from '#solver/relaxations/n-path/steps';
import type { ArborescenceStep } from '#solver/relaxations/one-arborescence/steps';
import type { RunSpec } from '#solver/prepare';
import type { Position, Snapshot } from '#worker/protocol';
import { right, setText, wrong, type Ruling } from '../shared/solving/rulings';
import { bestTourOf, snapshotsOf, stepsOf } from '../shared/solving/solving';
import { inLesson, standOn, type Stand } from '../shared/solving/stands';
import type { ArborescenceSheet } from './solving/arborescence';
import type { WalkSheet } from './solving/walk';

const x = Infinity;
const FIVE = problemFromMatrix(
  [
    [x, 8, 13, 11, 11],
    [1, x, 10, 12, 8],
    [3, 2, x, 6, 14],
    [3, 15, 12, x, 15],
    [4, 10, 5, 11, x],
  ],
  { name: 'Five cities, one-way costs' },
);
/** Its cheapest arcs in make a cycle too. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 9, 12, 10, 14],
    [7, x, 3, 11, 8],
    [10, 2, x, 9, 4],
    [5, 8, 13, x, 12],
    [11, 10, 7, 6, x],
  ],
  { name: 'Five cities to work by hand' },
);

export interface Facts {
  readonly five: Problem;
  readonly bestTour: Tour;
  readonly optimum: number;
  readonly arborescence: {
    /** Each city's cheapest arc in, and the cycle among them that city 1 cannot reach. */
    readonly greedy: readonly EdgeId[];
    readonly cycle: readonly number[];
    readonly arcs: readonly EdgeId[];
    readonly cost: number;
  };
  readonly walk: { readonly cities: readonly number[]; readonly cost: number };
  readonly states: { readonly run: RunSpec; readonly from: Position; readonly to: Position };
  readonly homework: { readonly arborescence: Stand; readonly walk: Stand };
  readonly run: RunSpec;
}

const firstOnly = (method: string, settings = {}): RunSpec => ({
  problem: FIVE,
  method,
  settings: { upperBounding: 'none', nodeLimit: 1, ...settings },
});

export async function facts(): Promise<Facts> {
  const edmonds = stepsOf<ArborescenceStep>(
    await snapshotsOf(firstOnly('one-arborescence'), 'edge'),
  );
  const blank = await standOn(HOMEWORK, 'little-reduction');
  const [tree] = edmonds('solution-found');
  const walking = firstOnly('n-path', { barReturns: false });
  const recursion = stepsOf<PathStep>(await snapshotsOf(walking, 'edge'));
  const [walk] = recursion('solution-found');
  const arcsAt = ({ state }: Snapshot): EdgeId[] => [...(state?.solution ?? [])];
  const best = await bestTourOf(FIVE);
  return {
    five: FIVE,
    bestTour: best.tour,
    optimum: best.cost,
    arborescence: {
      greedy: [...arcsAt(edmonds('arcs-chosen')[0]), edmonds('root-entered')[0].step.arc],
      cycle: edmonds('cycle-contracted')[0].step.cities,
      arcs: arcsAt(tree),
      cost: tree.step.bound,
    },
    walk: { cities: (walk.state as PathState).walk, cost: walk.step.bound },
    states: { run: walking, from: recursion('position-filled')[0].position, to: walk.position },
    homework: {
      arborescence: await inLesson<ArborescenceSheet>('other-relaxations', blank, {
        asked: 'arcs-in',
        groups: [],
        cycle: [],
      }),
      walk: await inLesson<WalkSheet>('other-relaxations', blank, { asked: 'states', rows: [] }),
    },
    run: { problem: FIVE, method: 'one-arborescence' },
  };
}

/** `arcs` has one into each city. */
export function judgeArborescence(least: number, arcs: readonly EdgeId[]): Ruling {
  const { size, costs } = FIVE;
  const reached = new Set([0]);
  for (const city of reached)
    for (const arc of arcs) if (tailOf(size, arc) === city) reached.add(headOf(size, arc));
  const stranded = upTo(size).filter((city) => !reached.has(city));
  const cost = arcs.reduce((sum, arc) => sum + costs[arc], 0);
  if (stranded.length > 0) return wrong(`City 1 cannot reach ${setText(stranded)} by these arcs.`);
  return cost === least
    ? right(`No 1-arborescence costs less than ${least}, and so no tour does.`)
    : wrong(
        `That is a 1-arborescence of cost ${cost}, but there is a cheaper one. A new arc also saves the cost of the one that it displaces.`,
      );
}

/** `walk` starts at city 1, and returns there by itself after its last position. */
export function judgeWalk(optimum: number, walk: readonly number[]): Ruling {
  if (walk.length < FIVE.size) return { why: `That is ${walk.length} of the ${FIVE.size} stops.` };
  const cost = tourCost(FIVE, walk);
  const missed = upTo(FIVE.size).filter((city) => !walk.includes(city));
  return cost < optimum
    ? right(
        `That walk costs only ${cost}, because it never visits ${missed.length > 1 ? setText(missed) : `city ${missed[0] + 1}`}.`,
      )
    : wrong(`That walk costs ${cost}. Try going through a city with cheap arcs twice.`);
}
