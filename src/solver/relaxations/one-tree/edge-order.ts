import type { Graph } from './graph';

/** Insertion gives way to merging once it has made this many moves an edge. */
const MOST_MOVES = 12;

/**
 * Edges by rising weight. One step of an ascent barely disturbs the order, so it is mended by
 * insertion in nearly linear time (Balas and Toth's case for Kruskal's algorithm). Ties keep their order.
 */
export class EdgeOrder {
  private weights: Float64Array;
  private spare?: { edges: Int32Array; weights: Float64Array };

  constructor(
    private readonly graph: Graph,
    public edges: Int32Array,
  ) {
    this.weights = new Float64Array(edges.length);
  }

  sort(multipliers: Float64Array): Int32Array {
    const { edges, weights } = this;
    const { from, to, cost } = this.graph;
    let movesLeft = MOST_MOVES * edges.length;
    for (let index = 0; index < edges.length; index++) {
      const edge = edges[index];
      const weight = cost[edge] + multipliers[from[edge]] + multipliers[to[edge]];
      let place = index;
      if (movesLeft > 0) {
        for (; place > 0 && weights[place - 1] > weight; place--) {
          weights[place] = weights[place - 1];
          edges[place] = edges[place - 1];
        }
        movesLeft -= index - place;
      }
      weights[place] = weight;
      edges[place] = edge;
    }
    if (movesLeft <= 0) for (let runs = 2; runs > 1;) runs = this.mergeRuns();
    return this.edges;
  }

  /** Merges neighbouring rising runs in pairs, and returns how many that leaves. */
  private mergeRuns(): number {
    const { edges, weights } = this;
    const count = edges.length;
    const merged = this.spare ?? { edges: new Int32Array(count), weights: new Float64Array(count) };
    let runs = 0;
    for (let start = 0; start < count; runs++) {
      const middle = endOfRun(weights, start);
      const end = endOfRun(weights, middle);
      for (let left = start, right = middle; start < end; start++) {
        const fromLeft = right === end || (left < middle && weights[left] <= weights[right]);
        const taken = fromLeft ? left++ : right++;
        merged.edges[start] = edges[taken];
        merged.weights[start] = weights[taken];
      }
    }
    [this.edges, merged.edges] = [merged.edges, edges];
    [this.weights, merged.weights] = [merged.weights, weights];
    this.spare = merged;
    return runs;
  }
}

function endOfRun(weights: Float64Array, start: number): number {
  let end = Math.min(start + 1, weights.length);
  while (end < weights.length && weights[end - 1] <= weights[end]) end++;
  return end;
}
