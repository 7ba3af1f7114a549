/**
 * Column generation (Held and Karp 1970, §3). The best 1-tree bound, max w(π), equals the least cost
 * of a mixture of 1-trees in which every city has an average degree of 2. The master LP finds that
 * mixture, and its duals are the π. The bound is always some w(π) itself, so it is valid however
 * far the master has got, and whatever the LP solver's tolerances.
 */
import { edgeId, type EdgeStates } from '#problem/edges';
import { candidatesOf } from '../../edge-lp/candidates';
import {
  anyFreeEdge,
  closedByForcedTour,
  edgesLeftIn,
  inOrOut,
  statesOf,
  subproblemOf,
} from '../../edge-lp/lp-node';
import { Network } from '../../edge-lp/network';
import { loadHighs } from '../../highs/load';
import { INFEASIBLE, type CreateRelaxation, type Relaxation } from '../../search/relaxation';
import type { Constraints } from '../../search/subproblem';
import { readSettings } from '../../methods/setting-definitions';
import { mixtureOf } from './columns';
import { SETTINGS, type ColumnSettings } from './description';
import { eliminateCities, type Regenerate } from './elimination';
import { Generation, masterState, type Generated, type GenerationContext } from './generation';
import { Master } from './master';
import { family, type ColumnStep } from './steps';

interface ColumnNode extends Generated {
  readonly constraints: Constraints;
  readonly edgesLeft: number;
}

/** The heuristic needs a good mixture soon, and not the best. */
const TRIAL = { smoothing: 0.8, columnsPerCity: 10 };

export const createRelaxation: CreateRelaxation = (problem, given): Relaxation<ColumnNode> => {
  const settings = readSettings(SETTINGS, given);
  const { size } = problem;
  const network = new Network(problem);
  const { range } = network;
  const caveats: Readonly<Record<string, string>> = {
    cap: `Column generation stopped at its cap of ${settings.mostColumns} 1-trees, so the Held–Karp bound may be higher.`,
    failed: 'The LP solver could not finish the master, so the Held–Karp bound may be higher.',
  };
  function* generate(
    plan: ColumnSettings,
    states: EdgeStates,
    from: Generated | undefined,
    context: GenerationContext,
  ): ReturnType<Regenerate> {
    const master = new Master(yield* loadHighs(), size, range);
    try {
      const generation = new Generation(problem, range, states, master, from, plan, context);
      return { ending: yield* generation.run(), result: generation.result };
    } finally {
      master.dispose();
    }
  }
  const hurried = {
    ...settings,
    smoothing: TRIAL.smoothing,
    mostColumns: TRIAL.columnsPerCity * size,
  };
  const regenerate: Regenerate = (...given) => generate(hurried, ...given);

  return {
    directed: false,

    *bound(parent, { forced, forbidden }, context) {
      const constraints = { parent: parent?.constraints, forced, forbidden };
      const subproblem = subproblemOf(network, constraints);
      if (!subproblem) return INFEASIBLE;
      const { ending, result } = yield* generate(settings, subproblem.states, parent, context);
      if (ending === 'infeasible') return INFEASIBLE;
      const { bound } = result;
      if (ending === 'pruned' || ending === 'tour') return { outcome: ending, bound };
      const node = { ...result, constraints, edgesLeft: edgesLeftIn(subproblem) };
      return { outcome: 'open', bound, node, caveat: caveats[ending] };
    },

    *expand(node, context) {
      const subproblem = subproblemOf(network, node.constraints);
      if (!subproblem) return INFEASIBLE;
      const { elimination } = settings;
      if (elimination === 'at-every-node' || (elimination === 'at-root' && context.depth === 0)) {
        const start = { constraints: node.constraints, states: subproblem.states, generated: node };
        yield* eliminateCities(network, start, regenerate, context);
        if (context.prunes(node.bound)) return { outcome: 'pruned', bound: node.bound };
      }
      const point = mixtureOf(node.basis);
      const candidates = candidatesOf(point, subproblem);
      const { branchOn } = context.choice;
      const chosen = branchOn && candidates.find(({ edge }) => edge === edgeId(size, ...branchOn));
      const edge = (chosen ?? candidates.at(0))?.edge ?? anyFreeEdge(subproblem, point);
      if (edge === undefined) return yield* closedByForcedTour(subproblem, context);
      const value = point.values[point.edges.indexOf(edge)] ?? 0;
      const step: ColumnStep = {
        family,
        kind: 'edge-chosen',
        edge,
        value,
        byChoice: chosen !== undefined,
      };
      if (context.watching) yield step;
      const alternatives = candidates.map((candidate) => candidate.edge);
      return {
        outcome: 'branched',
        bound: node.bound,
        node,
        children: inOrOut(edge),
        alternatives,
      };
    },

    show: (node) => masterState(statesOf(network, node.constraints), node),

    measure: ({ columns, edgesLeft }) => ({ bytes: columns.length * (8 * size + 400), edgesLeft }),
  };
};
