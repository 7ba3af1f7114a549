import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useRun, useRunStore } from '#store/run-context';
import type { RunState } from '#store/run-store';

/** Pauses the run, so that what is shared or exported is the step that the user saw. */
export function useStillRun(): Pick<RunState, 'spec' | 'snapshot'> {
  const store = useRunStore();
  useEffect(() => {
    const { playback, pause } = store.getState();
    if (playback === 'playing' || playback === 'racing') pause();
  }, [store]);
  return useRun(useShallow(({ spec, snapshot }) => ({ spec, snapshot })));
}
