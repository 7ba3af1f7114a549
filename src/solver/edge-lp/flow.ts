import type { Support } from './support';

const NO_CAPACITY = 1e-9;
const NOWHERE = -1;

/** Maximum flows by shortest augmenting paths. Each adds to the flow that is there already. */
export class Flow {
  readonly sinks: Uint8Array;
  /** The first `reachedCount` are the source's side of the last minimum cut, the source first. */
  readonly reached: Int32Array;
  reachedCount = 0;
  private readonly residual: Float64Array;
  private readonly arrivedBy: Int32Array;
  private readonly seenIn: Int32Array;
  private search = 0;

  constructor(private readonly graph: Support) {
    this.residual = graph.weights.slice();
    this.sinks = new Uint8Array(graph.vertices);
    this.reached = new Int32Array(graph.vertices);
    this.arrivedBy = new Int32Array(graph.vertices);
    this.seenIn = new Int32Array(graph.vertices);
  }

  clear(): void {
    this.residual.set(this.graph.weights);
  }

  /** How much gets from `source` to the sinks. It stops at `enough`, and then has found no cut. */
  send(source: number, enough = Infinity): number {
    const { residual, arrivedBy } = this;
    const { heads, twins } = this.graph;
    let total = 0;
    while (total < enough) {
      const sink = this.findPath(source);
      if (sink === NOWHERE) break;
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

  reaches(vertex: number): boolean {
    return this.seenIn[vertex] === this.search;
  }

  private findPath(source: number): number {
    const { residual, reached, arrivedBy, seenIn, sinks } = this;
    const { starts, heads } = this.graph;
    const search = ++this.search;
    reached[0] = source;
    seenIn[source] = search;
    let end = 1;
    for (let next = 0; next < end; next++) {
      for (let arc = starts[reached[next]]; arc < starts[reached[next] + 1]; arc++) {
        const head = heads[arc];
        if (seenIn[head] === search || residual[arc] <= NO_CAPACITY) continue;
        seenIn[head] = search;
        arrivedBy[head] = arc;
        if (sinks[head]) return head;
        reached[end++] = head;
      }
    }
    this.reachedCount = end;
    return NOWHERE;
  }
}
