/** What bounding, filtering and branching share while they work on one node. */
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { INFEASIBLE, type Closed, type Decision, type NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { ascend, unproved, type AscentPlan, type Ending } from '../../subgradient/ascent';
import { AscentSteps } from './ascent-steps';
import { deduce } from './deductions';
import type { OneTreeSettings } from './description';
import { compacted, countAllowed, edgeNamed, NONE, type Subgraph } from './graph';
import type { CostRange } from '#problem/cost-range';
import type { MultiplierGrid } from '../../subgradient/multiplier-grid';
import type { Narrator } from './narrator';
import { OneTreeFinder, tourOf, type OneTree } from './one-tree';
import { noted } from './proof-notes';
import type { Schedule } from '../../subgradient/schedules';
import type { Purpose } from './steps';
import { targetFor } from '../../subgradient/target';

/** What stays the same through a run. */
export interface Setup {
  readonly problem: Problem;
  readonly settings: OneTreeSettings;
  readonly reduction: boolean;
  /** The user's upper bound in scaled units, or `Infinity`. */
  readonly givenBound: number;
  readonly special: number;
  readonly range: CostRange;
  readonly grid: MultiplierGrid;
}

export interface NodeWork extends Setup {
  readonly context: NodeContext;
  readonly narrator?: Narrator;
}

/** An ascent's best 1-tree, which is absent if there is none. */
export interface Climb {
  readonly ending: Ending;
  readonly iterations: number;
  readonly tree?: OneTree;
}

export interface Stretch extends Schedule {
  readonly purpose: Purpose;
  /** For an ascent made in several stretches: the iterations so far, and their best value. */
  readonly before?: number;
  readonly best?: number;
}

/** Sorting all the edges of a larger graph takes longer than Prim's whole algorithm. */
const MOST_EDGES_SORTED_ONCE = 2000;

export function planFor(work: NodeWork, start: Float64Array, schedule: Schedule): AscentPlan {
  const { problem, range, grid, context, givenBound } = work;
  const usual = targetFor(context, problem.size, range);
  // A U that the user gave is the U of rule (26) at the root, as in a worked example, while it is
  // less than twice as far off as the best tour.
  const given = (best: number): number =>
    givenBound - best < 2 * (usual(best) - best) ? Math.max(givenBound, usual(best)) : usual(best);
  return {
    start,
    rule: schedule.rule,
    mostIterations: schedule.mostIterations,
    grid,
    target: context.depth === 0 && context.tour ? given : usual,
    ceiling: problem.size * range.most,
  };
}

export function* climb(
  work: NodeWork,
  subgraph: Subgraph,
  start: Float64Array,
  stretch: Stretch,
): Work<Climb> {
  const { context, narrator, settings } = work;
  const { purpose, rule, before = 0, best = -Infinity } = stretch;
  const checksAll = purpose === 'pricing' && subgraph.states.length > MOST_EDGES_SORTED_ONCE;
  const algorithm = checksAll ? 'prim' : settings.treeAlgorithm;
  const finder = new OneTreeFinder(subgraph, work.special, algorithm);
  const toldInFull = settings.stepRule === 'volume' ? 50 : 500;
  const telling = { purpose, algorithm, before, best, toldInFull };
  const { ending, bound, multipliers, iterations } = yield* ascend(
    finder,
    planFor(work, start, stretch),
    purpose === 'candidates' ? unproved(context) : context,
    narrator && new AscentSteps(narrator, finder, rule, telling),
  );
  if (context.proving && purpose !== 'candidates')
    yield noted({ kind: 'climbed', multipliers, special: work.special });
  return {
    ending,
    iterations,
    tree: bound < Infinity ? finder.kept(multipliers, bound) : undefined,
  };
}

/** The 1-tree to go on with, unless the ascent has closed the node. */
export function* conclude(
  { context, narrator }: NodeWork,
  { ending, iterations, tree }: Climb,
): Work<OneTree | Closed> {
  if (!tree || ending === 'infeasible') {
    if (narrator) yield narrator.step({ kind: 'no-tour', cause: tree ? 'ceiling' : 'no-tree' });
    return INFEASIBLE;
  }
  if (ending === 'tour') yield* context.offerTour(tourOf(tree), 'relaxation');
  if (ending === 'tour' || ending === 'pruned') return { outcome: ending, bound: tree.bound };
  if (narrator && iterations > 1) {
    const event = { kind: 'ascent-ended', ending, iterations, best: tree.bound } as const;
    yield narrator.step(event, narrator.showing(tree));
  }
  return tree;
}

/** A copy with `decision` made; nothing if it contradicts what is fixed already. */
export function decided(
  { graph, states: before }: Subgraph,
  decision: Decision,
): Subgraph | undefined {
  const states = before.slice();
  for (const id of decision.forbidden) {
    const edge = edgeNamed(graph, id);
    if (edge === NONE) continue;
    if (states[edge] === FORCED) return undefined;
    states[edge] = FORBIDDEN;
  }
  for (const id of decision.forced) {
    const edge = edgeNamed(graph, id);
    if (edge === NONE || states[edge] === FORBIDDEN) return undefined;
    if (states[edge] === FREE) states[edge] = FORCED;
  }
  return { graph, states };
}

/** After the plain deductions: `subgraph` itself if there are none, and nothing if no tour is left. */
export function* deduced({ narrator }: NodeWork, subgraph: Subgraph): Work<Subgraph | undefined> {
  const after = { graph: subgraph.graph, states: subgraph.states.slice() };
  const result = deduce(after.graph, after.states);
  if (!result.first && !result.contradiction) return subgraph;
  if (narrator) yield* narrator.deduced(subgraph.states, after, result);
  return result.contradiction ? undefined : after;
}

/** Drops the forbidden edges from the lists once they are a third of them. */
export function tidied(subgraph: Subgraph): Subgraph {
  const { states } = subgraph;
  return 3 * countAllowed(states) < 2 * states.length ? compacted(subgraph) : subgraph;
}
