import { FORBIDDEN, FORCED } from '#problem/edges';
import { NONE, type Subgraph } from './graph';
import type { SpanningTree } from './spanning-tree';

export function firstVertex(special: number): number {
  return special === 0 ? 1 : 0;
}

/**
 * Prim (1957): grow one tree, always by the lightest edge that leaves it. A forced edge counts as
 * lighter than any other. The vertices next to the tree wait in a binary heap.
 */
export class Prim implements SpanningTree {
  /** For each vertex outside the tree: its lightest edge into the tree, and that edge's weight. */
  private readonly nearest: Int32Array;
  private readonly distance: Float64Array;
  private readonly heap: Int32Array;
  private readonly places: Int32Array;

  constructor(
    private readonly subgraph: Subgraph,
    private readonly special: number,
  ) {
    const { vertices } = subgraph.graph;
    this.nearest = new Int32Array(vertices);
    this.distance = new Float64Array(vertices);
    this.heap = new Int32Array(vertices);
    this.places = new Int32Array(vertices);
  }

  span(multipliers: Float64Array, tree: Int32Array): boolean {
    const { nearest, distance, heap, places } = this;
    const { graph, states } = this.subgraph;
    const { vertices, from, to, cost, first, incident } = graph;
    distance.fill(Infinity);
    places.fill(NONE);
    // No edge can improve on −∞, which shuts out the special vertex and those in the tree.
    distance[this.special] = -Infinity;
    let waiting = 0;
    let vertex = firstVertex(this.special);
    for (let count = 0; count < vertices - 2; count++) {
      distance[vertex] = -Infinity;
      const own = multipliers[vertex];
      for (let place = first[vertex], end = first[vertex + 1]; place < end; place++) {
        const edge = incident[place];
        const state = states[edge];
        if (state === FORBIDDEN) continue;
        const other = from[edge] + to[edge] - vertex;
        const weight = state === FORCED ? -Infinity : cost[edge] + own + multipliers[other];
        if (weight >= distance[other]) continue;
        distance[other] = weight;
        nearest[other] = edge;
        this.lift(other, places[other] === NONE ? waiting++ : places[other]);
      }
      if (waiting === 0) return false;
      vertex = heap[0];
      tree[count] = nearest[vertex];
      this.sink(heap[--waiting], waiting);
    }
    return true;
  }

  private lift(vertex: number, start: number): void {
    const { heap, places, distance } = this;
    let place = start;
    while (place > 0) {
      const parent = heap[(place - 1) >> 1];
      if (distance[parent] <= distance[vertex]) break;
      heap[place] = parent;
      places[parent] = place;
      place = (place - 1) >> 1;
    }
    heap[place] = vertex;
    places[vertex] = place;
  }

  /** Puts `vertex` in the place of the top of a heap of `count`. */
  private sink(vertex: number, count: number): void {
    const { heap, places, distance } = this;
    let place = 0;
    for (let child = 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[vertex]) break;
      heap[place] = heap[child];
      places[heap[child]] = place;
      place = child;
    }
    heap[place] = vertex;
    places[vertex] = place;
  }
}
