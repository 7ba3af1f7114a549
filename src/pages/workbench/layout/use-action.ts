import { useMemo, useState } from 'react';
import { useRun } from '#store/run-context';
import { aspectOf, type Action, type Arrangement } from './plans';

/** What the run in context has to show. `inspecting`: the user has asked for the tree's room. */
export function useAction(arrangement: Arrangement, inspecting = false): Action {
  const problem = useRun((state) => state.spec.problem);
  const aspect = useMemo(() => aspectOf(problem), [problem]);
  // A tree keeps its room while the user steps to and fro over the first branching.
  const news = useRun(({ log, snapshot, moved }) => {
    if (!snapshot) return undefined;
    if (log.nodeCount(Math.min(snapshot.done, log.visits.length)) > 1) return true;
    return moved && snapshot.position.visit > 0 ? undefined : false;
  });
  const [grown, setGrown] = useState(news ?? false);
  if (news !== undefined && news !== grown) setGrown(news);
  return { arrangement, cities: problem.size, aspect, grown: grown || inspecting };
}
