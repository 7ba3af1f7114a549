/**
 * The 2-matching with a Lagrangean objective (Balas and Toth, §5). A tour crosses the border of every
 * set S at least twice. So for any multipliers λ ≥ 0, it costs no less than
 *
 *     L(λ) = min over 2-matchings of c·x + Σ λ_S (2 − x(δ(S))),
 *
 * which is the cheapest 2-matching once each λ_S is taken off the edges across S, plus 2Σλ.
 * Reduction and branching are those of the plain 2-matching.
 */
import type { EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { edgesLeftIn, firstFormulation, subproblemOf, type LpNode } from '../../edge-lp/lp-node';
import { NO_POINT, NodeLp, type Point } from '../../edge-lp/node-lp';
import { loadHighs } from '../../highs/load';
import { readSettings, type Settings } from '../../methods/setting-definitions';
import {
  INFEASIBLE,
  type Bounded,
  type Closed,
  type CreateRelaxation,
  type Decision,
  type NodeContext,
  type NodeMeasures,
} from '../../search/relaxation';
import type { Work } from '../../search/step';
import { NEIGHBOURS, MatchingBranching } from '../two-matching/index';
import { SETTINGS, type AscentSettings } from './description';
import { Narrator } from './narrator';
import { SetAscent } from './set-ascent';
import { family, type PricedState } from './steps';
import { setsOf, type Term } from './terms';

interface PricedNode extends LpNode {
  readonly terms: readonly Term[];
}

export const createRelaxation: CreateRelaxation = (problem, settings) =>
  new LagrangeanTwoMatching(problem, settings);

class LagrangeanTwoMatching extends MatchingBranching<PricedNode> {
  private readonly ascent: AscentSettings;

  constructor(problem: Problem, settings: Settings) {
    super(problem, settings, family);
    this.ascent = readSettings(SETTINGS, settings);
  }

  *bound(
    parent: PricedNode | undefined,
    { forced, forbidden }: Decision,
    context: NodeContext,
  ): Work<Bounded<PricedNode> | Closed> {
    const { network, ascent } = this;
    const constraints = { parent: parent?.constraints, forced, forbidden };
    const subproblem = subproblemOf(network, constraints);
    if (!subproblem) return INFEASIBLE;
    const show = (point: Point, terms: readonly Term[]): PricedState =>
      this.stateOf(subproblem.states, { point, terms });
    const narrator = new Narrator(network, show, parent?.point.edges, context);
    const iterations = parent ? ascent.nodeIterations : ascent.rootIterations;
    const lp = new NodeLp(yield* loadHighs(), subproblem);
    try {
      lp.load(parent?.formulation ?? firstFormulation(subproblem, NEIGHBOURS, context));
      const climb = new SetAscent(lp, subproblem, iterations, narrator, context);
      const best = yield* climb.run(parent?.terms ?? []);
      if (best && 'outcome' in best) return best;
      const bound = Math.max(best?.bound ?? -Infinity, parent?.bound ?? -Infinity);
      const kept = {
        constraints,
        formulation: lp.formulation(1),
        edgesLeft: edgesLeftIn(subproblem),
      };
      const node = { point: NO_POINT, terms: [], ...best, ...kept, bound };
      return { outcome: 'open', bound, node };
    } finally {
      lp.dispose();
    }
  }

  override measure(node: PricedNode): NodeMeasures {
    const measures = super.measure(node);
    const cities = node.terms.reduce((sum, term) => sum + term.cities.length, 0);
    return { ...measures, bytes: measures.bytes + 150 * node.terms.length + 8 * cities };
  }

  protected override stateOf(
    states: EdgeStates,
    { point, terms }: Pick<PricedNode, 'point' | 'terms'>,
  ): PricedState {
    const priced = terms.filter(({ multiplier }) => multiplier > 0);
    return { ...super.stateOf(states, { point }), sets: setsOf(this.network, point, priced) };
  }
}
