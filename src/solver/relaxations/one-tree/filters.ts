/**
 * The three filters of Benchimol et al., §3. A tour that uses an edge is a 1-tree that uses it, so
 * if the lightest such 1-tree would be pruned, no better tour has that edge; and likewise for doing
 * without one. Each changes `states`, a copy of the tree's own, and returns what it fixed.
 */
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import type { NodeContext } from '../../search/relaxation';
import { exchangeCost, leavingEdges, membership, replacementEdges } from './exchanges';
import { edgesAt, otherEnd } from './graph';
import type { OneTree } from './one-tree';
import { firstVertex, Prim } from './prim';

type Pruning = Pick<NodeContext, 'prunes'>;

export interface Exchanged {
  readonly fixed: readonly number[];
  /** The edge that would leave for a removed edge, or replace a forced one; or `NONE`. */
  readonly partnerOf: (edge: number) => number;
}

/** §3.1. */
export function removeByMarginalCost(tree: OneTree, states: Uint8Array, test: Pruning): Exchanged {
  const inTree = membership(tree);
  const partnerOf = leavingEdges(tree);
  const fixed: number[] = [];
  for (let edge = 0; edge < states.length; edge++) {
    if (states[edge] !== FREE || inTree[edge]) continue;
    if (!test.prunes(tree.bound + exchangeCost(tree, edge, partnerOf(edge)))) continue;
    states[edge] = FORBIDDEN;
    fixed.push(edge);
  }
  return { fixed, partnerOf };
}

/** §3.2. */
export function forceByReplacementCost(
  tree: OneTree,
  states: Uint8Array,
  test: Pruning,
): Exchanged {
  const replacements = replacementEdges(tree, states);
  const fixed: number[] = [];
  for (const edge of tree.edges) {
    if (states[edge] !== FREE) continue;
    if (!test.prunes(tree.bound + exchangeCost(tree, replacements[edge], edge))) continue;
    states[edge] = FORCED;
    fixed.push(edge);
  }
  return { fixed, partnerOf: (edge) => replacements[edge] };
}

export interface NarrowCut {
  readonly inside: readonly number[];
  /** Every edge left across it: two, or fewer if there is no tour. */
  readonly across: readonly number[];
}

/**
 * §3.3. A tour crosses every cut twice, so where only two edges leave the set that Prim's algorithm
 * has reached, it needs both. The special vertex is outside every such set, and its edges count.
 */
export function forceAcrossCuts(tree: OneTree, states: Uint8Array): NarrowCut[] {
  const { graph } = tree.subgraph;
  const { vertices, from, to, first, incident } = graph;
  const taken = new Int32Array(vertices - 2);
  new Prim({ graph, states }, tree.special).span(tree.multipliers, taken);
  const reached = new Uint8Array(vertices);
  const inside: number[] = [];
  const cuts: NarrowCut[] = [];
  let width = 0;
  let freeWidth = 0;
  for (let count = 0; count < vertices - 1; count++) {
    const by = taken[Math.max(0, count - 1)];
    const vertex = count === 0 ? firstVertex(tree.special) : reached[from[by]] ? to[by] : from[by];
    for (let place = first[vertex]; place < first[vertex + 1]; place++) {
      const edge = incident[place];
      const change = reached[otherEnd(graph, edge, vertex)] ? -1 : 1;
      if (states[edge] !== FORBIDDEN) width += change;
      if (states[edge] === FREE) freeWidth += change;
    }
    reached[vertex] = 1;
    inside.push(vertex);
    if (width > 2 || (width === 2 && freeWidth === 0)) continue;
    const across = inside
      .flatMap((member) => [...edgesAt(graph, member)])
      .filter((edge) => states[edge] !== FORBIDDEN && reached[from[edge]] !== reached[to[edge]]);
    cuts.push({ inside: [...inside], across });
    if (width < 2) break;
    for (const edge of across) states[edge] = FORCED;
    freeWidth = 0;
  }
  return cuts;
}
