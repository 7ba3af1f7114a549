/**
 * Strong branching: try both children of several edges with a short ascent each, and branch on the
 * edge whose children both rise most. Each trial is a true bound on its child, so a child that would
 * be pruned fixes the edge the other way, with no branching at all.
 */
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { INFEASIBLE, type Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { ascend, type Lagrangean } from '../../subgradient/ascent';
import { freeTreeEdges, outThenIn, type Split } from './branching';
import { deduce } from './deductions';
import { idOf, type Subgraph } from './graph';
import { unproved } from '../../subgradient/ascent';
import { deduced, planFor, type NodeWork } from './node-work';
import { OneTreeFinder, tourOf, type OneTree } from './one-tree';
import { noted } from './proof-notes';
import { scheduleFor } from '../../subgradient/schedules';
import type { ProbeVerdict } from './steps';

/** This share of the gap is added to each child's gain, so that a zero does not hide the other's. */
const LEAST_GAIN = 0.01;

interface Trial {
  readonly bound: number;
  readonly multipliers: Float64Array;
}

/** Gives a smaller subgraph instead of a split if the trials have fixed some edges. */
export function* branchStrongly(work: NodeWork, tree: OneTree): Work<Split | Subgraph | Closed> {
  const { context, narrator, settings } = work;
  const { graph } = tree.subgraph;
  const usage = yield* usageNear(work, tree);
  const candidates = inDoubt(tree, usage).slice(0, settings.strongCandidates);

  let left = tree.subgraph;
  let best: { score: number; edge: number; without: Trial; within: Trial } | undefined;
  for (const edge of candidates) {
    if (left.states[edge] !== FREE) continue;
    const without = yield* tryChild(work, tree, withState(left, edge, FORBIDDEN));
    const within = yield* tryChild(work, tree, withState(left, edge, FORCED));
    if (context.proving) {
      const probe = { kind: 'probed', edge: idOf(graph, edge), special: work.special } as const;
      yield noted({ ...probe, wanted: FORBIDDEN, multipliers: without.multipliers });
      yield noted({ ...probe, wanted: FORCED, multipliers: within.multipliers });
    }
    const lesser = Math.min(without.bound, within.bound);
    const verdict = verdictOn(context.prunes(without.bound), context.prunes(within.bound));
    const fixes = verdict === 'forced' || verdict === 'forbidden';
    if (fixes) left = withState(left, edge, verdict === 'forced' ? FORCED : FORBIDDEN);
    if (lesser < Infinity) context.proves(lesser);
    if (narrator) {
      narrator.tableOf(left);

      yield narrator.step({
        kind: 'edge-probed',
        edge: idOf(graph, edge),
        usage: usage[edge],
        lower: tree.bound,
        without: without.bound,
        with: within.bound,
        verdict,
        filters: fixes,
      });
    }
    if (verdict === 'closed')
      return lesser === Infinity ? INFEASIBLE : { outcome: 'pruned', bound: lesser };
    if (fixes) {
      const settled = yield* deduced(work, left);
      if (!settled) return INFEASIBLE;
      left = settled;

      continue;
    }
    const floor = LEAST_GAIN * Math.min(context.cutoff - tree.bound, 1e9);
    const score = (without.bound - tree.bound + floor) * (within.bound - tree.bound + floor);
    if (!best || score > best.score) best = { score, edge, without, within };
  }
  if (!best || left !== tree.subgraph) return left;

  const { edge, without, within } = best;
  const id = idOf(graph, edge);
  const [out, into] = outThenIn(id);
  const children = [
    { ...out, bound: without.bound },
    { ...into, bound: within.bound },
  ].sort((one, other) => one.bound - other.bound);
  const values = [without.bound - tree.bound, within.bound - tree.bound];
  const why = { reason: 'strong', edges: [id], values } as const;
  return { children, why, starts: [without.multipliers, within.multipliers] };
}

/** The free edges that some nearby 1-tree uses: the most doubtful first, and among those the dearer. */
function inDoubt(tree: OneTree, usage: Float64Array): number[] {
  const { graph, states } = tree.subgraph;
  const used = new Set(freeTreeEdges(tree));
  for (let edge = 0; edge < usage.length; edge++)
    if (usage[edge] > 0 && states[edge] === FREE) used.add(edge);
  const least = [...used].reduce((cost, edge) => Math.min(cost, graph.cost[edge]), Infinity);
  return [...used]
    .map((edge) => ({
      edge,
      promise: usage[edge] * (1 - usage[edge]) * Math.sqrt(Math.sqrt(graph.cost[edge] - least + 1)),
    }))
    .sort((one, other) => other.promise - one.promise)
    .map(({ edge }) => edge);
}

function verdictOn(prunedWithout: boolean, prunedWith: boolean): ProbeVerdict {
  if (prunedWithout) return prunedWith ? 'closed' : 'forced';
  return prunedWith ? 'forbidden' : 'open';
}

function withState({ graph, states }: Subgraph, edge: number, state: number): Subgraph {
  const changed = states.slice();
  changed[edge] = state;
  return { graph, states: changed };
}

/**
 * The share of the 1-trees near the best multipliers that use each edge. It approaches the edge's
 * value in the linear programme, so an edge near one half is one that the bound is in doubt about.
 */
function* usageNear(work: NodeWork, { subgraph, multipliers }: OneTree): Work<Float64Array> {
  const finder = new OneTreeFinder(subgraph, work.special, work.settings.treeAlgorithm);
  const usage = new Float64Array(subgraph.states.length);
  const counting: Lagrangean = {
    subgradient: finder.subgradient,
    effort: finder.effort,
    keep: () => undefined,
    evaluate(at) {
      const bound = finder.evaluate(at);
      for (let index = 0; index < finder.edges.length; index++) usage[finder.edges[index]]++;
      return bound;
    },
  };
  const schedule = scheduleFor(work.settings, 'probe', subgraph.graph.vertices);
  const plan = planFor(work, multipliers, schedule);
  const { iterations } = yield* ascend(counting, plan, unproved(work.context));
  return usage.map((count) => count / iterations);
}

function* tryChild(work: NodeWork, parent: OneTree, child: Subgraph): Work<Trial> {
  const { context, settings } = work;
  if (deduce(child.graph, child.states).contradiction)
    return { bound: Infinity, multipliers: parent.multipliers };
  const finder = new OneTreeFinder(child, work.special, settings.treeAlgorithm);
  const plan = planFor(
    work,
    parent.multipliers,
    scheduleFor(settings, 'probe', child.graph.vertices),
  );
  const { ending, bound, multipliers } = yield* ascend(finder, plan, unproved(context));
  if (ending === 'tour')
    yield* context.offerTour(tourOf(finder.kept(multipliers, bound)), 'strong-branching');
  return { bound: ending === 'infeasible' ? Infinity : bound, multipliers };
}
