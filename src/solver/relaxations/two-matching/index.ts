/**
 * The 2-matching relaxation (Balas and Toth, §5). A tour gives every city two different edges, so
 * the cheapest way of doing that, subtours allowed, costs no more than any tour.
 */
import { edgeId, FREE, type EdgeStates } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import {
  anyFreeEdge,
  closedByForcedTour,
  closedByTour,
  cyclesOf,
  edgesLeftIn,
  firstFormulation,
  inOrOut,
  isWhole,
  measureNode,
  statesOf,
  stateOf,
  subproblemOf,
  type LpNode,
} from '../../edge-lp/lp-node';
import { Network } from '../../edge-lp/network';
import { NO_POINT, NodeLp, type Point } from '../../edge-lp/node-lp';
import { reduce } from '../../edge-lp/reduction';
import { shownCut } from '../../edge-lp/shown-cut';
import { loadHighs } from '../../highs/load';
import { SEARCH_SETTINGS } from '../../search/description';
import {
  INFEASIBLE,
  type Bounded,
  type Branched,
  type Closed,
  type CreateRelaxation,
  type Decision,
  type NodeContext,
  type NodeMeasures,
  type Relaxation,
} from '../../search/relaxation';
import type { NodeState, Step, Work } from '../../search/step';
import { readSettings, type SettingsOf } from '../../methods/setting-definitions';
import { childrenOf } from './branching-rules';
import { cheapestMatching } from './cheapest-matching';
import { SETTINGS } from './description';
import { family, type MatchingEvent, type MatchingState, type MatchingStep } from './steps';

const DEFINITIONS = { ...SEARCH_SETTINGS, ...SETTINGS };
const NEIGHBOURS = 6;

export const createRelaxation: CreateRelaxation = (problem, settings) =>
  new TwoMatching(new Network(problem), readSettings(DEFINITIONS, settings));

class TwoMatching implements Relaxation<LpNode> {
  readonly directed = false;

  constructor(
    private readonly network: Network,
    private readonly settings: SettingsOf<typeof DEFINITIONS>,
  ) {}

  *bound(
    parent: LpNode | undefined,
    { forced, forbidden }: Decision,
    context: NodeContext,
  ): Work<Bounded<LpNode> | Closed> {
    const { network } = this;
    const constraints = { parent: parent?.constraints, forced, forbidden };
    const subproblem = subproblemOf(network, constraints);
    if (!subproblem) return INFEASIBLE;
    const show = (point: Point): MatchingState => this.stateOf(subproblem.states, point);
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
      const proof = optimum && { cuts: lp.cuts, duals: optimum.duals };
      const edgesLeft = edgesLeftIn(subproblem);
      const node = { constraints, formulation: lp.formulation(1), point, bound, proof, edgesLeft };
      return { outcome: 'open', bound, node };
    } finally {
      lp.dispose();
    }
  }

  *expand(bounded: LpNode, context: NodeContext): Work<Branched<LpNode> | Closed> {
    const before = subproblemOf(this.network, bounded.constraints);
    if (!before) return INFEASIBLE;
    const reduced = this.settings.reduction
      ? yield* reduce(bounded, before, context, (states) => this.stateOf(states, bounded.point))
      : { node: bounded, subproblem: before };
    if (!reduced) return INFEASIBLE;
    const { node, subproblem } = reduced;
    const { bound } = node;
    const subtours = this.subtoursOf(node.point);
    if (subtours.length > 1) {
      const branching = yield* this.breakOne(subtours, subproblem.states, context);
      return { outcome: 'branched', bound, node, ...branching };
    }
    const edge = anyFreeEdge(subproblem, node.point);
    if (edge === undefined) return yield* closedByForcedTour(subproblem, context);
    return { outcome: 'branched', bound, node, children: inOrOut(edge) };
  }

  show(node: LpNode): NodeState {
    return this.stateOf(statesOf(this.network, node.constraints), node.point);
  }

  measure(node: LpNode): NodeMeasures {
    return { ...measureNode(node), subtours: this.subtoursOf(node.point).length };
  }

  private stateOf(states: EdgeStates, point: Point): MatchingState {
    return { ...stateOf(family, this.network, states, point), subtours: this.subtoursOf(point) };
  }

  private subtoursOf(point: Point): number[][] {
    return isWhole(this.network, point) ? cyclesOf(this.network, point) : [];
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

  /** The subtour with the fewest free edges, which has the fewest children, unless another is asked for. */
  private *breakOne(
    subtours: readonly number[][],
    states: EdgeStates,
    context: NodeContext,
  ): Work<Pick<Branched<LpNode>, 'children' | 'alternatives'>> {
    const { size } = this.network;
    const rule = this.settings.branching;
    const options = subtours.map((cities) => ({
      cities,
      free: tourEdges(size, cities, false).filter((edge) => states[edge] === FREE),
    }));
    const { branchOn } = context.choice;
    const asked = branchOn && options.find(({ free }) => free.includes(edgeId(size, ...branchOn)));
    const fewest = Math.min(...options.map(({ free }) => free.length));
    const best = options.filter(({ free }) => free.length === fewest);
    const { cities, free } = asked ?? best[0];
    const children = childrenOf(rule, size, states, cities);
    if (context.watching) {
      const ties = best.map((option) => option.cities);
      const step: MatchingStep = {
        family,
        kind: 'subtour-chosen',
        rule,
        cities,
        free,
        ties,
        byChoice: asked !== undefined,
      };
      yield step;
    }
    return { children, alternatives: options.flatMap((option) => option.free) };
  }
}
