import { proxy, wrap } from 'comlink';
import type { Listener, SolverApi } from '#worker/protocol';

export interface Connection {
  readonly solver: Omit<SolverApi, 'listen'>;
  close(): void;
}

export type Connect = (listener: Listener, onCrash: (cause: string) => void) => Connection;

export const connectToWorker: Connect = (listener, onCrash) => {
  const worker = new Worker(new URL('../worker/solver.worker.ts', import.meta.url), {
    type: 'module',
  });
  worker.onerror = (event) => onCrash(event.message || 'its code could not be loaded');
  worker.onmessageerror = () => onCrash('it sent a message that could not be read');
  const solver = wrap<SolverApi>(worker);
  void solver.listen(proxy(listener));
  return { solver, close: () => worker.terminate() };
};
