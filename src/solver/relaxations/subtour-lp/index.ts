/**
 * Branch and cut, after Crowder and Padberg. Write x = 1 for the edges of a tour. Every tour has
 * degree 2 at each city and obeys every cut in cut.ts, so the least cost of any x between 0 and 1
 * that does the same is a lower bound, whichever of the cuts are present.
 */
import { loadHighs } from '../../highs/load';
import { SEARCH_SETTINGS } from '../../search/description';
import { INFEASIBLE, type CreateRelaxation, type Relaxation } from '../../search/relaxation';
import { readSettings } from '../../methods/setting-definitions';
import { branch } from './branching';
import { CutLoop, type CutNode } from './cut-loop';
import { SETTINGS } from './description';
import { guidedTour } from './guided-tour';
import {
  closedByForcedTour,
  firstFormulation,
  measureNode,
  stateOf,
  statesOf,
  subproblemOf,
} from '../../edge-lp/lp-node';
import { Network } from '../../edge-lp/network';
import { NodeLp } from '../../edge-lp/node-lp';
import { reduce } from '../../edge-lp/reduction';
import { family } from './steps';

export const createRelaxation: CreateRelaxation = (problem, given): Relaxation<CutNode> => {
  const settings = readSettings({ ...SEARCH_SETTINGS, ...SETTINGS }, given);
  const network = new Network(problem);
  return {
    directed: network.directed,

    *bound(parent, { forced, forbidden }, context) {
      const constraints = { parent: parent?.constraints, forced, forbidden };
      const subproblem = subproblemOf(network, constraints);
      if (!subproblem) return INFEASIBLE;
      const lp = new NodeLp(yield* loadHighs(), subproblem);
      try {
        if (context.depth === 0) lp.useSteepestEdge();
        lp.load(parent?.formulation ?? firstFormulation(subproblem, settings.neighbours, context));
        return yield* new CutLoop(lp, parent, constraints, settings, context).run();
      } finally {
        lp.dispose();
      }
    },

    *expand(bounded, context) {
      const { bound } = bounded;
      const before = subproblemOf(network, bounded.constraints);
      if (!before) return INFEASIBLE;
      if (settings.guidedTours)
        yield* guidedTour({ ...bounded, columns: bounded.formulation.columns }, before, context);
      if (context.prunes(bound)) return { outcome: 'pruned', bound };
      const reduced = settings.reduction
        ? yield* reduce(bounded, before, context, (states) =>
            stateOf(family, network, states, bounded.point),
          )
        : { node: bounded, subproblem: before };
      if (!reduced) return INFEASIBLE;
      const { node, subproblem } = reduced;
      const branching = yield* branch(node, subproblem, settings, context);
      if (!branching) return yield* closedByForcedTour(subproblem, context);
      return { outcome: 'branched', bound, node, ...branching };
    },

    show: (node) => stateOf(family, network, statesOf(network, node.constraints), node.point),

    measure(node) {
      const { bytes, edgesLeft } = measureNode(node);
      return { bytes: bytes + 16 * node.pool.length, edgesLeft };
    },
  };
};
