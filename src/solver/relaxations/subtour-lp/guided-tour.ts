import { FORCED } from '#problem/edges';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { improveTour } from '../../tours/improve-tour';
import type { LpNode } from '../../edge-lp/lp-node';
import type { Subproblem } from '../../edge-lp/pricing';

const KICKS_A_CITY = { root: 1, below: 0.1 };

/** Good tours share most edges with the LP's solution: join those with the largest x, and improve. */
export function* guidedTour(
  { point, formulation, bound }: LpNode,
  { network, states }: Subproblem,
  context: NodeContext,
): Work<void> {
  const preferred = point.edges
    .map((edge, index) => ({ edge, value: point.values[index] }))
    .filter(({ edge }) => !network.isLink(edge))
    .sort((one, other) => other.value - one.value)
    .map(({ edge }) => edge);
  const tour = yield* improveTour(network.problem, {
    preferred,
    forced: preferred.filter((edge) => states[edge] === FORCED),
    candidates: formulation.columns.filter((edge) => !network.isLink(edge)),
    kicks: Math.ceil(network.size * (context.depth === 0 ? KICKS_A_CITY.root : KICKS_A_CITY.below)),
    seed: context.depth + 1,
    target: Math.ceil(bound),
  });
  yield* context.offerTour(tour, 'lp-guided');
}
