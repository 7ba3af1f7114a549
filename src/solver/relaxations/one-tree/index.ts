/**
 * Branch and bound on 1-trees. `bound` lifts L(π) by an ascent (one-tree.ts says why that is a
 * bound); `expand` filters edges against the upper bound, and branches.
 */
import { arcId, FREE } from '#problem/edges';
import { SEARCH_SETTINGS } from '../../search/description';
import {
  INFEASIBLE,
  type Bounded,
  type Branched,
  type Closed,
  type CreateRelaxation,
  type Decision,
  type NodeContext,
  type Relaxation,
} from '../../search/relaxation';
import type { Work } from '../../search/step';
import { readSettings } from '../../methods/setting-definitions';
import { assignmentStart } from './assignment-start';
import { BRANCHING_RULES, freeTreeEdges, outThenIn, type Split } from './branching';
import { ONE_TREE_SETTINGS } from './description';
import { edgesLeftIn } from './filter-steps';
import { edgeNamed, idOf, idsOf, NONE, subgraphOf, type Graph, type Subgraph } from './graph';

import { costRange } from '#problem/cost-range';
import { gridFor } from '../../subgradient/multiplier-grid';
import { bareState, Narrator, stateOf } from './narrator';
import { climb, conclude, decided, deduced, tidied, type NodeWork, type Setup } from './node-work';
import type { OneTree } from './one-tree';
import { climbWithPricing, worthPricing } from './pricing';
import { scheduleFor } from '../../subgradient/schedules';
import { startMultipliersOf } from '../../subgradient/start-multipliers';
import type { OneTreeState } from './steps';
import { branchStrongly } from './strong-branching';
import { resume, tighten, tightenAndSeekTours } from './tighten';

// What the relaxations that build on this one may use.
export { idsOf, subgraphOf } from './graph';
export { OneTreeFinder, tourOf, type OneTree } from './one-tree';

interface Node {
  readonly tree: OneTree;
  /** The graph that it was given, which costs it no memory. */
  readonly inherited: Graph;
  readonly starts?: Split['starts'];
}

export const createRelaxation: CreateRelaxation = (problem, allSettings): Relaxation<Node> => {
  const settings = readSettings(ONE_TREE_SETTINGS, allSettings);
  const { reduction, upperBound } = readSettings(SEARCH_SETTINGS, allSettings);
  const whole = subgraphOf(problem);
  const range = costRange(problem);
  const setup: Setup = {
    problem,
    settings,
    reduction,
    givenBound: (upperBound ?? Infinity) * problem.scale,
    special: Math.min(settings.specialCity, problem.size) - 1,
    range,
    grid: gridFor(range, whole.graph.vertices),
  };
  const zeros = new Float64Array(whole.graph.vertices);
  const workOn = (context: NodeContext, node?: Node): NodeWork => {
    const picture = (): OneTreeState =>
      node ? stateOf(node.tree) : bareState(whole, zeros, setup.special);
    const narrator = context.watching ? new Narrator(context, picture()) : undefined;
    return { ...setup, context, narrator };
  };
  return {
    directed: !problem.symmetric,
    bound: (parent, decision, context) =>
      bound(workOn(context, parent), parent?.tree.subgraph ?? whole, parent, decision),
    expand: (node, context) => expand(workOn(context, node), node),
    show: ({ tree }) => stateOf(tree),
    measure({ tree: { subgraph }, inherited }) {
      const { graph, states } = subgraph;
      const bytes = 1000 + 32 * graph.vertices + states.length * (graph === inherited ? 1 : 25);
      return { bytes, edgesLeft: edgesLeftIn(subgraph) };
    },
  };
};

function* bound(
  work: NodeWork,
  given: Subgraph,
  parent: Node | undefined,
  decision: Decision,
): Work<Bounded<Node> | Closed> {
  const { settings, narrator } = work;
  const { vertices } = given.graph;
  const restricted = decided(given, decision);
  if (!restricted) {
    if (narrator) yield narrator.step({ kind: 'no-tour', cause: 'clash' });
    return INFEASIBLE;
  }
  // The root's first 1-tree is the papers' own, with nothing deduced from missing edges.
  const plain = !parent && decision.forced.length === 0;
  const settled = plain ? restricted : yield* deduced(work, restricted);
  if (!settled) return INFEASIBLE;
  const subgraph = tidied(settled);
  narrator?.tableOf(subgraph);

  const warm = parent && settings.warmStart;
  const start = warm
    ? (parent.starts?.[decision.forced.length] ?? parent.tree.multipliers)
    : yield* freshStart(work, subgraph);
  if (!start) return INFEASIBLE;
  const schedule = () => scheduleFor(settings, warm ? 'node' : 'root', vertices);
  const priced =
    !parent && settings.pricing && settings.stepRule !== 'none' && worthPricing(subgraph);
  const climbed = priced
    ? yield* climbWithPricing(work, subgraph, start, schedule)
    : yield* climb(work, subgraph, start, { ...schedule(), purpose: 'ascent' });
  const tree = yield* conclude(work, climbed);
  if ('outcome' in tree) return tree;
  return { outcome: 'open', bound: tree.bound, node: { tree, inherited: given.graph } };
}

/** The user's multipliers, if there are any. Where cities are split, they are those of the exits. */
function* freshStart(work: NodeWork, subgraph: Subgraph): Work<Float64Array | undefined> {
  const { problem, settings } = work;
  const given = startMultipliersOf(problem, settings.startMultipliers);
  if (!given && settings.rootStart === 'assignment') return yield* assignmentStart(work, subgraph);
  const start = new Float64Array(subgraph.graph.vertices);
  if (given) start.set(given, start.length - given.length);
  return start;
}

function* expand(work: NodeWork, node: Node): Work<Branched<Node> | Closed> {
  const { settings, narrator } = work;
  let tree = yield* tightenAndSeekTours(work, node.tree);
  while (!('outcome' in tree)) {
    const split =
      chosenSplit(work, tree) ??
      (settings.branching === 'strong'
        ? yield* branchStrongly(work, tree)
        : BRANCHING_RULES[settings.branching](tree));
    if ('outcome' in split) return split;
    if ('graph' in split) {
      const next: OneTree | Closed = yield* resume(work, split, tree.multipliers, true);
      tree = 'outcome' in next ? next : yield* tighten(work, next);
      continue;
    }
    if (narrator) yield narrator.step({ kind: 'branch-chosen', ...split.why });
    const open = narrator ? idsOf(tree.subgraph.graph, freeTreeEdges(tree)) : [];
    return {
      outcome: 'branched',
      bound: tree.bound,
      node: { ...node, tree, starts: split.starts },
      children: split.children,
      alternatives: [...new Set([...split.why.edges, ...open])],
    };
  }
  return tree;
}

/** Any free edge may be chosen, and gives two children. */
function chosenSplit({ context }: NodeWork, { subgraph }: OneTree): Split | undefined {
  const { graph, states } = subgraph;
  const { branchOn } = context.choice;
  if (!branchOn?.every((city) => city >= 0 && city < graph.cities)) return undefined;
  const edge = edgeNamed(graph, arcId(graph.cities, ...branchOn));
  if (edge === NONE || states[edge] !== FREE) return undefined;
  const id = idOf(graph, edge);
  return { children: outThenIn(id), why: { reason: 'chosen', edges: [id], values: [] } };
}
