import type { Support } from '#solver/edge-lp/support';
import { Labels, NOWHERE } from './labels';

export interface OddCycle {
  readonly weight: number;
  /** In rising order. */
  readonly edges: readonly number[];
}

/**
 * Light cycles with an odd number of odd edges. Each vertex v has two copies, 2v and 2v + 1, and an
 * odd edge changes copies. A path between the two copies of a vertex is such a cycle.
 */
export class OddCycles {
  private readonly labels: Labels;

  /** The edges from `firstOdd` on are the odd ones. */
  constructor(
    private readonly graph: Support,
    private readonly firstOdd: number,
  ) {
    this.labels = new Labels(2 * graph.vertices);
  }

  /** For each odd edge from `source` to a later vertex, the lightest through it, if under `limit`. */
  from(source: number, limit: number): OddCycle[] {
    const { starts, heads, weights, edgeOf, edges: links } = this.graph;
    const arcs: number[] = [];
    for (let arc = starts[source]; arc < starts[source + 1]; arc++)
      if (edgeOf[arc] >= this.firstOdd && heads[arc] > source) arcs.push(arc);
    if (arcs.length === 0) return [];
    arcs.sort((one, other) => weights[one] - weights[other]);
    this.measure(source, limit, arcs);
    return arcs
      .filter((arc) => this.labels.distance[2 * heads[arc]] + weights[arc] < limit)
      .map((arc) => {
        const walk = [edgeOf[arc]];
        this.walkBack(2 * heads[arc], walk);
        // The way out to a cycle is also the way back.
        const edges = walk
          .sort((one, other) => one - other)
          .filter((edge, index) => edge !== walk[index - 1] && edge !== walk[index + 1]);
        return { weight: edges.reduce((sum, edge) => sum + links[edge].weight, 0), edges };
      });
  }

  /** It stops once no arc of `closing` can close a lighter cycle. */
  private measure(source: number, limit: number, closing: readonly number[]): void {
    const { labels, firstOdd } = this;
    const { starts, heads, weights, edgeOf } = this.graph;
    const { distance } = labels;
    labels.start(2 * source);
    let open = 0;
    let radius = limit;
    for (let copy = labels.take(); copy !== NOWHERE; copy = labels.take()) {
      for (; open < closing.length; open++) {
        radius = limit - weights[closing[open]];
        if (distance[copy] < Math.min(radius, distance[2 * heads[closing[open]]])) break;
      }
      if (open === closing.length) return;
      for (let arc = starts[copy >> 1]; arc < starts[(copy >> 1) + 1]; arc++) {
        const length = distance[copy] + weights[arc];
        const head = 2 * heads[arc] + ((copy & 1) ^ (edgeOf[arc] >= firstOdd ? 1 : 0));
        // A vertex is entered once, or every path would take in the lightest odd cycle on its way.
        if (length < radius && length < distance[head] && !this.passes(copy, head ^ 1))
          labels.lower(head, length, arc);
      }
    }
  }

  private passes(end: number, wanted: number): boolean {
    const { distance, arrivedBy } = this.labels;
    const { heads, twins, edgeOf } = this.graph;
    for (let copy = end; distance[copy] >= distance[wanted];) {
      const arc = arrivedBy[copy];
      if (copy === wanted || arc === NOWHERE) return copy === wanted;
      copy = 2 * heads[twins[arc]] + ((copy & 1) ^ (edgeOf[arc] >= this.firstOdd ? 1 : 0));
    }
    return false;
  }

  private walkBack(from: number, walk: number[]): void {
    const { heads, twins, edgeOf } = this.graph;
    for (
      let copy = from, arc = this.labels.arrivedBy[copy];
      arc !== NOWHERE;
      arc = this.labels.arrivedBy[copy]
    ) {
      walk.push(edgeOf[arc]);
      copy = 2 * heads[twins[arc]] + ((copy & 1) ^ (edgeOf[arc] >= this.firstOdd ? 1 : 0));
    }
  }
}
