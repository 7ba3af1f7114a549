import { NEARLY_WHOLE, Support } from '#solver/edge-lp/support';

/** A smaller graph, each of whose vertices stands for a group of the original's. */
export class Shrunk {
  constructor(
    readonly graph: Support,
    readonly groups: readonly (readonly number[])[],
  ) {}

  static whole(graph: Support): Shrunk {
    return new Shrunk(
      graph,
      Array.from({ length: graph.vertices }, (_, vertex) => [vertex]),
    );
  }

  expanded(set: readonly number[]): number[] {
    const members: number[] = [];
    for (let index = 0; index < set.length; index++) {
      const group = this.groups[set[index]];
      for (let at = 0; at < group.length; at++) members.push(group[at]);
    }
    return members;
  }

  /** Makes one vertex of each of these disjoint sets. Parallel edges add up. */
  merging(sets: readonly (readonly number[])[]): Shrunk {
    const { vertices, starts, heads, weights } = this.graph;
    const partOf = new Int32Array(vertices).fill(-1);
    const groups = sets.map((set, part): readonly number[] => {
      for (let index = 0; index < set.length; index++) partOf[set[index]] = part;
      return this.expanded(set);
    });
    for (let vertex = 0; vertex < vertices; vertex++)
      if (partOf[vertex] < 0) partOf[vertex] = groups.push(this.groups[vertex]) - 1;

    const edges: { one: number; other: number; weight: number }[] = [];
    const latest = new Int32Array(groups.length).fill(-1);
    const join = (vertex: number): void => {
      const one = partOf[vertex];
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        const other = partOf[heads[arc]];
        if (other <= one) continue;
        if (latest[other] >= 0 && edges[latest[other]].one === one)
          edges[latest[other]].weight += weights[arc];
        else latest[other] = edges.push({ one, other, weight: weights[arc] }) - 1;
      }
    };
    for (const set of sets) set.forEach(join);
    for (let vertex = 0; vertex < vertices; vertex++)
      if (partOf[vertex] >= sets.length) join(vertex);
    return new Shrunk(new Support(groups.length, edges), groups);
  }

  /** Each path of whole edges becomes one edge, which loses no blossom. */
  shortened(): Shrunk {
    return this.merging(this.paths().map((path) => path.slice(1)));
  }

  /**
   * Padberg and Rinaldi's rule: the ends of an edge with x = 1 become one vertex if a third vertex
   * has 1 to the two together. If x breaks a cut of any kind here, it still breaks one afterwards.
   */
  safely(): Shrunk {
    let shrunk = this.shortened();
    for (let pairs = shrunk.safePairs(); pairs.length > 0; pairs = shrunk.safePairs())
      shrunk = shrunk.merging(pairs);
    return shrunk;
  }

  private safePairs(): number[][] {
    const { vertices, starts, heads, weights, edges } = this.graph;
    const busy = this.unevenVertices();
    const toOne = new Float64Array(vertices);
    const pairs: number[][] = [];
    for (const { one, other, weight } of vertices > 4 ? edges : []) {
      if (!isOne(weight) || busy[one] || busy[other]) continue;
      let third = -1;
      for (let arc = starts[one]; arc < starts[one + 1]; arc++) {
        toOne[heads[arc]] = weights[arc];
        if (heads[arc] !== other && isOne(weights[arc]) && busy[heads[arc]] !== MERGED)
          third = heads[arc];
      }
      for (let arc = starts[other]; arc < starts[other + 1]; arc++) {
        const head = heads[arc];
        if (head !== one && isOne(toOne[head] + weights[arc]) && busy[head] !== MERGED)
          third = head;
      }
      for (let arc = starts[one]; arc < starts[one + 1]; arc++) toOne[heads[arc]] = 0;
      if (third < 0) continue;
      busy[one] = busy[other] = MERGED;
      pairs.push([one, other]);
    }
    return pairs;
  }

  /** The paths of edges that weigh 1, through vertices of degree 2. Cycles of them are left out. */
  paths(): number[][] {
    const { vertices, starts, heads, weights } = this.graph;
    const seen = this.unevenVertices();
    const onward = (vertex: number, skipped: number): number => {
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++)
        if (weights[arc] >= 1 - NEARLY_WHOLE && !seen[heads[arc]] && heads[arc] !== skipped)
          return heads[arc];
      return -1;
    };
    const paths: number[][] = [];
    for (let end = 0; end < vertices; end++) {
      const next = seen[end] ? -1 : onward(end, -1);
      if (next < 0 || onward(end, next) >= 0) continue;
      const path: number[] = [];
      for (let vertex = end; vertex >= 0; vertex = onward(vertex, -1)) {
        seen[vertex] = 1;
        path.push(vertex);
      }
      paths.push(path);
    }
    return paths;
  }

  /** 1 for each vertex whose degree is not 2. */
  private unevenVertices(): Uint8Array {
    const uneven = new Uint8Array(this.graph.vertices);
    for (let vertex = 0; vertex < uneven.length; vertex++)
      if (Math.abs(this.graph.degree(vertex) - 2) > 10 * NEARLY_WHOLE) uneven[vertex] = 1;
    return uneven;
  }
}

const MERGED = 2;

function isOne(weight: number): boolean {
  return Math.abs(weight - 1) <= NEARLY_WHOLE;
}
