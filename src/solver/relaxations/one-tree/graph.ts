/**
 * The edges that a 1-tree may use, as lists, so that the work shrinks as filtering thins them.
 *
 * An asymmetric problem takes its symmetric form on 2n vertices: city i is an entrance, vertex i,
 * and an exit, vertex n + i, joined by a forced link of cost 0. The arc i→j is the edge from the
 * exit of i to the entrance of j. A tour must alternate links and arcs, so it keeps one direction.
 */
import {
  arcId,
  endsOf,
  FORBIDDEN,
  FORCED,
  reversed,
  type EdgeId,
  type EdgeStates,
} from '#problem/edges';
import type { Problem } from '#problem/problem';

/** For an edge or vertex that does not exist. */
export const NONE = -1;

/** Edges are numbered by their place in these lists, and `from` is the lower vertex. */
export interface Graph {
  readonly cities: number;
  readonly vertices: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  /** The edges at vertex v are `incident[first[v]]` up to, but not including, `incident[first[v + 1]]`. */
  readonly first: Int32Array;
  readonly incident: Int32Array;
}

/** A graph with each edge `FREE`, `FORCED` or `FORBIDDEN`. Subproblems share the graph. */
export interface Subgraph {
  readonly graph: Graph;
  readonly states: Uint8Array;
}

function withIncidence(lists: Omit<Graph, 'first' | 'incident'>): Graph {
  const { cities, vertices, from, to, cost } = lists;
  const first = new Int32Array(vertices + 1);
  for (let edge = 0; edge < from.length; edge++) {
    first[from[edge] + 1]++;
    first[to[edge] + 1]++;
  }
  for (let vertex = 0; vertex < vertices; vertex++) first[vertex + 1] += first[vertex];
  const next = first.slice();
  const incident = new Int32Array(2 * from.length);
  for (let edge = 0; edge < from.length; edge++) {
    incident[next[from[edge]]++] = edge;
    incident[next[to[edge]]++] = edge;
  }
  return { cities, vertices, from, to, cost, first, incident };
}

/** Every edge of the problem; with `edgeStates`, those that it leaves, forced as it says. */
export function subgraphOf({ size, costs, symmetric }: Problem, edgeStates?: EdgeStates): Subgraph {
  const most = symmetric ? (size * (size - 1)) / 2 : size * size;
  const from = new Int32Array(most);
  const to = new Int32Array(most);
  const cost = new Float64Array(most);
  const states = new Uint8Array(most);
  let count = 0;
  for (let tail = 0; tail < size; tail++) {
    for (let head = symmetric ? tail + 1 : 0; head < size; head++) {
      const id = tail * size + head;
      const link = head === tail;
      if (!link && (costs[id] === Infinity || edgeStates?.[id] === FORBIDDEN)) continue;
      from[count] = symmetric ? tail : head;
      to[count] = symmetric ? head : size + tail;
      cost[count] = link ? 0 : costs[id];
      if (link || edgeStates?.[id] === FORCED) states[count] = FORCED;
      count++;
    }
  }
  const graph = withIncidence({
    cities: size,
    vertices: symmetric ? size : 2 * size,
    from: from.subarray(0, count),
    to: to.subarray(0, count),
    cost: cost.subarray(0, count),
  });
  return { graph, states: states.subarray(0, count) };
}

export function isSplit(graph: Graph): boolean {
  return graph.vertices > graph.cities;
}

/** Whether `edge` joins a city's entrance to its own exit. */
export function isLink(graph: Graph, edge: number): boolean {
  return graph.to[edge] - graph.from[edge] === graph.cities;
}

export function otherEnd(graph: Graph, edge: number, vertex: number): number {
  return graph.from[edge] + graph.to[edge] - vertex;
}

export function edgesAt({ first, incident }: Graph, vertex: number): Int32Array {
  return incident.subarray(first[vertex], first[vertex + 1]);
}

export function edgeBetween(graph: Graph, one: number, other: number): number {
  const { first, incident } = graph;
  for (let place = first[one]; place < first[one + 1]; place++)
    if (otherEnd(graph, incident[place], one) === other) return incident[place];
  return NONE;
}

/** c + π + π. */
export function weightOf(graph: Graph, multipliers: ArrayLike<number>, edge: number): number {
  return graph.cost[edge] + multipliers[graph.from[edge]] + multipliers[graph.to[edge]];
}

/** The problem's name for an edge of the graph. */
export function idOf(graph: Graph, edge: number): EdgeId {
  const { cities, from, to } = graph;
  return isSplit(graph)
    ? arcId(cities, to[edge] - cities, from[edge])
    : arcId(cities, from[edge], to[edge]);
}

/** The same for several edges, leaving out links. */
export function idsOf(graph: Graph, edges: ArrayLike<number>): Int32Array {
  const ids = new Int32Array(edges.length);
  let count = 0;
  for (let index = 0; index < edges.length; index++)
    if (!isLink(graph, edges[index])) ids[count++] = idOf(graph, edges[index]);
  return ids.subarray(0, count);
}

/** The graph's number for an edge of the problem, or `NONE`. */
export function edgeNamed(graph: Graph, id: EdgeId): number {
  const [tail, head] = endsOf(graph.cities, id);
  if (tail === head) return NONE;
  return edgeBetween(graph, head, isSplit(graph) ? graph.cities + tail : tail);
}

/** Links count too. */
export function countAllowed(states: Uint8Array): number {
  let count = 0;
  for (let edge = 0; edge < states.length; edge++) if (states[edge] !== FORBIDDEN) count++;
  return count;
}

/** The same subproblem on a graph without its forbidden edges, which numbers the rest anew. */
export function compacted({ graph, states }: Subgraph): Subgraph {
  const count = countAllowed(states);
  const from = new Int32Array(count);
  const to = new Int32Array(count);
  const cost = new Float64Array(count);
  const kept = new Uint8Array(count);
  for (let edge = 0, place = 0; place < count; edge++) {
    if (states[edge] === FORBIDDEN) continue;
    from[place] = graph.from[edge];
    to[place] = graph.to[edge];
    cost[place] = graph.cost[edge];
    kept[place++] = states[edge];
  }
  return { graph: withIncidence({ ...graph, from, to, cost }), states: kept };
}

/** The full table that pictures are drawn from. */
export function tableOf({ graph, states }: Subgraph): EdgeStates {
  const { cities } = graph;
  const table = new Uint8Array(cities * cities).fill(FORBIDDEN);
  for (let edge = 0; edge < states.length; edge++) {
    if (states[edge] === FORBIDDEN || isLink(graph, edge)) continue;
    const id = idOf(graph, edge);
    table[id] = states[edge];
    if (!isSplit(graph)) table[reversed(cities, id)] = states[edge];
  }
  return table;
}
