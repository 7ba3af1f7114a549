/**
 * The assignment relaxation (Balas and Toth, §2). A tour gives each city one successor and one
 * predecessor. Asking only for that allows subtours as well, so the cheapest assignment costs no
 * more than the cheapest tour.
 */
import type { EdgeId } from '#problem/edges';
import { SEARCH_SETTINGS } from '../../search/description';
import { INFEASIBLE, type CreateRelaxation, type Relaxation } from '../../search/relaxation';
import type { Step } from '../../search/step';
import { readSettings } from '../../methods/setting-definitions';
import { branchOnArc, branchOnSubtour, chooseSubtour, skipChildren } from './branching';
import { ASSIGNMENT_SETTINGS } from './description';
import { measureNode, nodeOf, reopen, type AssignmentNode } from './node';
import { patch } from './patching';
import { arcPenalty, subtourPenalty } from './penalties';
import { dearArcs, withoutArcs } from './reduction';
import { solveNode, stateOf } from './solve-assignment';
import type { AssignmentEvent } from './steps';
import { subtoursOf } from './subtours';
import { linked, TableauPool } from './tableau';

// What the relaxations that build on this one may use.
export { branchOnSubtour, chooseSubtour, type Branching } from './branching';
export { measureNode, nodeOf, reopen, type AssignmentNode } from './node';
export { withoutArcs } from './reduction';
export { optimalAssignment, solveNode, stateOf } from './solve-assignment';
export { FEW, type AssignmentState, type Cheapest, type Labels, type SharedEvent } from './steps';
export { membership, subtoursOf, type Subtour } from './subtours';
export { linked, TableauPool, type Tableau } from './tableau';

const family = 'assignment';
const step = (event: AssignmentEvent, marks: Partial<Step>): Step => ({
  family,
  ...event,
  ...marks,
});

export const createRelaxation: CreateRelaxation = (problem, given): Relaxation<AssignmentNode> => {
  const settings = readSettings({ ...ASSIGNMENT_SETTINGS, ...SEARCH_SETTINGS }, given);
  const { branching: rule, penalty: penalised, patching } = settings;
  const pool = new TableauPool(problem);

  return {
    directed: true,

    *bound(parent, decision, context) {
      const link = linked(parent?.link, decision);
      const tableau = pool.borrow(link);
      try {
        const closed = yield* solveNode(tableau, parent, context);
        if (closed) return closed;
        const { total: cost, successor } = tableau.hungarian;
        context.proves(cost);
        if (context.watching)
          yield step({ kind: 'solved', cost }, { state: stateOf(tableau), bound: cost });
        const subtours = subtoursOf(successor);
        if (subtours.length === 1) {
          yield* context.offerTour(subtours[0], 'relaxation');
          return { outcome: 'tour', bound: cost };
        }
        let bound = cost;
        if (penalised && !context.prunes(cost)) {
          const found = subtourPenalty(tableau, subtours);
          bound += found.penalty;
          context.proves(bound);
          if (context.watching)
            yield step(
              { kind: 'penalty-added', cost, ...found },
              bound < Infinity ? { bound } : {},
            );
          if (bound === Infinity) return INFEASIBLE;
        }
        return { outcome: 'open', bound, node: nodeOf(tableau, link, bound, subtours.length) };
      } finally {
        pool.release(tableau);
      }
    },

    *expand(solved, context) {
      const { bound } = solved;
      const tableau = reopen(pool, solved);
      try {
        if (patching === 'at-every-node' || (patching === 'at-root' && context.depth === 0)) {
          yield* patch(tableau, context);
          if (context.prunes(bound)) return { outcome: 'pruned', bound };
        }
        let node = solved;
        const reducible = settings.reduction && context.cutoff < Infinity;
        const removed = reducible ? dearArcs(tableau, context) : undefined;
        if (removed?.length) {
          node = withoutArcs(node, tableau, removed);
          if (context.watching) {
            const marks = { state: stateOf(tableau), filters: true };
            yield step({ kind: 'reduced', lower: node.cost, removed }, marks);
          }
        }
        if (rule === 'br1')
          return { outcome: 'branched', bound, node, ...(yield* branchOnArc(tableau, context)) };

        const { cost } = node;
        const penaltyOf = (arc: EdgeId): number => arcPenalty(tableau, arc).penalty;
        const isEssential = (arc: EdgeId): boolean =>
          settings.skipChildren && context.prunes(cost + penaltyOf(arc));
        const subtours = subtoursOf(node.successor);
        const chosen = chooseSubtour(tableau, subtours, settings.subtour, context, isEssential);
        const closed = yield* skipChildren(tableau, chosen, context);
        if (closed) return closed;
        const penalties = penalised ? { lower: cost, of: penaltyOf } : undefined;
        const branching = yield* branchOnSubtour(
          tableau,
          chosen,
          { rule, family, penalties },
          context,
        );
        return { outcome: 'branched', bound, node, ...branching };
      } finally {
        pool.release(tableau);
      }
    },

    show(node) {
      const tableau = reopen(pool, node);
      const state = stateOf(tableau);
      pool.release(tableau);
      return state;
    },

    measure: measureNode,
  };
};
