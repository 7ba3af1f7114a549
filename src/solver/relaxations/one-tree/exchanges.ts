/**
 * The lightest 1-tree with, or without, one given edge differs from the minimum by one exchange.
 * Benchimol et al. find every exchange by walking paths, in O(mn); union–find gives the same in
 * O(m log n). A forced edge never leaves, and edges at the special vertex exchange only with each other.
 */
import { FREE } from '#problem/edges';
import { leaderOf, singletons } from './disjoint-sets';
import { EdgeOrder } from './edge-order';
import { edgesAt, NONE, otherEnd, weightOf, type Graph } from './graph';
import { edgesAvoiding } from './kruskal';
import type { OneTree } from './one-tree';

/** 1 for each edge of the graph that is in `tree`. */
export function membership({ subgraph, edges }: OneTree): Uint8Array {
  const inTree = new Uint8Array(subgraph.states.length);
  for (let index = 0; index < edges.length; index++) inTree[edges[index]] = 1;
  return inTree;
}

/** How much the bound rises when `entering` takes the place of `leaving`; ∞ if either is `NONE`. */
export function exchangeCost(tree: OneTree, entering: number, leaving: number): number {
  if (entering === NONE || leaving === NONE) return Infinity;
  const { subgraph, multipliers } = tree;
  return (
    weightOf(subgraph.graph, multipliers, entering) - weightOf(subgraph.graph, multipliers, leaving)
  );
}

/**
 * For an edge outside the tree: the heaviest free edge on the cycle that it would close, or `NONE`.
 * The tree's edges are united from the lightest up, so that is the one that first joined its ends.
 */
export function leavingEdges(tree: OneTree): (entering: number) => number {
  const { subgraph, special, multipliers, edges } = tree;
  const { graph, states } = subgraph;
  const { vertices, from, to } = graph;
  const spanning = edges.subarray(0, vertices - 2);
  const free = spanning.filter((edge) => states[edge] === FREE);
  const rising = new Int32Array(vertices - 2);
  rising.set(spanning.filter((edge) => states[edge] !== FREE));
  rising.set(new EdgeOrder(graph, free).sort(multipliers), vertices - 2 - free.length);

  // Union by size with no shortcuts keeps the history, and a depth of at most log n.
  const above = singletons(vertices);
  const joinedAt = new Int32Array(vertices).fill(vertices);
  const members = new Int32Array(vertices).fill(1);
  for (let time = 0; time < rising.length; time++) {
    let small = from[rising[time]];
    let large = to[rising[time]];
    while (above[small] !== small) small = above[small];
    while (above[large] !== large) large = above[large];
    if (members[small] > members[large]) [small, large] = [large, small];
    above[small] = large;
    joinedAt[small] = time;
    members[large] += members[small];
  }

  // Of the special vertex's two edges, a forced or lighter one was taken first.
  const atSpecial = edges[vertices - 1];
  return (entering) => {
    let one = from[entering];
    let other = to[entering];
    let leaving = atSpecial;
    if (one !== special && other !== special) {
      let time = 0;
      while (one !== other) {
        time = Math.min(joinedAt[one], joinedAt[other]);
        if (joinedAt[one] === time) one = above[one];
        else other = above[other];
      }
      leaving = rising[time];
    }
    return states[leaving] === FREE ? leaving : NONE;
  };
}

/** A forest with each part hung from one of its vertices. */
export interface Rooted {
  /** The edge from each vertex towards its root; `NONE` at a root. */
  readonly upEdge: Int32Array;
  readonly depth: Int32Array;
}

export function rooted({ vertices, from, to }: Graph, edges: Int32Array): Rooted {
  // Leaves are peeled off one by one; the XOR of a leaf's edges is the one edge that it has left.
  const degree = new Int32Array(vertices);
  const upEdge = new Int32Array(vertices);
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    degree[from[edge]]++;
    degree[to[edge]]++;
    upEdge[from[edge]] ^= edge;
    upEdge[to[edge]] ^= edge;
  }
  const peeled: number[] = [];
  for (let start = 0; start < vertices; start++) {
    for (let leaf = start; degree[leaf] === 1;) {
      const edge = upEdge[leaf];
      peeled.push(leaf);
      degree[leaf] = NONE;
      leaf = from[edge] + to[edge] - leaf;
      degree[leaf]--;
      upEdge[leaf] ^= edge;
    }
  }
  const depth = new Int32Array(vertices);
  for (let vertex = 0; vertex < vertices; vertex++) if (degree[vertex] === 0) upEdge[vertex] = NONE;
  for (const vertex of peeled.reverse())
    depth[vertex] = depth[from[upEdge[vertex]] + to[upEdge[vertex]] - vertex] + 1;
  return { upEdge, depth };
}

/** The edges of the forest between the ends of `edge`, which must lie in one part. */
export function pathAcross(graph: Graph, { upEdge, depth }: Rooted, edge: number): number[] {
  const path: number[] = [];
  for (let deep = graph.from[edge], other = graph.to[edge]; deep !== other;) {
    if (depth[deep] < depth[other]) [deep, other] = [other, deep];
    path.push(upEdge[deep]);
    deep = otherEnd(graph, upEdge[deep], deep);
  }
  return path;
}

/**
 * By edge of the tree: the lightest edge, free in `states`, that would join the two sides again
 * without it, or `NONE`. Each outside edge, lightest first, claims what is unclaimed on its path.
 */
export function replacementEdges(tree: OneTree, states: Uint8Array): Int32Array {
  const { subgraph, special, multipliers, edges } = tree;
  const { graph } = subgraph;
  const { vertices, from, to } = graph;
  const inTree = membership(tree);
  const replacements = new Int32Array(states.length).fill(NONE);
  const { upEdge, depth } = rooted(graph, edges.subarray(0, vertices - 2));
  const outside = edgesAvoiding({ graph, states }, special, FREE).filter((edge) => !inTree[edge]);
  const sorted = new EdgeOrder(graph, outside).sort(multipliers);
  const unclaimed = singletons(vertices);
  for (let index = 0; index < sorted.length; index++) {
    let one = leaderOf(unclaimed, from[sorted[index]]);
    let other = leaderOf(unclaimed, to[sorted[index]]);
    while (one !== other) {
      const deep = depth[one] >= depth[other] ? one : other;
      other = one + other - deep;
      replacements[upEdge[deep]] = sorted[index];
      unclaimed[deep] = otherEnd(graph, upEdge[deep], deep);
      one = leaderOf(unclaimed, deep);
    }
  }
  let third = NONE;
  for (const edge of edgesAt(graph, special)) {
    if (states[edge] !== FREE || inTree[edge]) continue;
    if (third === NONE || exchangeCost(tree, edge, third) < 0) third = edge;
  }
  replacements[edges[vertices - 2]] = replacements[edges[vertices - 1]] = third;
  return replacements;
}
