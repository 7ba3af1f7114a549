import { useEffect, useMemo, useReducer } from 'react';
import { showError } from '#store/messages';
import { useRun } from '#store/run-context';
import type { Snapshot } from '#worker/protocol';
import { depictIfLoaded, familyOf, type Depiction } from './depiction';
import { loadPresenter } from './load-presenter';

/** The current step of the run in context. Nothing while it loads. */
export function useDepiction(): Depiction | undefined {
  return useDepictionOf(useRun((state) => state.snapshot));
}

/** Any snapshot of the run in context, such as a pinned node's. */
export function useDepictionOf(snapshot: Snapshot | undefined): Depiction | undefined {
  const problem = useRun((state) => state.spec.problem);
  const settings = useRun((state) => state.info?.settings);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const moment = useMemo(
    () => snapshot && settings && { ...snapshot, state: snapshot.state, problem, settings },
    [snapshot, problem, settings],
  );
  const depiction = moment && depictIfLoaded(moment);
  const missing = moment && !depiction ? familyOf(moment) : undefined;
  useEffect(() => {
    if (!missing) return;
    loadPresenter(missing).then(refresh, () =>
      showError(
        'The drawing for this method could not be loaded. Check the connection, and reload the page.',
      ),
    );
  }, [missing]);
  return depiction;
}
