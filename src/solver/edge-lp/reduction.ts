/**
 * Reduced-cost fixing. The bound L lets a free edge take whichever value is cheaper, so the other
 * value adds |c̄| to it. If L + |c̄| prunes, no better tour gives the edge that value.
 */
import { FREE, type EdgeId, type EdgeStates } from '#problem/edges';
import type { NodeContext } from '../search/relaxation';
import type { NodeState, Work } from '../search/step';
import { edgesLeftIn, subproblemOf, type LpNode } from './lp-node';
import { isDense, price, type Prices, type Subproblem } from './pricing';
import type { Fixing } from './steps';

/** Nothing if the edges that are left hold no tour. */
export function* reduce<Node extends Pick<LpNode, 'proof' | 'bound' | 'constraints'>>(
  node: Node,
  subproblem: Subproblem,
  context: NodeContext,
  show: (states: EdgeStates) => NodeState,
): Work<{ node: Node; subproblem: Subproblem } | undefined> {
  if (!node.proof || context.cutoff === Infinity) return { node, subproblem };
  const { network, states } = subproblem;
  const { cuts, duals } = node.proof;
  // Underestimates fix the same edges, but the step quotes a true reduced cost.
  const exactBelow = isDense(subproblem)
    ? 1.25 * (context.cutoff - node.proof.bound) + 1
    : Infinity;
  let found = fixable(subproblem, price(subproblem, cuts, duals, { exactBelow }), context);
  if (context.watching && found.closest.reduced >= exactBelow)
    found = fixable(subproblem, price(subproblem, cuts, duals, { exactBelow: Infinity }), context);
  const { bound, forbidden, forced, kept, closest } = found;
  if (closest.edge < 0) return { node, subproblem };

  const constraints =
    kept.length < forbidden.length
      ? { only: kept.slice(), forbidden: [], forced: [...forcedEdges(subproblem), ...forced] }
      : { parent: node.constraints, forced, forbidden: forbidden.slice() };
  const left = subproblemOf(network, constraints);
  const edgesLeft = left ? edgesLeftIn(left) : edgesLeftIn(subproblem) - forbidden.length;
  if (context.watching) {
    const fixing: Fixing = {
      kind: 'edges-fixed',
      filters: true,
      lower: bound,
      forbidden: [...forbidden],
      forced,
      closest,
      left: edgesLeft,
    };
    const state = show(left?.states ?? states);
    yield { family: state.family, ...fixing, state };
  } else yield;
  return left && { node: { ...node, constraints, edgesLeft }, subproblem: left };
}

interface Fixable extends Pick<Fixing, 'forced' | 'closest'> {
  readonly bound: number;
  readonly forbidden: Int32Array;
  readonly kept: Int32Array;
}

function fixable(
  { network, states, allowed }: Subproblem,
  { bound, reduced }: Prices,
  context: NodeContext,
): Fixable {
  const [forbidden, kept] = [new Int32Array(allowed.length), new Int32Array(allowed.length)];
  const forced: EdgeId[] = [];
  let removed = 0;
  let closest = { edge: -1, reduced: Infinity };
  let least = Infinity;
  for (let index = 0; index < allowed.length; index++) {
    const edge = allowed[index];
    const rise = Math.abs(reduced[index]);
    const fixed =
      network.state(states, edge) === FREE && (rise >= least || context.prunes(bound + rise));
    if (fixed && reduced[index] > 0) forbidden[removed++] = edge;
    else kept[index - removed] = edge;
    if (fixed && reduced[index] <= 0) forced.push(edge);
    if (!fixed || rise >= least) continue;
    closest = { edge, reduced: reduced[index] };
    least = rise;
  }
  return {
    bound,
    forced,
    closest,
    forbidden: forbidden.subarray(0, removed),
    kept: kept.subarray(0, allowed.length - removed),
  };
}

function forcedEdges({ network, states }: Subproblem): EdgeId[] {
  return network.forced(states).filter((edge) => !network.isLink(edge));
}
