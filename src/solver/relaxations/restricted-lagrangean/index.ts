/**
 * Balas and Christofides' restricted Lagrangean relaxation (Balas and Toth, §4). It adds to the
 * assignment problem inequalities that every tour obeys, with multipliers so restricted that the
 * assignment stays optimal and need not be solved again. `dual.ts` shows why the bound is valid.
 */
import type { Tour } from '#problem/tour';
import {
  linked,
  measureNode,
  nodeOf,
  reopen,
  solveNode,
  stateOf,
  subtoursOf,
  TableauPool,
  withoutArcs,
  type AssignmentNode,
  type Tableau,
} from '../assignment/index';
import { SEARCH_SETTINGS } from '../../search/description';
import type { CreateRelaxation, Relaxation } from '../../search/relaxation';
import { readSettings } from '../../methods/setting-definitions';
import { Bounding, FAMILY, lagrangeanState } from './bounding';
import { branch } from './branching';
import { LAGRANGEAN_SETTINGS } from './description';
import { Dual, type DualValues } from './dual';
import { raiseBound } from './procedures';
import { dearArcs } from './reduction';
import type { LagrangeanState, LagrangeanStep } from './steps';

/** A child starts from the duals of the assignment alone, and finds its own inequalities. */
interface LagrangeanNode extends AssignmentNode {
  readonly values: DualValues;
  readonly tour: Tour | undefined;
}

export const createRelaxation: CreateRelaxation = (problem, given): Relaxation<LagrangeanNode> => {
  const settings = readSettings({ ...LAGRANGEAN_SETTINGS, ...SEARCH_SETTINGS }, given);
  const pool = new TableauPool(problem);
  const stateAt = (tableau: Tableau, { cost, values, tour }: LagrangeanNode): LagrangeanState =>
    lagrangeanState(stateOf(tableau), cost, values, tour);

  return {
    directed: true,

    *bound(parent, decision, context) {
      const link = linked(parent?.link, decision);
      const tableau = pool.borrow(link);
      try {
        const unsolved = yield* solveNode(tableau, parent, context);
        if (unsolved) return unsolved;
        const { total: cost, successor } = tableau.hungarian;
        const subtours = subtoursOf(successor);
        const bounding = new Bounding(tableau, new Dual(tableau), subtours, context);
        const pruned = yield* bounding.raised({ kind: 'solved', cost });
        if (subtours.length === 1) {
          yield* context.offerTour(subtours[0], 'relaxation');
          return { outcome: 'tour', bound: cost };
        }
        const closed = pruned ?? (yield* raiseBound(bounding, settings));
        if (closed) return closed;
        const { bound, values } = bounding.dual;
        const node = {
          ...nodeOf(tableau, link, bound, subtours.length),
          values,
          tour: bounding.tour,
        };
        return { outcome: 'open', bound, node };
      } finally {
        pool.release(tableau);
      }
    },

    *expand(bounded, context) {
      const tableau = reopen(pool, bounded);
      try {
        let node = bounded;
        let dual = new Dual(tableau, node.values);
        const removed = settings.reduction ? dearArcs(dual, context) : undefined;
        if (removed?.length) {
          node = withoutArcs(node, tableau, removed);
          dual = new Dual(tableau, node.values);
          if (context.watching) {
            const marks = { family: FAMILY, state: stateAt(tableau, node), filters: true };
            yield {
              kind: 'reduced',
              lower: node.bound,
              removed,
              ...marks,
            } satisfies LagrangeanStep;
          }
        }
        const bounding = new Bounding(tableau, dual, subtoursOf(node.successor), context);
        bounding.tour = node.tour;
        const branching = yield* branch(bounding, settings);
        // Exchanges often find a whole subtour essential. The node may still hold tours, but no better one.
        if (
          branching.children.length === 0 &&
          bounding.applies(settings.exchanges) &&
          context.cutoff < Infinity
        )
          return { outcome: 'pruned', bound: context.cutoff };
        return { outcome: 'branched', bound: node.bound, node, ...branching };
      } finally {
        pool.release(tableau);
      }
    },

    show(node) {
      const tableau = reopen(pool, node);
      const state = stateAt(tableau, node);
      pool.release(tableau);
      return state;
    },

    measure(node) {
      const { bytes, ...measures } = measureNode(node);
      const { size } = problem;
      // A term's set is taken to hold a third of the cities.
      return {
        ...measures,
        bytes: bytes + 500 + 24 * size + node.values.terms.length * (100 + 3 * size),
      };
    },
  };
};
