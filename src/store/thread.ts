/** Comlink never settles a call to a worker that has ended. Every call made through here settles. */
import { wrap, type Remote } from 'comlink';

export interface Thread<Api> {
  /** `Api` is a function, or an object of functions. */
  readonly api: Remote<Api>;
  /** Ends the worker, and rejects the calls that it has not answered and all later ones. */
  close(): void;
}

/** Its message is the cause, as the end of a sentence. */
export class ThreadEnded extends Error {}

type Call = (...inputs: unknown[]) => Promise<unknown>;

/** A worker that crashes is closed, and its calls are rejected with the cause. */
export function threadOf<Api>(worker: Worker, onCrash?: (cause: string) => void): Thread<Api> {
  const remote = wrap(worker) as unknown as Call & Record<string | symbol, Call>;
  const pending = new Set<(error: Error) => void>();
  let ended: Error | undefined;

  function end(cause: string): void {
    ended ??= new ThreadEnded(cause.replace(/\.$/, ''));
    worker.terminate();
    for (const reject of pending) reject(ended);
    pending.clear();
  }

  function crash(cause: string): void {
    if (ended) return;
    end(cause);
    onCrash?.(cause);
  }

  const settling =
    (call: Call): Call =>
    (...inputs) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        pending.add(reject);
        void call(...inputs)
          .then(resolve, reject)
          .finally(() => pending.delete(reject));
      });

  worker.onerror = (event) => crash(event.message || 'its code could not be loaded');
  worker.onmessageerror = () => crash('it sent a message that could not be read');
  const api = new Proxy(settling(remote), { get: (_, name) => settling(remote[name]) });
  return { api: api as unknown as Remote<Api>, close: () => end('it was closed') };
}

/** One worker for all who ask. It starts at the first call, and again at the first after a crash. */
export function sharedThread<Api>(start: () => Worker): () => Remote<Api> {
  let thread: Thread<Api> | undefined;
  return () => (thread ??= threadOf<Api>(start(), () => (thread = undefined))).api;
}
