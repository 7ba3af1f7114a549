/**
 * The plain deductions, on lists of edges: a vertex with two forced edges loses its others, a
 * vertex with two edges left keeps both, and a forced path may not close before it is a tour.
 */
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { singletons } from './disjoint-sets';
import { edgeBetween, NONE, type Graph } from './graph';

export type DeductionRule = 'two-forced' | 'two-left' | 'early-closer';
export type Contradiction = 'three-forced' | 'too-few' | 'short-cycle';

export interface Deduced {
  /** The first deduction made, if any was. */
  readonly first?: { readonly rule: DeductionRule; readonly vertex: number; readonly edge: number };
  /** Why no tour is left, if none is. */
  readonly contradiction?: { readonly cause: Contradiction; readonly vertex: number };
}

/** Changes `states` in place until nothing more follows. */
export function deduce(graph: Graph, states: Uint8Array): Deduced {
  const deducer = new Deducer(graph, states);
  deducer.run();
  return { first: deducer.first, contradiction: deducer.contradiction };
}

class Deducer {
  first: Deduced['first'];
  contradiction: Deduced['contradiction'];
  private readonly forced: Int32Array;
  private readonly free: Int32Array;
  /** For each end of a forced path: its other end, and how many edges it has. */
  private readonly farEnd: Int32Array;
  private readonly pathEdges: Int32Array;
  private readonly pending: number[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly states: Uint8Array,
  ) {
    this.forced = new Int32Array(graph.vertices);
    this.free = new Int32Array(graph.vertices);
    this.farEnd = singletons(graph.vertices);
    this.pathEdges = new Int32Array(graph.vertices);
  }

  run(): void {
    const { states, free, pending } = this;
    const { from, to, vertices } = this.graph;
    for (let edge = 0; edge < states.length; edge++) {
      if (states[edge] === FORCED) this.extendPath(edge);
      if (states[edge] !== FREE) continue;
      free[from[edge]]++;
      free[to[edge]]++;
    }
    pending.length = 0;
    // Full vertices go first, since theirs is the deduction that a watcher most needs explained.
    for (let vertex = 0; vertex < vertices; vertex++)
      if (this.forced[vertex] === 2 && free[vertex] > 0) pending.push(vertex);
    for (let vertex = 0; vertex < vertices; vertex++) pending.push(vertex);
    for (let index = 0; index < pending.length && !this.contradiction; index++)
      this.settle(pending[index]);
  }

  private settle(vertex: number): void {
    const { first, incident, vertices } = this.graph;
    const forced = this.forced[vertex];
    const free = this.free[vertex];
    if (forced + free < 2) {
      this.contradiction ??= { cause: 'too-few', vertex };
    } else if (free > 0 && (forced === 2 || forced + free === 2)) {
      const rule = forced === 2 ? 'two-forced' : 'two-left';
      for (let place = first[vertex]; place < first[vertex + 1]; place++)
        this.fix(incident[place], rule, vertex);
    } else if (
      forced === 1 &&
      this.pathEdges[vertex] > 1 &&
      this.pathEdges[vertex] < vertices - 1
    ) {
      const closer = edgeBetween(this.graph, vertex, this.farEnd[vertex]);
      if (closer !== NONE) this.fix(closer, 'early-closer', vertex);
    }
  }

  private fix(edge: number, rule: DeductionRule, vertex: number): void {
    if (this.states[edge] !== FREE || this.contradiction) return;
    const { from, to } = this.graph;
    this.first ??= { rule, vertex, edge };
    this.states[edge] = rule === 'two-left' ? FORCED : FORBIDDEN;
    this.free[from[edge]]--;
    this.free[to[edge]]--;
    this.pending.push(from[edge], to[edge]);
    if (rule === 'two-left') this.extendPath(edge);
  }

  private extendPath(edge: number): void {
    const { forced, farEnd, pathEdges } = this;
    const one = this.graph.from[edge];
    const other = this.graph.to[edge];
    if (++forced[one] > 2 || ++forced[other] > 2) {
      this.contradiction ??= { cause: 'three-forced', vertex: forced[one] > 2 ? one : other };
    } else if (farEnd[one] !== other) {
      const start = farEnd[one];
      const end = farEnd[other];
      pathEdges[start] = pathEdges[end] = pathEdges[one] + pathEdges[other] + 1;
      farEnd[start] = end;
      farEnd[end] = start;
      this.pending.push(start);
    } else if (pathEdges[one] < this.graph.vertices - 1) {
      this.contradiction ??= { cause: 'short-cycle', vertex: one };
    }
  }
}
