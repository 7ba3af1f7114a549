import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import type { RunActions, RunState, RunStore } from './run-store';

/** The run that the views below it draw: the workbench has one, and so has each figure of a lesson. */
export const RunContext = createContext<RunStore | undefined>(undefined);

export function useRunStore(): RunStore {
  const store = useContext(RunContext);
  if (!store) throw new Error('A view needs a RunContext above it.');
  return store;
}

export function useRun<Selected>(select: (state: RunState & RunActions) => Selected): Selected {
  return useStore(useRunStore(), select);
}
