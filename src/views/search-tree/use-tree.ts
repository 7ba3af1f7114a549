import { useMemo } from 'react';
import { NONE } from '#problem/node-log';
import { useInspector } from '#store/inspector';
import { useRun } from '#store/run-context';
import { boundsOnShow } from '../bounds/standing';
import type { TreeState } from './tree-state';

/** The tree of the run in context, at the step on show. Nothing while the run loads. */
export function useTree(): TreeState | undefined {
  const log = useRun((state) => state.log);
  const problem = useRun((state) => state.spec.problem);
  const directed = useRun((state) => state.info?.directed ?? false);
  const done = useRun((state) => state.snapshot?.done);
  const node = useRun((state) => state.snapshot?.node);
  const currentBound = useRun((state) => state.snapshot && boundsOnShow(state.snapshot).nodeBound);
  const upperBound = useRun((state) => state.snapshot?.upperBound);
  const { later, selected, pinned } = useInspector();
  return useMemo(() => {
    if (done === undefined) return undefined;
    const current = node === NONE ? undefined : node;
    return {
      log,
      done,
      problem,
      directed,
      later,
      current,
      currentBound,
      upperBound,
      selected,
      pinned,
    };
  }, [log, done, problem, directed, later, node, currentBound, upperBound, selected, pinned]);
}
