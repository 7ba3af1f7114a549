/** Filtering between bounding and branching: one round, to a fixpoint, or in turns with the ascent. */
import { INFEASIBLE, type Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { cutSteps, exchangeSteps } from './filter-steps';
import { forceAcrossCuts, forceByReplacementCost, removeByMarginalCost } from './filters';
import type { Subgraph } from './graph';
import { guidedTour } from './guided-tour';
import { climb, conclude, deduced, tidied, type NodeWork } from './node-work';
import type { OneTree } from './one-tree';
import { noted } from './proof-notes';
import { scheduleFor } from '../../subgradient/schedules';

/** Another turn is taken while the last one closed this share of the gap. */
const WORTHWHILE_GAIN = { root: 0.05, node: 0.3 };

const MOST_KICKS = 2000;

/** Tours are sought once filtering has thinned the edges; at the root also before, when U may still be poor. */
export function* tightenAndSeekTours(work: NodeWork, start: OneTree): Work<OneTree | Closed> {
  const { settings, context, problem } = work;
  if (!settings.guidedTours) return yield* tighten(work, start);
  const pruned = ({ bound }: OneTree): Closed | undefined =>
    context.prunes(bound) ? { outcome: 'pruned', bound } : undefined;
  const atRoot = context.depth === 0;
  const fewKicks = Math.ceil(problem.size / (atRoot ? 5 : 10));
  if (atRoot) yield* guidedTour(work, start, fewKicks);
  const tree = pruned(start) ?? (yield* tighten(work, start));
  if ('outcome' in tree) return tree;
  const kicks = atRoot ? Math.min(MOST_KICKS, Math.ceil(problem.size ** 2 / 40)) : fewKicks;
  if (!(yield* guidedTour(work, tree, kicks))) return tree;
  return pruned(tree) ?? (yield* tighten(work, tree));
}

/** Returns a minimum 1-tree of what is left, with no plain deduction still to make. */
export function* tighten(work: NodeWork, start: OneTree): Work<OneTree | Closed> {
  const { settings, context } = work;
  const alternating = settings.alternate && settings.filtering !== 'none';
  for (let tree = start, ascending = alternating; ;) {
    const filtered = yield* filter(work, tree);
    const left = filtered && (yield* deduced(work, filtered));
    if (!left) return INFEASIBLE;
    if (left === tree.subgraph) return tree;
    const next = yield* resume(work, left, tree.multipliers, ascending);
    if ('outcome' in next) return next;
    const gap = context.cutoff - tree.bound;
    const worthwhile =
      next.bound - tree.bound >= WORTHWHILE_GAIN[context.depth === 0 ? 'root' : 'node'] * gap;
    // An ascent that gained little is still followed by a round of filtering.
    const again = ascending || settings.filtering === 'fixpoint';
    ascending &&= worthwhile;
    tree = next;
    if (!again) return tree;
  }
}

/** Bounds the node again after some edges were fixed, by an ascent or by a single 1-tree. */
export function* resume(
  work: NodeWork,
  subgraph: Subgraph,
  multipliers: Float64Array,
  ascending: boolean,
): Work<OneTree | Closed> {
  const stage = work.context.depth === 0 ? 'root-again' : 'node';
  const schedule = scheduleFor(work.settings, stage, subgraph.graph.vertices);
  const stretch = ascending
    ? ({ ...schedule, purpose: 'again' } as const)
    : ({ ...schedule, purpose: 'refresh', mostIterations: 1 } as const);
  return yield* conclude(work, yield* climb(work, tidied(subgraph), multipliers, stretch));
}

/** One round. It gives the tree's own subgraph if nothing is fixed, and nothing if no tour is left. */
function* filter(work: NodeWork, tree: OneTree): Work<Subgraph | undefined> {
  const { settings, reduction, context, narrator } = work;
  const filtering = settings.filtering !== 'none';
  const { graph } = tree.subgraph;
  let left = tree.subgraph;
  const exchanges = [
    ['edges-removed', removeByMarginalCost, settings.marginalFilter],
    ['edges-forced', forceByReplacementCost, settings.replacementFilter],
  ] as const;
  for (const [kind, apply, wanted] of exchanges) {
    if (!reduction && !(filtering && wanted)) continue;
    const states = left.states.slice();
    const result = apply(tree, states, context);
    if (result.fixed.length > 0) left = { graph, states };
    if (narrator) yield* exchangeSteps(narrator, kind, tree, left, result);
    yield;
  }
  if (!filtering || !settings.cutFilter) return left;
  const after = { graph, states: left.states.slice() };
  const cuts = forceAcrossCuts(tree, after.states);
  if (cuts.length === 0) return left;
  if (context.proving) for (const { inside } of cuts) yield noted({ kind: 'narrow-cut', inside });
  if (narrator) yield* cutSteps(narrator, left.states, after, cuts);
  return cuts[cuts.length - 1].across.length < 2 ? undefined : after;
}
