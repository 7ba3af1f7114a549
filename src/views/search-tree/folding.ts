/** Which nodes are drawn. However large the tree, the work is that of the few that are. */
import { NONE, type NodeLog } from '#problem/node-log';
import { childrenOf, subtreesAt } from './subtrees';

/** A tree of up to this many nodes is never folded unasked. */
export const BUDGET = 400;
/** Subtrees with open nodes stay unfolded until they are this many times smaller than finished ones. */
const OPEN_ADVANTAGE = 4;
/** Unfolding by hand shows the parts of a subtree down to this fraction of its size. */
const UNFOLDED_PARTS = 24;

export interface Folding {
  /** This node and the way to it are always in sight. */
  readonly focus?: number;
  /** True for a node folded by hand, false for one unfolded. */
  readonly byHand?: ReadonlyMap<number, boolean>;
  /** Folds every subtree that has no open node, whatever its size. */
  readonly finished?: boolean;
  /** Subtrees up to this size are folded even where there is room for them. */
  readonly least?: number;
}

export interface Fold {
  /** The nodes in the subtree, its root included. */
  readonly size: number;
  readonly open: number;
  readonly hasTour: boolean;
}

export interface ShownNode {
  readonly node: number;
  /** An index into the same list, in which parents come first; `NONE` for the root. */
  readonly parent: number;
  readonly fold?: Fold;
}

/** In preorder. */
export function shownNodes(log: NodeLog, done: number, folding: Folding = {}): ShownNode[] {
  return folded(log, done, folding).shown;
}

/** With this as `least`, a fold stands for as many nodes in each of the trees, so their sizes compare. */
export function commonFold(logs: readonly NodeLog[]): number {
  return Math.max(1, ...logs.map((log) => folded(log, log.visits.length, {}).largest));
}

/** Subtrees up to a size are folded; that size doubles until the rest fit the budget. */
function folded(
  log: NodeLog,
  done: number,
  folding: Folding,
): { shown: ShownNode[]; largest: number } {
  const count = log.nodeCount(done);
  if (count === 0) return { shown: [], largest: 1 };
  const { focus = NONE, byHand = new Map<number, boolean>(), finished } = folding;
  const { size, open, hasTour } = subtreesAt(log, done);
  const pathTo = (node: number): number[] => (node >= 0 && node < count ? log.path(node) : []);
  const aboveFocus = new Set(pathTo(focus).slice(0, -1));
  const unfolded = [...byHand].filter(([, isFolded]) => !isFolded);
  const wanted = new Set([0, focus, ...unfolded.flatMap(([node]) => pathTo(node))]);

  function within(largest: number): ShownNode[] | undefined {
    const shown: ShownNode[] = [];
    const stack = [{ node: 0, parent: NONE, limit: largest, asked: false }];
    let spent = 1;
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { node, parent } = next;
      const opened = byHand.get(node) === false;
      const asked = next.asked || opened;
      const limit = opened ? Math.min(next.limit, size[node] / UNFOLDED_PARTS) : next.limit;
      const isSmall = open[node]
        ? size[node] * OPEN_ADVANTAGE <= limit
        : size[node] <= limit || (finished && !asked);
      const folds = !aboveFocus.has(node) && (byHand.get(node) ?? (isSmall && !wanted.has(node)));
      if (folds && size[node] > 1) {
        const fold = { size: size[node], open: open[node], hasTour: hasTour[node] === 1 };
        shown.push({ node, parent, fold });
        continue;
      }
      const { first, end } = childrenOf(log, node, done);
      if (!asked && !aboveFocus.has(node) && !wanted.has(node)) spent += end - first;
      if (spent > BUDGET) return undefined;
      for (let child = end - 1; child >= first; child--)
        stack.push({ node: child, parent: shown.length, limit, asked });
      shown.push({ node, parent });
    }
    return shown;
  }

  for (let largest = folding.least ?? 1; ; largest *= 2) {
    const shown = within(largest);
    if (shown) return { shown, largest };
  }
}
