import type { ReactNode } from 'react';
import { NONE } from '#problem/node-log';
import { nodeFacts } from './node-wording';
import styles from './search-tree.module.css';
import { childrenOf } from './subtrees';
import { visitsShown, type Spot, type TreeState } from './tree-state';

/** With more nodes in sight, only the one under the keys is listed. The keys still reach them all. */
const MOST_ITEMS = 80;

interface TreeItemsProps {
  readonly tree: TreeState;
  readonly spots: readonly Spot[];
  readonly cursor: number;
  readonly idOf: (node: number) => string;
}

/** The nodes for assistive technology, lying unseen over their shapes. */
export function TreeItems({ tree, spots, cursor, idOf }: TreeItemsProps): ReactNode {
  const { log } = tree;
  const done = visitsShown(tree);
  const listed = spots.filter(({ node }) => spots.length <= MOST_ITEMS || node === cursor);
  if (!listed.some(({ node }) => node === cursor))
    listed.push({ node: cursor, left: 0, top: 0, right: 1, bottom: 1 });
  return listed.map(({ node, fold, left, top, right, bottom }) => {
    const parent = log.nodes.columns.parent[node];
    const siblings = parent === NONE ? { first: 0, end: 1 } : childrenOf(log, parent, done);
    const children = childrenOf(log, node, done);
    return (
      <div
        key={node}
        id={idOf(node)}
        role="treeitem"
        className={styles.item}
        style={{ left, top, width: right - left, height: bottom - top }}
        aria-label={nodeFacts(tree, node, fold).join(', ')}
        aria-level={log.nodes.columns.depth[node] + 1}
        aria-posinset={node - siblings.first + 1}
        aria-setsize={siblings.end - siblings.first}
        aria-expanded={children.first < children.end ? !fold : undefined}
        aria-selected={node === (tree.selected ?? tree.current)}
      />
    );
  });
}
