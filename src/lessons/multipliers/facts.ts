import type { Tour } from '#problem/tour';
import type { PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { RunSpec } from '#solver/prepare';
import { landscape, oneTreeOf, treeAt, type Landscape } from '../shared/solving/landscape';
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
}

const SWEEP = [-20, 28] as const;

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
  };
}
