/** Where the keys lead from a node. Each gives `undefined` where there is nowhere to go. */
import { NONE, type NodeLog } from '../../problem/node-log';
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

/** The nearest visit after or before `visit` that found a better tour. */
export function tourVisit(log: NodeLog, visit: number, direction: 1 | -1): number | undefined {
  return direction > 0
    ? log.improvements.find((other) => other > visit)
    : log.improvements.findLast((other) => other < visit);
}
