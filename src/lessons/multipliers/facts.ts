import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import type { PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { RunSpec } from '#solver/prepare';
import { landscape, oneTreeOf, treeAt, type Landscape } from '../shared/solving/landscape';
import { HOMEWORK, SOME_MULTIPLIERS } from '../shared/solving/problems';
import { after, standOn, type Stand } from '../shared/solving/stands';
import { everyTour } from '../shared/solving/solving';

export { treeAt, treeUnder } from '../shared/solving/landscape';

/** One 1-tree's bound as a function of a single multiplier. */
export interface TreeLine {
  readonly cost: number;
  readonly slope: number;
}

export interface Facts extends Landscape {
  /** Counted from 1, for the prose. */
  readonly high: number;
  readonly low: number;
  readonly plain: PlainOneTree;
  readonly bestTours: readonly { tour: Tour; cost: number }[];
  readonly sweep: readonly [number, number];
  readonly lines: readonly TreeLine[];
  /** The highest bound that the one multiplier can give. */
  readonly peak: number;
  readonly run: RunSpec;
  /** Each with multipliers, and its weights still to be worked out. */
  readonly tolled: Stand;
  readonly homework: Stand;
}

const SWEEP = [-20, 28] as const;

async function under(problem: Problem, values: readonly number[]): Promise<Stand> {
  return after(await standOn(problem, 'held-karp'), { kind: 'own-multipliers', values });
}

export async function facts(): Promise<Facts> {
  const map = await landscape();
  const { problem, cities } = map;
  const swept = Array.from(
    { length: 4 * (SWEEP[1] - SWEEP[0]) + 1 },
    (_, index) => SWEEP[0] + index / 4,
  ).map((toll) => {
    const { bound, slope } = treeAt([toll, 0]);
    return { bound, cost: bound - toll * slope[0], slope: slope[0] };
  });
  return {
    ...map,
    high: cities[0] + 1,
    low: cities[1] + 1,
    plain: oneTreeOf(problem),
    bestTours: everyTour(problem).slice(0, 3),
    sweep: SWEEP,
    lines: [...new Map(swept.map(({ cost, slope }) => [slope, { cost, slope }])).values()],
    peak: Math.max(...swept.map(({ bound }) => bound)),
    run: { problem, method: 'held-karp' },
    tolled: await under(problem, SOME_MULTIPLIERS),
    homework: await under(HOMEWORK, [0, 4, -4, 0, 0, 2]),
  };
}
