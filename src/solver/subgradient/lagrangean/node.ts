/** The node of a relaxation that has one multiplier a city, and branches on one edge. */
import { arcId, edgeId, FORBIDDEN, reversed, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Branched, Decision, NodeContext, NodeMeasures } from '../../search/relaxation';
import type { NodeState } from '../../search/step';
import type { Constraints } from '../../search/subproblem';

export interface PricedState extends NodeState {
  readonly solution: readonly EdgeId[];
  readonly multipliers: readonly number[];
  /** Each city's degree, or out-degree, less that in a tour: a subgradient. */
  readonly excess: readonly number[];
}

/** It keeps no table of edge states: `constraints` and `removed` give that again. */
export interface PricedNode<State extends PricedState> {
  readonly constraints: Constraints;
  /** By this node's own reduction. */
  readonly removed?: Int32Array;
  readonly bound: number;
  readonly edgesLeft: number;
  readonly relaxed: Omit<State, 'edgeStates'>;
}

type AnyNode = PricedNode<PricedState>;

export function childConstraints(parent: AnyNode | undefined, decision: Decision): Constraints {
  const { forced, forbidden } = decision;
  if (!parent?.removed) return { parent: parent?.constraints, forced, forbidden };
  const reduced = { parent: parent.constraints, forced: [], forbidden: parent.removed };
  return { parent: reduced, forced, forbidden };
}

export function without(
  size: number,
  directed: boolean,
  states: EdgeStates,
  removed: Iterable<EdgeId> = [],
): EdgeStates {
  const left = states.slice();
  for (const edge of removed) {
    left[edge] = FORBIDDEN;
    if (!directed) left[reversed(size, edge)] = FORBIDDEN;
  }
  return left;
}

export function reducedBy<Node extends AnyNode>(node: Node, removed: readonly EdgeId[]): Node {
  return { ...node, removed: Int32Array.from(removed), edgesLeft: node.edgesLeft - removed.length };
}

/** The edge that the user has chosen to branch on, if it is one of `alternatives`. */
export function chosenEdge(
  size: number,
  directed: boolean,
  { choice: { branchOn } }: NodeContext,
  alternatives: readonly EdgeId[],
): EdgeId | undefined {
  const edge = branchOn && (directed ? arcId : edgeId)(size, ...branchOn);
  return alternatives.find((alternative) => alternative === edge);
}

export function branchOnEdge<Node extends AnyNode>(
  node: Node,
  edge: EdgeId,
  first: 'forced' | 'forbidden',
  alternatives: readonly EdgeId[],
): Branched<Node> {
  const children = [
    { forced: [edge], forbidden: [] },
    { forced: [], forbidden: [edge] },
  ];
  if (first === 'forbidden') children.reverse();
  return { outcome: 'branched', bound: node.bound, node, children, alternatives };
}

export function measureNode({ relaxed, removed, edgesLeft }: AnyNode): NodeMeasures {
  return {
    bytes: 300 + 32 * relaxed.multipliers.length + (removed?.byteLength ?? 0),
    edgesLeft,
    subtours: 1 + relaxed.excess.filter((excess) => excess > 0).length,
  };
}
