/**
 * The undirected graph that the LP lives on. A symmetric problem is its own. In an asymmetric one
 * each city i is split into a departure i and an arrival n + i, joined by a forced link of cost 0,
 * and arc i→j joins departure i to arrival j. Tours of the two correspond, so one set of
 * inequalities serves both. A link has the ID of its city's diagonal cell.
 */
import { FORBIDDEN, FORCED, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { costRange, type CostRange } from '#problem/cost-range';

export class Network {
  readonly size: number;
  readonly directed: boolean;
  readonly vertices: number;
  readonly range: CostRange;
  readonly largestCost: number;
  private readonly arrivals: number;

  constructor(readonly problem: Problem) {
    this.size = problem.size;
    this.directed = !problem.symmetric;
    this.arrivals = this.directed ? this.size : 0;
    this.vertices = this.size + this.arrivals;
    this.range = costRange(problem);
    this.largestCost = Math.max(1, this.range.most, -this.range.least);
  }

  tail(edge: EdgeId): number {
    return (edge / this.size) | 0;
  }

  head(edge: EdgeId): number {
    return (edge % this.size) + this.arrivals;
  }

  isLink(edge: EdgeId): boolean {
    return this.directed && edge % (this.size + 1) === 0;
  }

  cost(edge: EdgeId): number {
    return this.isLink(edge) ? 0 : this.problem.costs[edge];
  }

  state(states: EdgeStates, edge: EdgeId): number {
    return this.isLink(edge) ? FORCED : states[edge];
  }

  /** Every edge that is not forbidden, in order of ID. */
  allowed(states: EdgeStates): Int32Array {
    const { size, directed } = this;
    const edges = new Int32Array(directed ? size * size : (size * (size - 1)) / 2);
    let count = 0;
    for (let from = 0; from < size; from++) {
      for (let to = directed ? 0 : from + 1; to < size; to++) {
        if (from === to || states[from * size + to] !== FORBIDDEN)
          edges[count++] = from * size + to;
      }
    }
    return edges.subarray(0, count);
  }

  /** The `count` cheapest allowed edges at each vertex. Ties go round the cities, and so spread evenly. */
  nearest(states: EdgeStates, count: number): EdgeId[] {
    const { size, directed, problem } = this;
    const edges: EdgeId[] = [];
    for (let vertex = 0; vertex < this.vertices; vertex++) {
      const city = vertex % size;
      const best: EdgeId[] = [];
      for (let offset = 1; offset < size; offset++) {
        const other = (city + offset) % size;
        const leaves = directed ? vertex < size : city < other;
        const edge = leaves ? city * size + other : other * size + city;
        if (states[edge] === FORBIDDEN) continue;
        let place = best.length;
        while (place > 0 && problem.costs[best[place - 1]] > problem.costs[edge]) place--;
        if (place >= count) continue;
        best.splice(place, 0, edge);
        if (best.length > count) best.pop();
      }
      edges.push(...best);
    }
    return edges;
  }
}
