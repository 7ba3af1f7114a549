/**
 * The undirected graph in which every tour is a cycle through all the vertices. For a proof about
 * arcs, city i is a departure i and an arrival n + i, joined by a link that every tour uses and that
 * costs nothing; the arc i→j joins departure i to arrival j. So one set of rules serves both kinds.
 *
 * An edge is numbered `from * n + to`, from its lower city unless it is an arc. Links are the diagonal.
 */
import { Flaw, type Instance, type Pair } from './proof';

export const NO_EDGE = -1;

export function isSymmetric({ size, costs }: Instance): boolean {
  for (let from = 0; from < size; from++)
    for (let to = 0; to < from; to++)
      if (costs[from * size + to] !== costs[to * size + from]) return false;
  return true;
}

export class Graph {
  readonly size: number;
  readonly vertices: number;
  /** The edges that exist, in rising order. */
  readonly edges: number[] = [];
  /** No tour costs more than this. */
  readonly ceiling: bigint;

  constructor(
    private readonly instance: Instance,
    readonly directed: boolean,
  ) {
    const { size, costs } = instance;
    this.size = size;
    this.vertices = directed ? 2 * size : size;
    let dearest = 0;
    for (let from = 0; from < size; from++) {
      for (let to = directed ? 0 : from + 1; to < size; to++) {
        const cost = from === to ? 0 : costs[from * size + to];
        if (cost === Infinity) continue;
        this.edges.push(from * size + to);
        if (cost > dearest) dearest = cost;
      }
    }
    this.ceiling = BigInt(size) * BigInt(dearest);
  }

  tail(edge: number): number {
    return (edge - (edge % this.size)) / this.size;
  }

  head(edge: number): number {
    return (edge % this.size) + this.vertices - this.size;
  }

  isLink(edge: number): boolean {
    return edge % (this.size + 1) === 0;
  }

  cost(edge: number): bigint {
    return this.isLink(edge) ? 0n : BigInt(this.instance.costs[edge]);
  }

  /** The number that an edge between two vertices has, if there can be one. */
  between(one: number, other: number): number {
    const [low, high] = one < other ? [one, other] : [other, one];
    const to = high - (this.vertices - this.size);
    return low === high || low >= this.size || to < 0 ? NO_EDGE : low * this.size + to;
  }

  /** The edge that a proof names by two cities. */
  named([from, to]: Pair): number {
    if (from === to || Math.min(from, to) < 1 || Math.max(from, to) > this.size)
      throw new Flaw(`there is no edge from city ${from} to city ${to}`);
    return this.between(from - 1, to - 1 + this.vertices - this.size);
  }
}
