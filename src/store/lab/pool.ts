import type { Job, LabApi, Outcome } from '#worker/lab/protocol';
import { threadOf } from '../thread';

export interface LabWorker extends LabApi {
  close(): void;
}

const MOST_WORKERS = 6;

function startWorker(): LabWorker {
  const worker = new Worker(new URL('../../worker/lab/lab.worker.ts', import.meta.url), {
    type: 'module',
  });
  const { api, close } = threadOf<LabApi>(worker);
  return { run: api.run, close };
}

/** One core is left to the page where there are many, but one long run never holds up all others. */
function poolSize(): number {
  return Math.max(2, Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1));
}

/** Shares `jobs` out in order, and gives a function that cancels them. Every job gets its outcomes otherwise. */
export function runInPool(
  jobs: readonly Job[],
  onOutcomes: (index: number, outcomes: readonly Outcome[]) => void,
  start: () => LabWorker = startWorker,
  size: number = poolSize(),
): () => void {
  const workers: LabWorker[] = [];
  let next = 0;
  let cancelled = false;

  async function serve(slot: number): Promise<void> {
    workers[slot] = start();
    while (next < jobs.length && !cancelled) {
      const index = next++;
      const outcomes = await workers[slot].run(jobs[index]).catch((error: Error) => {
        workers[slot].close();
        if (!cancelled) workers[slot] = start();
        const note = `The worker stopped: ${error.message}.`;
        return jobs[index].measures.map((): Outcome => ({ status: 'failed', seconds: 0, note }));
      });
      if (!cancelled) onOutcomes(index, outcomes);
    }
    workers[slot].close();
  }

  for (let slot = 0; slot < Math.min(size, jobs.length); slot++) void serve(slot);
  return () => {
    cancelled = true;
    for (const worker of workers) worker.close();
  };
}
