/**
 * The Gomory–Hu tree, by Gusfield's method: n − 1 maximum flows give n − 1 cuts that include a
 * minimum cut between every two vertices.
 */
import type { Work } from '../search/step';
import type { Support } from './support';

const NO_CAPACITY = 1e-9;
const FLOWS_A_SLICE = 64;

/** One side of each of the tree's cuts that weighs less than `limit`. */
export function* lightCuts(graph: Support, limit: number): Work<number[][]> {
  const { vertices } = graph;
  const parents = new Int32Array(vertices);
  const weights = new Float64Array(vertices);
  const flow = new MaximumFlow(graph);
  for (let source = 1; source < vertices; source++) {
    const sink = parents[source];
    weights[source] = flow.between(source, sink);
    for (let vertex = 0; vertex < vertices; vertex++) {
      if (vertex !== source && parents[vertex] === sink && flow.reaches(vertex))
        parents[vertex] = source;
    }
    if (flow.reaches(parents[sink])) {
      parents[source] = parents[sink];
      parents[sink] = source;
      [weights[source], weights[sink]] = [weights[sink], weights[source]];
    }
    if (source % FLOWS_A_SLICE === 0) yield;
  }

  const children = Array.from({ length: vertices }, (): number[] => []);
  for (let vertex = 1; vertex < vertices; vertex++) children[parents[vertex]].push(vertex);
  const sides: number[][] = [];
  for (let vertex = 1; vertex < vertices; vertex++) {
    if (weights[vertex] >= limit) continue;
    const side = [vertex];
    for (const member of side) for (const child of children[member]) side.push(child);
    sides.push(side);
  }
  return sides;
}

/** Shortest augmenting paths. */
class MaximumFlow {
  private readonly residual: Float64Array;
  private readonly queue: Int32Array;
  private readonly arrivedBy: Int32Array;
  private readonly seenIn: Int32Array;
  private search = 0;

  constructor(private readonly graph: Support) {
    this.residual = new Float64Array(graph.weights.length);
    this.queue = new Int32Array(graph.vertices);
    this.arrivedBy = new Int32Array(graph.vertices);
    this.seenIn = new Int32Array(graph.vertices);
  }

  between(source: number, sink: number): number {
    const { residual, arrivedBy } = this;
    const { heads, twins, weights } = this.graph;
    residual.set(weights);
    let total = 0;
    while (this.findPath(source, sink)) {
      let room = Infinity;
      for (let vertex = sink; vertex !== source; vertex = heads[twins[arrivedBy[vertex]]])
        room = Math.min(room, residual[arrivedBy[vertex]]);
      for (let vertex = sink; vertex !== source; vertex = heads[twins[arrivedBy[vertex]]]) {
        residual[arrivedBy[vertex]] -= room;
        residual[twins[arrivedBy[vertex]]] += room;
      }
      total += room;
    }
    return total;
  }

  /** Whether `vertex` is on the source's side of the last minimum cut. */
  reaches(vertex: number): boolean {
    return this.seenIn[vertex] === this.search;
  }

  private findPath(source: number, sink: number): boolean {
    const { residual, queue, arrivedBy, seenIn } = this;
    const { starts, heads } = this.graph;
    const search = ++this.search;
    queue[0] = source;
    seenIn[source] = search;
    for (let next = 0, end = 1; next < end; next++) {
      for (let arc = starts[queue[next]]; arc < starts[queue[next] + 1]; arc++) {
        const head = heads[arc];
        if (seenIn[head] === search || residual[arc] <= NO_CAPACITY) continue;
        seenIn[head] = search;
        arrivedBy[head] = arc;
        if (head === sink) return true;
        queue[end++] = head;
      }
    }
    return false;
  }
}
