import { useMemo } from 'react';
import { NONE } from '#problem/node-log';
import { useRun } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { Queries, Snapshot } from '#worker/protocol';
import { standingOf, type TreeState } from '../search-tree/tree-state';

/** The last step of a logged visit, or nothing for `NONE`. */
export function useEndOf(visit: number): Snapshot | undefined {
  return useAnswer(
    useMemo(
      () =>
        visit === NONE ? undefined : (queries: Queries) => queries.inspect({ visit, at: 'end' }),
      [visit],
    ),
  );
}

/** `node` at the step on show if that is inside it, and else as its last visit left it. */
export function useNodeSnapshot(tree: TreeState, node: number): Snapshot | undefined {
  const live = useRun(({ snapshot }) => (snapshot?.node === node ? snapshot : undefined));
  const ended = useEndOf(live ? NONE : tree.log.lastVisit(node, standingOf(tree, node).done));
  return live ?? ended;
}
