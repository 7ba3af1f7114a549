import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Job, Outcome } from '#worker/lab/protocol';
import { runInPool } from './pool';

/** By job; absent until that job has ended. */
export type Results = readonly (readonly Outcome[] | undefined)[];

export interface Batch<Setup> {
  readonly status: 'idle' | 'running' | 'finished' | 'cancelled';
  /** What the results are of, whatever the form has been changed to since. */
  readonly setup?: Setup;
  readonly jobs: readonly Job[];
  readonly results: Results;
  readonly done: number;
  start(setup: Setup, jobs: readonly Job[]): void;
  /** Keeps the results that have arrived. */
  cancel(): void;
}

export type BatchStore<Setup> = StoreApi<Batch<Setup>>;

export function createBatchStore<Setup>(run: typeof runInPool = runInPool): BatchStore<Setup> {
  let stop: (() => void) | undefined;
  return createStore((set, get) => ({
    status: 'idle',
    jobs: [],
    results: [],
    done: 0,
    start(setup, jobs) {
      stop?.();
      const status = jobs.length > 0 ? 'running' : 'finished';
      set({ status, setup, jobs, results: jobs.map(() => undefined), done: 0 });
      stop = run(jobs, (index, outcomes) => {
        const done = get().done + 1;
        const results = get().results.with(index, outcomes);
        set({ results, done, status: done === jobs.length ? 'finished' : 'running' });
      });
    },
    cancel() {
      stop?.();
      if (get().status === 'running') set({ status: 'cancelled' });
    },
  }));
}
