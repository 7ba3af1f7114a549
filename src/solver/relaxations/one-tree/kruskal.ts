import { FORCED, FREE } from '#problem/edges';
import { singletons, unite } from './disjoint-sets';
import { EdgeOrder } from './edge-order';
import type { Graph, Subgraph } from './graph';
import type { SpanningTree } from './spanning-tree';

/** The edges in `state` that keep clear of the special vertex. */
export function edgesAvoiding(
  { graph: { from, to }, states }: Subgraph,
  special: number,
  state: number,
): Int32Array {
  const edges = new Int32Array(states.length);
  let count = 0;
  for (let edge = 0; edge < states.length; edge++)
    if (states[edge] === state && from[edge] !== special && to[edge] !== special)
      edges[count++] = edge;
  return edges.subarray(0, count);
}

/** Kruskal (1956): take the edges by rising weight, skipping each that would close a cycle. */
export class Kruskal implements SpanningTree {
  private readonly graph: Graph;
  private readonly order: EdgeOrder;
  private readonly forced: Int32Array;
  /** The components that the forced edges make, from which every tree starts. */
  private readonly forcedLeaders: Int32Array;
  private readonly leaders: Int32Array;

  constructor(subgraph: Subgraph, special: number) {
    const { from, to, vertices } = subgraph.graph;
    this.graph = subgraph.graph;
    this.order = new EdgeOrder(this.graph, edgesAvoiding(subgraph, special, FREE));
    this.forced = edgesAvoiding(subgraph, special, FORCED);
    this.forcedLeaders = singletons(vertices);
    for (const edge of this.forced) unite(this.forcedLeaders, from[edge], to[edge]);
    this.leaders = new Int32Array(vertices);
  }

  span(multipliers: Float64Array, tree: Int32Array): boolean {
    const { leaders, forced } = this;
    const { from, to, vertices } = this.graph;
    const sorted = this.order.sort(multipliers);
    leaders.set(this.forcedLeaders);
    tree.set(forced);
    let count = forced.length;
    for (let index = 0; index < sorted.length && count < vertices - 2; index++) {
      const edge = sorted[index];
      if (unite(leaders, from[edge], to[edge])) tree[count++] = edge;
    }
    return count === vertices - 2;
  }
}
