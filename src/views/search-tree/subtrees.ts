import { NONE, OPEN, type NodeLog } from '#problem/node-log';

/** The IDs from `first` up to, but not including, `end`. */
export interface Siblings {
  readonly first: number;
  readonly end: number;
}

export function childrenOf(log: NodeLog, node: number, done: number): Siblings {
  const visit = log.lastVisit(node, done);
  if (visit === NONE) return { first: 0, end: 0 };
  const { firstChild, childCount } = log.visits.columns;
  return { first: firstChild[visit], end: firstChild[visit] + childCount[visit] };
}

/** Whether a better tour was found in `node` during the first `done` visits. */
export function foundTour(log: NodeLog, node: number, done: number): boolean {
  const last = log.lastVisit(node, done);
  const { bestCost } = log.visits.columns;
  const improved = (visit: number): boolean => bestCost[visit] < log.bestCostBefore(visit);
  return last !== NONE && (improved(last) || improved(log.firstVisit(node)));
}

/** Totals over the subtree of each node, the node included. */
class Subtrees {
  size = new Int32Array();
  open = new Int32Array();
  /** The levels below the node. */
  height = new Int32Array();
  /** 1 if a better tour was found in it. */
  hasTour = new Uint8Array();
  private stale = new Uint8Array();
  private done = 0;

  constructor(private readonly log: NodeLog) {}

  /** Redoes only the nodes visited in between, and their ancestors. It goes back as well as on. */
  moveTo(done: number): void {
    if (done === this.done) return;
    const { log } = this;
    const [had, count] = [log.nodeCount(this.done), log.nodeCount(done)];
    this.reserve(count);
    const { stale } = this;
    const { parent } = log.nodes.columns;
    const visited = log.visits.columns.node;
    stale.fill(1, had, count);
    const end = Math.max(done, this.done);
    for (let visit = Math.max(1, Math.min(done, this.done)); visit < end; visit++)
      stale[visited[visit]] = 1;
    this.done = done;
    // A child's ID is above its parent's, so one pass downward meets children first.
    for (let node = Math.max(had, count) - 1; node >= 0; node--) {
      if (!stale[node]) continue;
      stale[node] = 0;
      if (node > 0) stale[parent[node]] = 1;
      if (node < count) this.total(node);
    }
  }

  private total(node: number): void {
    const { log, done, size, open, height, hasTour } = this;
    size[node] = 1;
    open[node] = Number(log.outcome(node, done) === OPEN);
    height[node] = 0;
    hasTour[node] = Number(foundTour(log, node, done));
    const { first, end } = childrenOf(log, node, done);
    for (let child = first; child < end; child++) {
      size[node] += size[child];
      open[node] += open[child];
      height[node] = Math.max(height[node], height[child] + 1);
      hasTour[node] |= hasTour[child];
    }
  }

  private reserve(count: number): void {
    if (count <= this.size.length) return;
    const capacity = 4 * count;
    const grown = <Column extends Int32Array | Uint8Array>(old: Column, fresh: Column): Column => {
      fresh.set(old);
      return fresh;
    };
    this.size = grown(this.size, new Int32Array(capacity));
    this.open = grown(this.open, new Int32Array(capacity));
    this.height = grown(this.height, new Int32Array(capacity));
    this.hasTour = grown(this.hasTour, new Uint8Array(capacity));
    this.stale = new Uint8Array(capacity);
  }
}

const known = new WeakMap<NodeLog, Subtrees>();

/** The totals after `done` visits. They hold only until the next call for the same log. */
export function subtreesAt(log: NodeLog, done: number): Omit<Subtrees, 'moveTo'> {
  const subtrees = known.get(log) ?? new Subtrees(log);
  known.set(log, subtrees);
  subtrees.moveTo(Math.min(done, log.visits.length));
  return subtrees;
}
