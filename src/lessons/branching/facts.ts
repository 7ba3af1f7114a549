import type { EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import { exchangeOf, type TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import type { Decision } from '#solver/search/relaxation';
import { HOMEWORK, SIX_CITIES } from '../shared/solving/problems';
import { bestTourOf } from '../shared/solving/solving';
import { after, byHand, childOf, standOn, type Stand } from '../shared/solving/stands';
import { wholeSearch, type WholeSearch } from '../shared/solving/whole-search';

const RULES = ['br6', 'br7', 'br8'] as const;
export type Rule = (typeof RULES)[number];

/** With no ascent, even small problems have trees worth looking at. */
const plainRun = (problem: Problem, settings: RunSpec['settings']): RunSpec => ({
  problem,
  method: 'held-karp',
  settings: { stepRule: 'none', ...settings },
});
const problemOf = (seed: number): Problem =>
  seed === 0 ? SIX_CITIES : generate('uniform', 8, seed);

const ORDER_SEED = 10;

type Child = Decision & { readonly tree: readonly EdgeId[]; readonly bound: number };

export interface Facts {
  readonly root: Stand<TreeSheet>;
  /** The child of BR7 that forbids its edge, with no 1-tree yet. */
  readonly without: Stand;
  readonly penalties: readonly { readonly edge: EdgeId; readonly rise: number }[];
  /** The root's children under each rule, with their own 1-trees and bounds. */
  readonly splits: Readonly<Record<Rule, readonly Child[]>>;
  readonly optimum: number;
  readonly homework: RunSpec;

  readonly orderProblem: Problem;
  readonly depthFirst: WholeSearch;
  readonly bestFirst: WholeSearch;
  readonly run: RunSpec;
}

function branched(root: Stand, option: Rule): Promise<Stand> {
  return after(root, { kind: 'branch', option, shown: true });
}

async function childrenOf(root: Stand, rule: Rule): Promise<Child[]> {
  const parent = await branched(root, rule);
  const decisions = typeof parent.state.end === 'object' ? parent.state.end : [];
  return Promise.all(
    decisions.map(async (decision, place) => {
      const { state } = await after(await childOf(parent, place), 'bound');
      return { ...decision, tree: [...state.solution], bound: state.bound };
    }),
  );
}

export async function facts(): Promise<Facts> {
  const root = await after(await standOn<TreeSheet>(SIX_CITIES, 'held-karp'), 'bound');
  const [br6, br7, br8] = await Promise.all(RULES.map((rule) => childrenOf(root, rule)));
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
    root,
    without: await childOf(await branched(root, 'br7'), 0),
    penalties: root.state.solution
      .toSorted((one, other) => one - other)
      .map((edge) => exchangeOf(SIX_CITIES, root.state, edge)),
    homework: byHand(HOMEWORK, 'held-karp', {
      stepRule: 'none',
      branching: 'br8',
      upperBound: 125,
    }),
    splits: { br6, br7, br8 },
    optimum: (await bestTourOf(SIX_CITIES)).cost,

    orderProblem,
    depthFirst: await inOrder('Depth first', 'depth-first'),
    bestFirst: await inOrder('Best first', 'best-first'),
    run: plainRun(SIX_CITIES, { branching: 'br8' }),
  };
}

/** The seed 0 gives the running problem. */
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
