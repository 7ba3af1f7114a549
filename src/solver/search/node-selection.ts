/** The subproblem selection rules (Balas and Toth, §2 and §4), as orders on the open nodes. */
import TinyQueue from 'tinyqueue';
import type { NodeLog } from '#problem/node-log';
import type { SearchSettings } from './description';

export interface OpenNode {
  readonly id: number;
  /** The visit that made it. Siblings share it. */
  readonly createdAt: number;
  readonly depth: number;
  readonly bound: number;
  /** Its key under the mixed rule: less is better. */
  readonly promise: number;
}

export function openNodeOf(log: NodeLog, id: number, bound: number, promise: number): OpenNode {
  const { createdAt, depth } = log.nodes.columns;
  return { id, createdAt: createdAt[id], depth: depth[id], bound, promise };
}

type Order = (one: OpenNode, other: OpenNode) => number;

/** Safe for infinite keys, which subtraction is not. */
const ascending = (one: number, other: number): number => (one < other ? -1 : one > other ? 1 : 0);

const bestBound: Order = (one, other) =>
  ascending(one.bound, other.bound) || other.depth - one.depth || one.id - other.id;

/** Among the newest siblings: by bound once they have their own, else in the rule's order. */
function depthFirst({ bounding }: SearchSettings): Order {
  return (one, other) =>
    other.createdAt - one.createdAt ||
    (bounding === 'on-creation' ? bestBound(one, other) : one.id - other.id);
}

function orderOf(settings: SearchSettings): Order {
  switch (settings.selection) {
    case 'depth-first':
      return depthFirst(settings);
    case 'best-first':
      return bestBound;
    case 'mixed':
      return (one, other) => ascending(one.promise, other.promise) || bestBound(one, other);
  }
}

/**
 * Balas and Christofides' measure: the rise in bound that removing all the subtours would take, at
 * the rate seen so far. A node that has removed none ranks last.
 */
export function promiseOf(
  node: { bound: number; subtours: number },
  root: { bound: number; subtours: number },
): number {
  const removed = Math.abs(root.subtours - node.subtours);
  return removed === 0 ? Infinity : ((node.bound - root.bound) * (root.subtours - 1)) / removed;
}

/** The mixed rule goes on with a child of the last branching while there is one. */
function preferredChild(settings: SearchSettings, newest: OpenNode[]): OpenNode | undefined {
  return settings.selection === 'mixed' ? newest.sort(depthFirst(settings))[0] : undefined;
}

/** `nodes` in the order in which they would be taken if no more were made. */
export function inSelectionOrder(
  settings: SearchSettings,
  nodes: OpenNode[],
  newestAt: number,
): OpenNode[] {
  const first = preferredChild(
    settings,
    nodes.filter((node) => node.createdAt === newestAt),
  );
  const rest = nodes.filter((node) => node !== first).sort(orderOf(settings));
  return first ? [first, ...rest] : rest;
}

/** The list of active subproblems. */
export class OpenList {
  private members = new Map<number, OpenNode>();
  private byRule: TinyQueue<OpenNode>;
  private byBound = new TinyQueue<OpenNode>([], bestBound);
  private newest: OpenNode[] = [];

  constructor(private readonly settings: SearchSettings) {
    this.byRule = new TinyQueue<OpenNode>([], orderOf(settings));
  }

  get leastBound(): number {
    return this.top(this.byBound)?.bound ?? Infinity;
  }

  has(id: number): boolean {
    return this.members.has(id);
  }

  /** Adds a node, or replaces it once it has a bound of its own. */
  put(node: OpenNode): void {
    this.members.set(node.id, node);
    this.byRule.push(node);
    this.byBound.push(node);
    this.newest.push(node);
  }

  remove(id: number): void {
    this.members.delete(id);
    this.newest = [];
    // The heaps drop removed nodes only as they surface, so sweep now and then.
    if (this.byBound.length + this.byRule.length > 8 * this.members.size + 64) {
      this.byRule = new TinyQueue([...this.members.values()], orderOf(this.settings));
      this.byBound = new TinyQueue([...this.members.values()], bestBound);
      // A map that has reached the old heap keeps its deleted entries from being collected young.
      this.members = new Map(this.members);
    }
  }

  /** Takes out a node that was closed as soon as it was bounded: its siblings stay the newest. */
  drop(id: number): void {
    const { newest } = this;
    this.remove(id);
    this.newest = newest;
  }

  next(): number | undefined {
    const newest = this.newest.filter((node) => this.isCurrent(node));
    return (preferredChild(this.settings, newest) ?? this.top(this.byRule))?.id;
  }

  private isCurrent(node: OpenNode): boolean {
    return this.members.get(node.id) === node;
  }

  private top(heap: TinyQueue<OpenNode>): OpenNode | undefined {
    for (let node = heap.peek(); node && !this.isCurrent(node); node = heap.peek()) heap.pop();
    return heap.peek();
  }
}
