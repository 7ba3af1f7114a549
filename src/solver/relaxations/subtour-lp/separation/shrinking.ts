import { NEARLY_WHOLE, Support, type WeightedEdge } from '#solver/edge-lp/support';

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
    for (const vertex of set) for (const member of this.groups[vertex]) members.push(member);
    return members;
  }

  /** Makes one vertex of each of these disjoint sets. Parallel edges add up. */
  merging(sets: readonly (readonly number[])[]): Shrunk {
    const { vertices, starts, heads, weights } = this.graph;
    const parts = [...sets];
    const partOf = new Int32Array(vertices).fill(-1);
    sets.forEach((set, part) => set.forEach((vertex) => (partOf[vertex] = part)));
    for (let vertex = 0; vertex < vertices; vertex++)
      if (partOf[vertex] < 0) partOf[vertex] = parts.push([vertex]) - 1;

    const edges: WeightedEdge[] = [];
    const sums = new Float64Array(parts.length);
    parts.forEach((set, one) => {
      const neighbours: number[] = [];
      for (const vertex of set) {
        for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
          const other = partOf[heads[arc]];
          if (other <= one) continue;
          if (sums[other] === 0) neighbours.push(other);
          sums[other] += weights[arc];
        }
      }
      for (const other of neighbours) {
        edges.push({ one, other, weight: sums[other] });
        sums[other] = 0;
      }
    });
    const groups = parts.map((set) => this.expanded(set));
    return new Shrunk(new Support(parts.length, edges), groups);
  }

  /** The paths of edges that weigh 1 or more, each from end to end. Cycles of them are left out. */
  paths(): number[][] {
    const { vertices, starts, heads, weights } = this.graph;
    const seen = new Uint8Array(vertices);
    const onward = (vertex: number): number[] => {
      const found: number[] = [];
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++)
        if (weights[arc] >= 1 - NEARLY_WHOLE && !seen[heads[arc]]) found.push(heads[arc]);
      return found;
    };
    const paths: number[][] = [];
    for (let end = 0; end < vertices; end++) {
      if (seen[end] || onward(end).length !== 1) continue;
      const path: number[] = [];
      for (let vertex = end; vertex !== undefined; vertex = onward(vertex)[0]) {
        seen[vertex] = 1;
        path.push(vertex);
      }
      paths.push(path);
    }
    return paths;
  }
}
