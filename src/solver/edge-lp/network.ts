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
  private spare = new Float64Array(0);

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

  /** Room for a number an edge, which at a thousand cities is too large to make anew in each round. */
  scratch(length: number): Float64Array {
    if (this.spare.length < length) this.spare = new Float64Array(length);
    return this.spare.subarray(0, length);
  }

  /** Every edge that is not forbidden, in order of ID. It is sought `among` these, if any are given. */
  allowed(states: EdgeStates, among?: Int32Array): Int32Array {
    const { size, directed } = this;
    const edges = new Int32Array(
      among?.length ?? (directed ? size * size : (size * (size - 1)) / 2),
    );
    let count = 0;
    for (let index = 0; among && index < among.length; index++)
      if (states[among[index]] !== FORBIDDEN || this.isLink(among[index]))
        edges[count++] = among[index];
    for (let from = 0; !among && from < size; from++)
      count = this.listRow(states, from, edges, count);
    return edges.subarray(0, count);
  }

  private listRow(states: EdgeStates, from: number, edges: Int32Array, listed: number): number {
    const { size, directed } = this;
    let count = listed;
    for (let to = directed ? 0 : from + 1; to < size; to++)
      if (from === to || states[from * size + to] !== FORBIDDEN) edges[count++] = from * size + to;
    return count;
  }

  /** The forced edges, links among them, in order of ID. */
  forced(states: EdgeStates): EdgeId[] {
    const { size, directed } = this;
    const edges = directed ? Array.from({ length: size }, (_, city) => city * (size + 1)) : [];
    for (let edge = states.indexOf(FORCED); edge >= 0; edge = states.indexOf(FORCED, edge + 1))
      if (directed || this.tail(edge) < this.head(edge)) edges.push(edge);
    return edges.sort((one, other) => one - other);
  }

  /** The `count` cheapest allowed edges at each vertex. Ties go round the cities, and so spread evenly. */
  nearest(states: EdgeStates, count: number): EdgeId[] {
    const edges: EdgeId[] = [];
    for (let vertex = 0; vertex < this.vertices; vertex++)
      edges.push(...this.nearestTo(vertex, states, count));
    return edges;
  }

  private nearestTo(vertex: number, states: EdgeStates, count: number): EdgeId[] {
    const { size, directed } = this;
    const { costs } = this.problem;
    const city = vertex % size;
    const best: EdgeId[] = [];
    let dearest = Infinity;
    for (let offset = 1; offset < size; offset++) {
      const other = city + offset < size ? city + offset : city + offset - size;
      const cell = vertex < size ? city * size + other : other * size + city;
      if (costs[cell] >= dearest || states[cell] === FORBIDDEN) continue;
      let place = Math.min(best.length, count - 1);
      for (; place > 0 && costs[best[place - 1]] > costs[cell]; place--)
        best[place] = best[place - 1];
      best[place] = directed || city < other ? cell : other * size + city;
      if (best.length === count) dearest = costs[best[count - 1]];
    }
    return best;
  }
}
