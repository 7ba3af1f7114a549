/** Where the keys lead from a node. Each gives `undefined` where there is nowhere to go. */
import { NONE, type NodeLog } from '#problem/node-log';
import type { Snapshot } from '#worker/protocol';
import { childrenOf } from './subtrees';

export type Move = 'parent' | 'child' | 'previous' | 'next' | 'root' | 'last';

export function neighbour(
  log: NodeLog,
  done: number,
  node: number,
  move: Move,
): number | undefined {
  const parent = log.nodes.columns.parent[node];
  switch (move) {
    case 'root':
      return 0;
    case 'last':
      return Math.max(0, log.visits.columns.node[done - 1]);
    case 'parent':
      return parent === NONE ? undefined : parent;
    case 'child': {
      const { first, end } = childrenOf(log, node, done);
      return first < end ? first : undefined;
    }
    default: {
      const sibling = node + (move === 'next' ? 1 : -1);
      const exists = sibling > 0 && sibling < log.nodeCount(done);
      return exists && log.nodes.columns.parent[sibling] === parent ? sibling : undefined;
    }
  }
}

/** The arrow keys point the way that the tree is drawn. */
export function movesByKey(grows: 'down' | 'right' | 'up'): Readonly<Record<string, Move>> {
  const ends = { Home: 'root', End: 'last' } as const;
  if (grows === 'right')
    return {
      ...ends,
      ArrowLeft: 'parent',
      ArrowRight: 'child',
      ArrowUp: 'previous',
      ArrowDown: 'next',
    };
  const [ArrowUp, ArrowDown]: Move[] = grows === 'down' ? ['parent', 'child'] : ['child', 'parent'];
  return { ...ends, ArrowUp, ArrowDown, ArrowLeft: 'previous', ArrowRight: 'next' };
}

/** The visit that found the next better tour, or the last one before the step on show. */
export function tourVisit(
  log: NodeLog,
  { bestCost, step }: Pick<Snapshot, 'bestCost' | 'step'>,
  direction: 1 | -1,
): number | undefined {
  const costs = log.visits.columns.bestCost;
  if (direction > 0) return log.improvements.find((visit) => costs[visit] < bestCost);
  const least = step.kind === 'tour-found' ? bestCost + 1 : bestCost;
  return log.improvements.findLast((visit) => costs[visit] >= least);
}
