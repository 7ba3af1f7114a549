/**
 * Reduced-cost fixing. The bound L lets a free edge take whichever value is cheaper, so the other
 * value adds |c̄| to it. If L + |c̄| prunes, no better tour gives the edge that value.
 */
import { FREE, type EdgeId, type EdgeStates } from '#problem/edges';
import type { NodeContext } from '../search/relaxation';
import type { NodeState, Work } from '../search/step';
import { edgesLeftIn, subproblemOf, type LpNode } from './lp-node';
import { price, type Subproblem } from './pricing';
import type { Fixing } from './steps';

/** Nothing if the edges that are left hold no tour. */
export function* reduce<Node extends LpNode>(
  node: Node,
  subproblem: Subproblem,
  context: NodeContext,
  show: (states: EdgeStates) => NodeState,
): Work<{ node: Node; subproblem: Subproblem } | undefined> {
  if (!node.proof || context.cutoff === Infinity) return { node, subproblem };
  const { network, states, allowed } = subproblem;
  const { bound, reduced } = price(subproblem, node.proof.cuts, node.proof.duals, {
    // Underestimates fix the same edges, but the step quotes a true reduced cost.
    exactBelow: Infinity,
  });
  const forbidden: EdgeId[] = [];
  const forced: EdgeId[] = [];
  let closest = { edge: -1, reduced: Infinity };
  for (let index = 0; index < allowed.length; index++) {
    const edge = allowed[index];
    const rise = Math.abs(reduced[index]);
    if (network.state(states, edge) !== FREE || !context.prunes(bound + rise)) continue;
    (reduced[index] > 0 ? forbidden : forced).push(edge);
    if (rise < Math.abs(closest.reduced)) closest = { edge, reduced: reduced[index] };
  }
  if (closest.edge < 0) return { node, subproblem };

  const constraints = { parent: node.constraints, forced, forbidden: new Int32Array(forbidden) };
  const left = subproblemOf(network, constraints);
  const edgesLeft = left ? edgesLeftIn(left) : edgesLeftIn(subproblem) - forbidden.length;
  if (context.watching) {
    const fixing: Fixing = {
      kind: 'edges-fixed',
      filters: true,
      lower: bound,
      forbidden,
      forced,
      closest,
      left: edgesLeft,
    };
    const state = show(left?.states ?? states);
    yield { family: state.family, ...fixing, state };
  } else yield;
  return left && { node: { ...node, constraints, edgesLeft }, subproblem: left };
}
