import { arcId, edgeId, FORCED, type EdgeId } from '#problem/edges';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { improveTour } from '../../tours/improve-tour';
import { recombined } from '../../tours/recombination';
import type { LpNode } from '../../edge-lp/lp-node';
import type { Subproblem } from '../../edge-lp/pricing';

const KICKS_A_CITY = { betweenRounds: 0.1, root: 0.3, below: 0.1 };

export interface Guide extends Pick<LpNode, 'point' | 'bound'> {
  readonly columns: readonly EdgeId[];
}

/**
 * Good tours share most edges with the LP's solution: join those with the largest x, improve, and
 * keep the better parts of that tour and the best one so far. `round` is given while cutting goes on.
 */
export function* guidedTour(
  { point, columns, bound }: Guide,
  { network, states }: Subproblem,
  context: NodeContext,
  round?: number,
): Work<void> {
  const effort = round ? 'betweenRounds' : context.depth === 0 ? 'root' : 'below';
  const values = new Map(point.edges.map((edge, index) => [edge, point.values[index]]));
  const valueOf = (edge: EdgeId): number => values.get(edge) ?? 0;
  const idOf = network.directed ? arcId : edgeId;
  const preferred = point.edges
    .filter((edge) => !network.isLink(edge))
    .sort((one, other) => valueOf(other) - valueOf(one));
  const tour = yield* improveTour(network.problem, {
    preferred,
    share: (from, to) => valueOf(idOf(network.size, from, to)),
    forced: preferred.filter((edge) => states[edge] === FORCED),
    candidates: columns.filter((edge) => !network.isLink(edge)),
    kicks: Math.ceil(network.size * KICKS_A_CITY[effort]),
    seed: round ?? context.depth + 1,
    target: Math.ceil(bound),
  });
  yield* context.offerTour(
    context.tour ? recombined(network.problem, tour, context.tour) : tour,
    'lp-guided',
  );
}
