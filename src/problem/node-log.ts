/**
 * The record of a search, from which any moment of it can be replayed. It lives in this lowest
 * layer because the page keeps a copy, fed by increments, and may not import the solver.
 *
 * A run is a sequence of visits. Visit 0 finds the first tour; each later one works on one node.
 * Under version 1 a node has one visit. Under version 2 it is bounded in one, and expanded in
 * another. Rows never change once written, so the tree at any earlier visit can be read off.
 */
import { Table, type Columns, type Row } from './table';

/** What a visit left its node as. `OPEN` is bounded and waiting; visit 0 is `OPEN` too. */
export const OPEN = 0;
export const BRANCHED = 1;
export const PRUNED = 2;
export const INFEASIBLE = 3;
export const TOUR = 4;

/** For a node, edge or visit that does not exist. */
export const NONE = -1;

const NODE = {
  /** Siblings are consecutive, in the branching rule's order. */
  parent: Int32Array,
  depth: Int32Array,
  /** The visit that made it. */
  createdAt: Int32Array,
  /** The bound that it was created with. */
  inherited: Float64Array,
  /** Its decision's counts. Its edges are in a table of their own. */
  forcedCount: Int32Array,
  forbiddenCount: Int32Array,
  /** A digest of every decision from the root down, which names the subproblem on any path. */
  subproblem: Int32Array,
};

const VISIT = {
  node: Int32Array,
  outcome: Uint8Array,
  /** 1 if the node's relaxation was solved in this visit. */
  evaluated: Uint8Array,
  bound: Float64Array,
  /** After this visit: the cost of the best tour, and the least bound of any open node. */
  bestCost: Float64Array,
  lowerBound: Float64Array,
  iterations: Int32Array,
  /** `NONE` for a closed node. */
  edgesLeft: Int32Array,
  firstChild: Int32Array,
  childCount: Int32Array,
};

/** `waited` counts from a node's first visit to its last, so it is 0 for most, and takes little room. */
const PROGRESS = { firstVisit: Int32Array, waited: Int32Array };
/** Node by node: the edges that its decision forces, then those that it forbids. */
const DECIDED = { edge: Int32Array };
/** Where a node's edges start is noted for one node in this many, and counted from there. */
const STRIDE = 32;

export type NodeRow = Row<typeof NODE>;
export type VisitRow = Row<typeof VISIT>;

export interface LogIncrement {
  readonly nodes: Columns<typeof NODE>;
  readonly visits: Columns<typeof VISIT>;
  readonly decided: Columns<typeof DECIDED>;
}

export class NodeLog {
  readonly nodes = new Table(NODE);
  readonly visits = new Table(VISIT);
  /** The visits that found a better tour. */
  readonly improvements: number[] = [];
  private readonly progress = new Table(PROGRESS);
  private readonly decided = new Table(DECIDED);
  private readonly edgeStarts = [0];

  get bytes(): number {
    return this.nodes.bytes + this.visits.bytes + this.progress.bytes + this.decided.bytes;
  }

  addNode(row: NodeRow, forced: readonly number[], forbidden: readonly number[]): number {
    this.progress.append({ firstVisit: NONE, waited: 0 });
    for (const edge of forced) this.decided.append({ edge });
    for (const edge of forbidden) this.decided.append({ edge });
    return this.nodes.append(row);
  }

  addVisit(row: VisitRow): void {
    this.index(this.visits.append(row));
  }

  /** The rows that a copy holding this many nodes and visits lacks. */
  since(nodes: number, visits: number): LogIncrement {
    return {
      nodes: this.nodes.slice(nodes),
      visits: this.visits.slice(visits),
      decided: this.decided.slice(this.firstEdge(nodes)),
    };
  }

  extend(increment: LogIncrement): void {
    const known = this.visits.length;
    const unvisited = new Int32Array(increment.nodes.parent.length).fill(NONE);
    this.nodes.extend(increment.nodes);
    this.progress.extend({
      firstVisit: unvisited,
      waited: new Int8Array(unvisited.length),
    });
    this.decided.extend(increment.decided);
    this.visits.extend(increment.visits);
    for (let visit = known; visit < this.visits.length; visit++) this.index(visit);
  }

  /** The edges that the branch to `node` forces and forbids. */
  decision(node: number): { forced: Int32Array; forbidden: Int32Array } {
    const { forcedCount, forbiddenCount } = this.nodes.columns;
    const start = this.firstEdge(node);
    const edges = (first: number, length: number): Int32Array =>
      Int32Array.from({ length }, (_, at) => this.decided.columns.edge[first + at]);
    return {
      forced: edges(start, forcedCount[node]),
      forbidden: edges(start + forcedCount[node], forbiddenCount[node]),
    };
  }

  firstVisit(node: number): number {
    return this.progress.columns.firstVisit[node];
  }

  /** The latest of the first `done` visits that worked on `node`, or `NONE`. */
  lastVisit(node: number, done: number = this.visits.length): number {
    const { firstVisit, waited } = this.progress.columns;
    const last = firstVisit[node] + waited[node];
    if (last < done) return last;
    return firstVisit[node] < done ? firstVisit[node] : NONE;
  }

  /** What `node` was after the first `done` visits. */
  outcome(node: number, done?: number): number {
    const visit = this.lastVisit(node, done);
    return visit === NONE ? OPEN : this.visits.columns.outcome[visit];
  }

  bound(node: number, done?: number): number {
    const visit = this.lastVisit(node, done);
    return visit === NONE ? this.nodes.columns.inherited[node] : this.visits.columns.bound[visit];
  }

  /** How many nodes existed after the first `done` visits: they are numbered in that order. */
  nodeCount(done: number): number {
    const { createdAt } = this.nodes.columns;
    let low = 0;
    for (let high = this.nodes.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (createdAt[middle] < done) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  bestCostBefore(visit: number): number {
    return visit > 0 ? this.visits.columns.bestCost[visit - 1] : Infinity;
  }

  /** Whether `node` exists, and is not the subproblem that `expected` has under its number. */
  differsFrom(node: number, expected: Readonly<Record<number, number>> = {}): boolean {
    const known = node in expected && node < this.nodes.length;
    return known && expected[node] !== this.nodes.columns.subproblem[node];
  }

  /** From the root down to `node`. */
  path(node: number): number[] {
    const path: number[] = [];
    for (let at = node; at !== NONE; at = this.nodes.columns.parent[at]) path.push(at);
    return path.reverse();
  }

  /** The place in `decided` of the edges of `node`, which may be the next to be made. */
  private firstEdge(node: number): number {
    const { forcedCount, forbiddenCount } = this.nodes.columns;
    const { edgeStarts } = this;
    const noted = Math.min(Math.floor(node / STRIDE), edgeStarts.length - 1);
    let place = edgeStarts[noted];
    for (let before = noted * STRIDE; before < node; before++) {
      place += forcedCount[before] + forbiddenCount[before];
      if (before + 1 === edgeStarts.length * STRIDE) edgeStarts.push(place);
    }
    return place;
  }

  private index(visit: number): void {
    const { node: nodes, bestCost } = this.visits.columns;
    if (bestCost[visit] < this.bestCostBefore(visit)) this.improvements.push(visit);
    const node = nodes[visit];
    if (node === NONE) return;
    if (this.firstVisit(node) === NONE) this.progress.set('firstVisit', node, visit);
    else this.progress.set('waited', node, visit - this.firstVisit(node));
  }
}
