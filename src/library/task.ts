import type { Work } from '#solver/search/step';
import { inSlices } from './slices';

const REPORT_MILLISECONDS = 100;

/** One call of the library. It works in slices, so that timers, events and other calls have their turns. */
export class Task {
  /** The time that went to those turns. */
  private away = 0;

  constructor(private readonly signal?: AbortSignal) {
    signal?.throwIfAborted();
  }

  /** Milliseconds, on a clock that stands while others have their turns. */
  readonly now = (): number => performance.now() - this.away;

  /** Calls `report` up to ten times a second. */
  async run<Result>(work: Work<Result>, report?: () => void): Promise<Result> {
    const { signal } = this;
    signal?.throwIfAborted();
    let reported = performance.now();
    const running = inSlices(work, {
      cancelled: () => signal?.aborted ?? false,
      between: () => {
        if (performance.now() - reported < REPORT_MILLISECONDS) return;
        report?.();
        reported = performance.now();
      },
      resumed: (away) => (this.away += away),
    });
    if (!signal) return running;
    // The work may be waiting for a download, and the caller need not.
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
      running.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }
}
