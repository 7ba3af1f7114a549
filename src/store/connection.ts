import { proxy } from 'comlink';
import type { Listener, SolverApi } from '#worker/protocol';
import { threadOf } from './thread';

export interface Connection {
  readonly solver: Omit<SolverApi, 'listen'>;
  /** Rejects the calls under way. */
  close(): void;
}

export type Connect = (listener: Listener, onCrash: (cause: string) => void) => Connection;

export const connectToWorker: Connect = (listener, onCrash) => {
  const worker = new Worker(new URL('../worker/solver.worker.ts', import.meta.url), {
    type: 'module',
  });
  const { api: solver, close } = threadOf<SolverApi>(worker, onCrash);
  // It fails only if the worker ends, which `onCrash` reports.
  solver.listen(proxy(listener)).catch(() => {});
  return { solver, close };
};
