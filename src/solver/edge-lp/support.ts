/** A value of x within this of 0 or 1 counts as whole. No bound depends on it. */
export const NEARLY_WHOLE = 1e-6;

export function isFractional(value: number): boolean {
  return value > NEARLY_WHOLE && value < 1 - NEARLY_WHOLE;
}

export interface WeightedEdge {
  readonly one: number;
  readonly other: number;
  readonly weight: number;
}

/** A weighted graph, such as the edges with x > 0. The arcs at v are `starts[v]` … `starts[v + 1] − 1`. */
export class Support {
  readonly starts: Int32Array;
  readonly heads: Int32Array;
  readonly weights: Float64Array;
  /** Each arc's reverse. */
  readonly twins: Int32Array;
  /** Each arc's place in `edges`. */
  readonly edgeOf: Int32Array;
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(
    readonly vertices: number,
    readonly edges: readonly WeightedEdge[],
  ) {
    const starts = (this.starts = new Int32Array(vertices + 1));
    for (let edge = 0; edge < edges.length; edge++) {
      starts[edges[edge].one + 1]++;
      starts[edges[edge].other + 1]++;
    }
    for (let vertex = 0; vertex < vertices; vertex++) starts[vertex + 1] += starts[vertex];
    this.heads = new Int32Array(2 * edges.length);
    this.twins = new Int32Array(2 * edges.length);
    this.edgeOf = new Int32Array(2 * edges.length);
    this.weights = new Float64Array(2 * edges.length);
    this.marks = new Int32Array(vertices);
    const next = starts.slice();
    for (let edge = 0; edge < edges.length; edge++) {
      const { one, other, weight } = edges[edge];
      const out = next[one]++;
      const back = next[other]++;
      this.heads[out] = other;
      this.heads[back] = one;
      this.twins[out] = back;
      this.twins[back] = out;
      this.edgeOf[out] = this.edgeOf[back] = edge;
      this.weights[out] = this.weights[back] = weight;
    }
  }

  degree(vertex: number): number {
    let sum = 0;
    for (let arc = this.starts[vertex]; arc < this.starts[vertex + 1]; arc++)
      sum += this.weights[arc];
    return sum;
  }

  /** x(δ(S)): the weight of the edges with one end in `set`. */
  crossing(set: readonly number[]): number {
    const { starts, heads, weights, marks } = this;
    const mark = this.marked(set);
    let sum = 0;
    for (let index = 0; index < set.length; index++) {
      const vertex = set[index];
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++)
        if (marks[heads[arc]] !== mark) sum += weights[arc];
    }
    return sum;
  }

  /** Adds to `found` the edges from `part` to `rest`. */
  between(part: readonly number[], rest: readonly number[], found: number[]): void {
    const { starts, heads, edgeOf, marks } = this;
    const mark = this.marked(rest);
    for (let index = 0; index < part.length; index++) {
      for (let arc = starts[part[index]]; arc < starts[part[index] + 1]; arc++)
        if (marks[heads[arc]] === mark) found.push(edgeOf[arc]);
    }
  }

  /** For each of `edges`, 1 if it has one end in `set`, and else 0. */
  across(set: readonly number[], edges: readonly number[]): number[] {
    const mark = this.marked(set);
    const inside = (vertex: number): boolean => this.marks[vertex] === mark;
    return edges.map((edge) =>
      Number(inside(this.edges[edge].one) !== inside(this.edges[edge].other)),
    );
  }

  private marked(set: readonly number[]): number {
    const mark = ++this.mark;
    for (let index = 0; index < set.length; index++) this.marks[set[index]] = mark;
    return mark;
  }

  /** Depth first, so a cycle's vertices come in their order round it. */
  components(): number[][] {
    const seen = new Uint8Array(this.vertices);
    const components: number[][] = [];
    for (let root = 0; root < this.vertices; root++) {
      if (seen[root]) continue;
      const component: number[] = [];
      const stack = [root];
      for (let vertex = stack.pop(); vertex !== undefined; vertex = stack.pop()) {
        if (seen[vertex]) continue;
        seen[vertex] = 1;
        component.push(vertex);
        for (let arc = this.starts[vertex]; arc < this.starts[vertex + 1]; arc++)
          stack.push(this.heads[arc]);
      }
      components.push(component);
    }
    return components;
  }
}
