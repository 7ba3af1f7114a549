/** What the plain 2-matching and its Lagrangean form share: all but the bound. */
import { edgeId, FREE, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import {
  anyFreeEdge,
  closedByForcedTour,
  cyclesOf,
  inOrOut,
  isWhole,
  measureNode,
  statesOf,
  stateOf,
  subproblemOf,
  type LpNode,
} from '../../edge-lp/lp-node';
import { Network } from '../../edge-lp/network';
import type { Point } from '../../edge-lp/node-lp';
import { reduce } from '../../edge-lp/reduction';
import { SEARCH_SETTINGS } from '../../search/description';
import {
  INFEASIBLE,
  type Branched,
  type Closed,
  type NodeContext,
  type NodeMeasures,
} from '../../search/relaxation';
import type { NodeState, Step, Work } from '../../search/step';
import { readSettings, type Settings, type SettingsOf } from '../../methods/setting-definitions';
import { childrenOf } from './branching-rules';
import { SETTINGS } from './description';
import type { MatchingEvent, MatchingState } from './steps';

const DEFINITIONS = { ...SEARCH_SETTINGS, ...SETTINGS };

export class MatchingBranching<Node extends LpNode> {
  readonly directed = false;
  protected readonly network: Network;
  private readonly settings: SettingsOf<typeof DEFINITIONS>;

  constructor(
    problem: Problem,
    settings: Settings,
    private readonly family: string,
  ) {
    this.network = new Network(problem);
    this.settings = readSettings(DEFINITIONS, settings);
  }

  *expand(bounded: Node, context: NodeContext): Work<Branched<Node> | Closed> {
    const before = subproblemOf(this.network, bounded.constraints);
    if (!before) return INFEASIBLE;
    const reduced = this.settings.reduction
      ? yield* reduce(bounded, before, context, (states) => this.stateOf(states, bounded))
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
    if (context.watching && subtours.length === 1) {
      const step: Step & MatchingEvent = { family: this.family, kind: 'tour-edge-chosen', edge };
      yield step;
    }
    return { outcome: 'branched', bound, node, children: inOrOut(edge) };
  }

  show(node: Node): NodeState {
    return this.stateOf(statesOf(this.network, node.constraints), node);
  }

  measure(node: Node): NodeMeasures {
    return { ...measureNode(node), subtours: this.subtoursOf(node.point).length };
  }

  protected stateOf(states: EdgeStates, { point }: Pick<LpNode, 'point'>): MatchingState {
    return {
      ...stateOf(this.family, this.network, states, point),
      subtours: this.subtoursOf(point),
    };
  }

  private subtoursOf(point: Point): number[][] {
    return isWhole(this.network, point) ? cyclesOf(this.network, point) : [];
  }

  /** The subtour with the fewest free edges, which has the fewest children, unless another is asked for. */
  private *breakOne(
    subtours: readonly number[][],
    states: EdgeStates,
    context: NodeContext,
  ): Work<Pick<Branched<Node>, 'children' | 'alternatives'>> {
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
      const step: Step & MatchingEvent = {
        family: this.family,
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
