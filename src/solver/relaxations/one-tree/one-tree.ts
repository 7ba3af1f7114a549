/**
 * A 1-tree is a spanning tree of all cities but a special one, plus two edges at that city. Every
 * tour is one, so the lightest 1-tree bounds every tour from below. Adding π_i to each edge at city
 * i adds exactly 2Σπ to every tour, so for any π
 *
 *     L(π) = min over 1-trees of Σ(c_ij + π_i + π_j) − 2Σπ_i  =  its cost + Σ π_i (d_i − 2)
 *
 * is a bound too, and d − 2 is a subgradient of L (Held and Karp 1970; Balas and Toth, (23)).
 */
import { FORBIDDEN, FORCED, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import type { Lagrangean } from '../../subgradient/ascent';
import {
  edgesAt,
  idsOf,
  isLink,
  isSplit,
  NONE,
  subgraphOf,
  weightOf,
  type Subgraph,
} from './graph';
import { Kruskal } from './kruskal';
import { Prim } from './prim';
import type { SpanningTree } from './spanning-tree';

export type TreeAlgorithm = 'prim' | 'kruskal';

/** A minimum 1-tree of `subgraph` under `multipliers`. */
export interface OneTree {
  readonly subgraph: Subgraph;
  readonly special: number;
  readonly multipliers: Float64Array;
  /** By the graph's numbers, in the order taken: the special vertex's two come last. */
  readonly edges: Int32Array;
  /** d − 2. */
  readonly excess: Int32Array;
  /** L(π). */
  readonly bound: number;
}

/** Finds minimum 1-trees of one subgraph again and again, in the same arrays. */
export class OneTreeFinder implements Lagrangean {
  readonly edges: Int32Array;
  readonly subgradient: Int32Array;
  readonly effort: number;
  private readonly bestEdges: Int32Array;
  private readonly atSpecial: Int32Array;
  private readonly spanning: SpanningTree;

  constructor(
    readonly subgraph: Subgraph,
    readonly special: number,
    algorithm: TreeAlgorithm,
  ) {
    const { graph, states } = subgraph;
    this.edges = new Int32Array(graph.vertices);
    this.bestEdges = new Int32Array(graph.vertices);
    this.subgradient = new Int32Array(graph.vertices);
    this.effort = states.length + graph.vertices;
    this.atSpecial = edgesAt(graph, special).filter((edge) => states[edge] !== FORBIDDEN);
    this.spanning = new (algorithm === 'prim' ? Prim : Kruskal)(subgraph, special);
  }

  evaluate(multipliers: Float64Array): number {
    const { edges, subgradient } = this;
    const { from, to, cost, vertices } = this.subgraph.graph;
    if (this.atSpecial.length < 2 || !this.spanning.span(multipliers, edges)) return Infinity;
    this.joinSpecial(multipliers);
    for (let vertex = 0; vertex < vertices; vertex++) subgradient[vertex] = -2;
    let bound = 0;
    for (let index = 0; index < vertices; index++) {
      const edge = edges[index];
      subgradient[from[edge]]++;
      subgradient[to[edge]]++;
      bound += cost[edge];
    }
    for (let vertex = 0; vertex < vertices; vertex++)
      bound += multipliers[vertex] * subgradient[vertex];
    return bound;
  }

  keep(): void {
    this.bestEdges.set(this.edges);
  }

  /** The 1-tree that was last kept, which `multipliers` gave with this `bound`. */
  kept(multipliers: Float64Array, bound: number): OneTree {
    const { subgraph, special } = this;
    const { from, to, vertices } = subgraph.graph;
    const edges = this.bestEdges.slice();
    const excess = new Int32Array(vertices).fill(-2);
    for (let index = 0; index < vertices; index++) {
      excess[from[edges[index]]]++;
      excess[to[edges[index]]]++;
    }
    return { subgraph, special, multipliers, edges, excess, bound };
  }

  /** One 1-tree to keep, or nothing if the subgraph has none. */
  find(multipliers: Float64Array): OneTree | undefined {
    const bound = this.evaluate(multipliers);
    if (bound === Infinity) return undefined;
    this.keep();
    return this.kept(multipliers, bound);
  }

  private joinSpecial(multipliers: Float64Array): void {
    const { atSpecial, edges } = this;
    const { graph, states } = this.subgraph;
    let lightest = NONE;
    let second = NONE;
    let lightestWeight = Infinity;
    let secondWeight = Infinity;
    for (let index = 0; index < atSpecial.length; index++) {
      const edge = atSpecial[index];
      const weight = states[edge] === FORCED ? -Infinity : weightOf(graph, multipliers, edge);
      if (weight < lightestWeight) {
        second = lightest;
        secondWeight = lightestWeight;
        lightest = edge;
        lightestWeight = weight;
      } else if (weight < secondWeight) {
        second = edge;
        secondWeight = weight;
      }
    }
    edges[edges.length - 2] = lightest;
    edges[edges.length - 1] = second;
  }
}

/** A minimum 1-tree in the problem's own terms. */
export interface PlainOneTree {
  /** Edge IDs, in the order in which Prim's algorithm takes them; the special city's two come last. */
  readonly edges: Int32Array;
  /** d − 2. */
  readonly excess: Int32Array;
  /** L(π). */
  readonly bound: number;
}

/** For a symmetric problem whose forced edges close no short cycle. Nothing if there is no 1-tree. */
export function minimumOneTree(
  problem: Problem,
  multipliers: Float64Array = new Float64Array(problem.size),
  edgeStates?: EdgeStates,
  special = 0,
): PlainOneTree | undefined {
  const subgraph = subgraphOf(problem, edgeStates);
  const tree = new OneTreeFinder(subgraph, special, 'prim').find(multipliers);
  return (
    tree && { edges: idsOf(subgraph.graph, tree.edges), excess: tree.excess, bound: tree.bound }
  );
}

/** The cities in order, for a 1-tree whose degrees are all 2. */
export function tourOf({ subgraph: { graph }, edges }: OneTree): Tour {
  const { cities, vertices, from, to } = graph;
  // The sum of a vertex's two neighbours gives either from the other.
  const neighbours = new Int32Array(vertices);
  let previous = 0;
  for (const edge of edges) {
    neighbours[from[edge]] += to[edge];
    neighbours[to[edge]] += from[edge];
    // Arriving at the first entrance by an arc, the walk follows the arcs' direction.
    if (from[edge] === 0 && !(isSplit(graph) && isLink(graph, edge))) previous = to[edge];
  }
  const tour: number[] = [];
  for (let vertex = 0; tour.length < cities;) {
    if (vertex < cities) tour.push(vertex);
    [previous, vertex] = [vertex, neighbours[vertex] - previous];
  }
  return tour;
}
