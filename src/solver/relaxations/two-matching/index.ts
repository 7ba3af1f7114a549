/**
 * The 2-matching relaxation (Balas and Toth, §5). A tour gives every city two different edges, so
 * the cheapest way of doing that, subtours allowed, costs no more than any tour.
 */
import {
  closedByTour,
  edgesLeftIn,
  firstFormulation,
  isWhole,
  subproblemOf,
  type LpNode,
} from '../../edge-lp/lp-node';
import { NO_POINT, NodeLp, type Point } from '../../edge-lp/node-lp';
import { shownCut } from '../../edge-lp/shown-cut';
import { loadHighs } from '../../highs/load';
import {
  INFEASIBLE,
  type Bounded,
  type Closed,
  type CreateRelaxation,
  type Decision,
  type NodeContext,
} from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import { MatchingBranching } from './branching';
import { cheapestMatching, NEIGHBOURS } from './cheapest-matching';
import { family, type MatchingEvent, type MatchingState, type MatchingStep } from './steps';

// What the Lagrangean form builds on.
export { cheapestMatching, MatchingBranching, NEIGHBOURS };
export type { MatchingEvent, MatchingState };

export const createRelaxation: CreateRelaxation = (problem, settings) =>
  new TwoMatching(problem, settings, family);

class TwoMatching extends MatchingBranching<LpNode> {
  *bound(
    parent: LpNode | undefined,
    { forced, forbidden }: Decision,
    context: NodeContext,
  ): Work<Bounded<LpNode> | Closed> {
    const { network } = this;
    const constraints = { parent: parent?.constraints, forced, forbidden };
    const subproblem = subproblemOf(network, constraints);
    if (!subproblem) return INFEASIBLE;
    const show = (point: Point): MatchingState => this.stateOf(subproblem.states, { point });
    function* tell(
      event: MatchingEvent,
      point: Point,
      marks: Pick<Step, 'bound' | 'fine'> = {},
    ): Work<void> {
      if (!context.watching) return;
      const step: MatchingStep = { ...marks, family, ...event, state: show(point) };
      yield step;
    }
    const lp = new NodeLp(yield* loadHighs(), subproblem);
    try {
      lp.load(parent?.formulation ?? firstFormulation(subproblem, NEIGHBOURS, context));
      const found = yield* cheapestMatching(lp, context, function* (cuts, { point }, support) {
        for (const blossom of context.fine ? cuts : []) {
          const cut = shownCut(network, point, support, blossom);
          yield* tell({ kind: 'blossom-found', cut }, point, { fine: true });
        }
      });
      if (found === 'infeasible') {
        yield* tell({ kind: 'no-matching' }, NO_POINT);
        return INFEASIBLE;
      }
      const optimum = found === 'failed' ? undefined : found;
      const point = optimum?.point ?? NO_POINT;
      // A 2-matching's cost is whole, and the bound has no rounding error.
      const bound = Math.max(
        Math.ceil(optimum?.bound ?? -Infinity) + 0,
        parent?.bound ?? -Infinity,
      );
      yield* tell(this.outcomeOf(point, bound, parent, context), point, optimum && { bound });
      if (context.prunes(bound)) return { outcome: 'pruned', bound };
      const closed = yield* closedByTour(network, { point, bound }, context);
      if (closed) return closed;
      const proof = optimum && { cuts: lp.cuts, duals: optimum.duals, bound: optimum.bound };
      const edgesLeft = edgesLeftIn(subproblem);
      const node = { constraints, formulation: lp.formulation(1), point, bound, proof, edgesLeft };
      return { outcome: 'open', bound, node };
    } finally {
      lp.dispose();
    }
  }

  private outcomeOf(
    point: Point,
    bound: number,
    parent: LpNode | undefined,
    context: NodeContext,
  ): MatchingEvent {
    if (!isWhole(this.network, point))
      return context.prunes(bound) ? { kind: 'cut-short', lower: bound } : { kind: 'lp-failed' };
    const before = new Set((parent?.point ?? point).edges);
    const now = new Set(point.edges);
    return {
      kind: 'matching-found',
      cost: point.edges.reduce((sum, edge) => sum + this.network.cost(edge), 0),
      entered: point.edges.filter((edge) => !before.has(edge)),
      left: [...before].filter((edge) => !now.has(edge)),
      previous: parent?.bound,
    };
  }
}
