import { edgeId, endsOf, type EdgeId } from '#problem/edges';
import { HELD_KARP_EXAMPLE as PROBLEM } from '#problem/worked-examples';
import type { RunSpec } from '#solver/prepare';
import type { AscentStep } from '#solver/relaxations/ascent/steps';
import { exchangeOf, type TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import type { SearchStep } from '#solver/search/search-steps';
import type { Position } from '#worker/protocol';
import { HOMEWORK } from '../shared/solving/problems';
import { bestTourOf, snapshotsOf, stepsOf } from '../shared/solving/solving';
import { after, inLesson, standOn, type Stand } from '../shared/solving/stands';

const LOW_CITY = 3;

/** The cities are those that the paper takes, where several are out of kilter. */
const branchingOn = (edge: EdgeId): RunSpec => ({
  problem: PROBLEM,
  method: 'held-karp-1970',
  settings: { upperBounding: 'none' },
  choices: {
    atNode: {
      0: { cities: [LOW_CITY], branchOn: endsOf(PROBLEM.size, edge) },
      1: { cities: [2] },
      2: { cities: [1] },
    },
  },
});
const EXAMPLE = branchingOn(edgeId(PROBLEM.size, 1, 2));

export interface Facts {
  readonly example: RunSpec;
  readonly start: Stand<TreeSheet>;
  /** Of the edges that the low city lacks, least first. */
  readonly marginalCosts: readonly number[];
  readonly distance: number;
  readonly stuck: number;
  readonly stuckAt: Position;
  readonly stuckTree: readonly EdgeId[];
  readonly multipliers: readonly number[];
  readonly withEdge: number;
  readonly optimum: number;
  /** By edge of some lightest 1-tree: the bound that the ascent goes on to with it, and without it. */
  readonly children: Readonly<Record<EdgeId, readonly number[] | undefined>>;
  readonly bestWeaker: number;
  readonly homework: Stand;
  readonly homeworkOptimum: number;
}

async function childBounds(edge: EdgeId): Promise<number[] | undefined> {
  const run = branchingOn(edge);
  const snapshots = await snapshotsOf({ ...run, settings: { ...run.settings, nodeLimit: 3 } });
  const [{ step }] = stepsOf<SearchStep>(snapshots)('node-branched');
  // The method ignores the choice of an edge that no lightest 1-tree has.
  if (step.children[0].forced[0] !== edge) return undefined;
  return [1, 2].map((child) => snapshots.findLast(({ node }) => node === child)?.nodeBound ?? NaN);
}

export async function facts(): Promise<Facts> {
  const { size, costs } = PROBLEM;
  const snapshots = await snapshotsOf(EXAMPLE);
  const [branching] = stepsOf<SearchStep>(snapshots)('node-branched');
  const [moved] = stepsOf<AscentStep>(snapshots)('moved');
  const edges = [...costs.keys()].filter((edge) => endsOf(size, edge)[0] < endsOf(size, edge)[1]);
  const children: Record<EdgeId, number[] | undefined> = {};
  for (const edge of edges) children[edge] = await childBounds(edge);
  const start = await after(await standOn<TreeSheet>(PROBLEM, 'held-karp'), 'bound');
  const lacking = edges.filter(
    (edge) => endsOf(size, edge).includes(LOW_CITY) && !start.state.solution.includes(edge),
  );
  const { distance } = moved.step;
  return {
    example: EXAMPLE,
    start,
    marginalCosts: lacking
      .map((edge) => exchangeOf(PROBLEM, start.state, edge).rise)
      .sort((one, other) => one - other),
    distance,
    stuck: branching.step.lower,
    stuckAt: moved.position,
    stuckTree: [...(branching.state?.solution ?? [])],
    multipliers: Array<number>(size).fill(0).with(LOW_CITY, -distance),
    withEdge: snapshots.findLast(({ node }) => node === 1)?.nodeBound ?? NaN,
    optimum: snapshots[snapshots.length - 1].bestCost,
    children,
    bestWeaker: Math.max(...edges.map((edge) => Math.min(...(children[edge] ?? [0])))),
    homework: await inLesson('out-of-kilter', await standOn(HOMEWORK, 'held-karp'), {}),
    homeworkOptimum: (await bestTourOf(HOMEWORK)).cost,
  };
}
