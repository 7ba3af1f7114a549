import { endsOf, type EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import { HELD_KARP_EXAMPLE } from '#problem/worked-examples';
import type { PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { RunSpec } from '#solver/prepare';
import type { Decision } from '#solver/search/relaxation';
import type { SearchStep } from '#solver/search/search-steps';
import type { Position } from '#worker/protocol';
import { oneTreeOf } from '../shared/solving/landscape';
import { snapshotsOf, solved, stepsOf } from '../shared/solving/solving';
import { wholeSearch, type WholeSearch } from '../shared/solving/whole-search';

const EXAMPLE: RunSpec = {
  problem: HELD_KARP_EXAMPLE,
  method: 'held-karp-1970',
  settings: { upperBounding: 'none' },
  choices: {
    atNode: { 0: { cities: [3], branchOn: [1, 2] }, 1: { cities: [2] }, 2: { cities: [1] } },
  },
};

const RULES = ['br6', 'br7', 'br8'] as const;
export type Rule = (typeof RULES)[number];

/** With no ascent, even small problems have trees worth looking at. */
const plainRun = (problem: Problem, settings: RunSpec['settings']): RunSpec => ({
  problem,
  method: 'held-karp',
  settings: { stepRule: 'none', ...settings },
});
const problemOf = (seed: number): Problem => generate('uniform', 8, seed);
const FIRST_SEED = 3;
const ORDER_SEED = 10;

export interface Facts {
  readonly example: RunSpec;
  readonly first: number;
  readonly stuck: number;
  readonly stuckAt: Position;
  readonly stuckTree: readonly EdgeId[];
  readonly withEdge: number;
  readonly optimum: number;
  /** By edge: the bound that the 1970 ascent reaches with it, and without it. */
  readonly children: Readonly<Record<EdgeId, readonly [number, number]>>;
  readonly bestWeaker: number;
  readonly problem: Problem;
  readonly tree: PlainOneTree;
  /** The root's children, in the order in which each rule is stated. */
  readonly splits: Readonly<Record<Rule, readonly Decision[]>>;
  readonly firstSeed: number;
  readonly orderProblem: Problem;
  readonly depthFirst: WholeSearch;
  readonly bestFirst: WholeSearch;
  readonly run: RunSpec;
}

async function childBounds(edge: EdgeId): Promise<[number, number]> {
  const pair = [endsOf(HELD_KARP_EXAMPLE.size, edge)];
  const boundWith = async (choices: RunSpec['choices']): Promise<number> =>
    (await solved({ ...EXAMPLE, choices, settings: { ...EXAMPLE.settings, nodeLimit: 1 } }))
      .rootBound ?? Infinity;
  return [await boundWith({ forced: pair }), await boundWith({ forbidden: pair })];
}

async function rootChildren(problem: Problem, branching: Rule): Promise<readonly Decision[]> {
  const [{ step }] = stepsOf<SearchStep>(
    await snapshotsOf(plainRun(problem, { branching, nodeLimit: 1 })),
  )('node-branched');
  // The solver lists BR6's children from the most promising, which is the last as stated.
  return branching === 'br6' ? step.children.toReversed() : step.children;
}

export async function facts(): Promise<Facts> {
  const snapshots = await snapshotsOf(EXAMPLE);
  const [branching] = stepsOf<SearchStep>(snapshots)('node-branched');
  const atRoot = snapshots.filter(({ node, step }) => node === 0 && step.bound !== undefined);
  const { size, costs } = HELD_KARP_EXAMPLE;
  const children: Record<EdgeId, [number, number]> = {};
  for (const edge of costs.keys())
    if (endsOf(size, edge)[0] < endsOf(size, edge)[1]) children[edge] = await childBounds(edge);
  const problem = problemOf(FIRST_SEED);
  const [br6, br7, br8] = await Promise.all(RULES.map((rule) => rootChildren(problem, rule)));
  const orderProblem = problemOf(ORDER_SEED);
  const inOrder = (name: string, selection: string): Promise<WholeSearch> =>
    wholeSearch(
      name,
      plainRun(orderProblem, {
        branching: 'br8',
        upperBounding: 'none',
        bounding: 'on-creation',
        selection,
      }),
    );
  return {
    example: EXAMPLE,
    first: atRoot[0].step.bound ?? NaN,
    stuck: branching.step.lower,
    stuckAt: atRoot[atRoot.length - 1].position,
    stuckTree: [...(branching.state?.solution ?? [])],
    withEdge: snapshots.findLast(({ node }) => node === 1)?.nodeBound ?? NaN,
    optimum: snapshots[snapshots.length - 1].bestCost,
    children,
    bestWeaker: Math.max(...Object.values(children).map((bounds) => Math.min(...bounds))),
    problem,
    tree: oneTreeOf(problem),
    splits: { br6, br7, br8 },
    firstSeed: FIRST_SEED,
    orderProblem,
    depthFirst: await inOrder('Depth first', 'depth-first'),
    bestFirst: await inOrder('Best first', 'best-first'),
    run: plainRun(problem, { branching: 'br8' }),
  };
}

export async function underEachRule(
  seed: number,
): Promise<{ problem: Problem; searches: WholeSearch[] }> {
  const problem = problemOf(seed);
  const searches = await Promise.all(
    RULES.map((branching) =>
      wholeSearch(branching.toUpperCase(), plainRun(problem, { branching })),
    ),
  );
  return { problem, searches };
}
