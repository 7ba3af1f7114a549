/**
 * The method of Little, Murty, Sweeney and Karel (1963) as textbooks teach it. A tour has one entry
 * in each row and each column of the cost matrix, so whatever can be taken off whole rows and
 * columns, leaving no entry negative, is a lower bound.
 */
import { readSettings } from '../../methods/setting-definitions';
import { SEARCH_SETTINGS } from '../../search/description';
import {
  INFEASIBLE,
  type CreateRelaxation,
  type NodeContext,
  type Relaxation,
} from '../../search/relaxation';
import { boundWith, reduce, restrict, type Tell } from './bounding';
import { arcsWhere, pathThrough, rawMatrix, struckOut } from './matrix';
import { matrixOf, nodeOf, type RowColumnNode } from './node';
import { zerosOf } from './penalties';
import type { ReducedMatrix } from './steps';

function teller(context: NodeContext): Tell {
  return function* (event, marks) {
    yield context.watching ? { family: 'row-column', ...event, ...marks } : undefined;
  };
}

export const createRelaxation: CreateRelaxation = (problem, given): Relaxation<RowColumnNode> => {
  const { size } = problem;
  const { reduction } = readSettings(SEARCH_SETTINGS, given);
  const raw = rawMatrix(problem);

  return {
    directed: true,

    *bound(parent, decision, context) {
      const tell = teller(context);
      const start = parent ? matrixOf(raw, parent) : raw;
      const restricted = yield* restrict(problem, start, decision, tell);
      if (!restricted) return INFEASIBLE;
      context.iterated();
      const matrix = yield* reduce(problem, restricted.matrix, !parent, tell);
      if (!matrix) return INFEASIBLE;
      const bound = matrix.lower;
      context.proves(bound);
      if (matrix.rows.length > 2)
        return { outcome: 'open', bound, node: nodeOf(matrix, parent, restricted.struck) };

      // Neither path may close on itself, so the entries left are those that join the two.
      const arcs = arcsWhere(problem, matrix, () => true);
      const solution = [...matrix.solution, ...arcs];
      yield* tell({ kind: 'tour-completed', arcs }, { state: { ...matrix, solution } });
      yield* context.offerTour(pathThrough(size, solution, 0), 'relaxation');
      return { outcome: 'tour', bound };
    },

    *expand(bounded, context) {
      const tell = teller(context);
      let matrix = matrixOf(raw, bounded);
      const bound = matrix.lower;
      const dear = reduction
        ? arcsWhere(problem, matrix, (entry) => context.prunes(bound + entry))
        : [];
      if (dear.length > 0) {
        matrix = struckOut(matrix, dear);
        yield* tell({ kind: 'dear-arcs-struck', arcs: dear }, { state: matrix, filters: true });
      }
      const zeros = zerosOf(problem, matrix);
      for (let index = 0; context.fine && index < zeros.length; index++)
        yield* tell({ kind: 'penalty-found', zeros, index }, { fine: true });
      const priced: ReducedMatrix = { ...matrix, zeros };
      yield* tell({ kind: 'penalties-found' }, { state: priced });

      const largest = zeros.reduce((most, { penalty }) => Math.max(most, penalty), 0);
      const best = zeros.filter(({ penalty }) => penalty === largest);
      const { branchOn } = context.choice;
      const wanted = branchOn && zeros.find(({ arc }) => arc === branchOn[0] * size + branchOn[1]);
      const zero = wanted ?? best[0];
      const { arc } = zero;
      yield* tell({
        kind: 'arc-chosen',
        zero,
        best: best.map(({ arc }) => arc),
        byUser: Boolean(wanted),
      });
      yield* tell({ kind: 'without-bounded', zero });
      const taking = boundWith(problem, matrix, arc);
      yield* tell(taking);
      return {
        outcome: 'branched',
        bound,
        node: { ...nodeOf(matrix, bounded, dear), priced: true },
        children: [
          { forced: [arc], forbidden: [], bound: taking.lower },
          { forced: [], forbidden: [arc], bound: bound + zero.penalty, penalty: zero.penalty },
        ],
        alternatives: context.watching ? zeros.map(({ arc }) => arc) : undefined,
      };
    },

    show(node) {
      const matrix = matrixOf(raw, node);
      return node.priced ? { ...matrix, zeros: zerosOf(problem, matrix) } : matrix;
    },

    measure: ({ bytes, edgesLeft }) => ({ bytes, edgesLeft }),
  };
};
