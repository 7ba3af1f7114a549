import type { Work } from '#solver/search/step';
import { abandon } from '#solver/solve';

const SLICE_MILLISECONDS = 10;

export class Cancelled extends Error {
  override name = 'Cancelled';
}

export interface SliceOptions {
  /** Of one slice. */
  readonly milliseconds?: number;
  readonly cancelled?: () => boolean;
  /** Called between slices, with the milliseconds that the last one took. */
  readonly between?: (elapsed: number) => void;
  /** Called after others have had their turn, with the milliseconds that they took. */
  readonly resumed?: (away: number) => void;
}

/** Runs `work` in short slices, so that messages and timers are answered in between. */
export async function inSlices<Result>(
  work: Work<Result>,
  { milliseconds = SLICE_MILLISECONDS, cancelled, between, resumed }: SliceOptions = {},
): Promise<Result> {
  try {
    for (let started = performance.now(); ;) {
      const { done, value } = work.next();
      if (done) return value;
      const elapsed = performance.now() - started;
      if (!(value instanceof Promise) && elapsed < milliseconds) continue;
      between?.(elapsed);
      const paused = performance.now();
      await (value instanceof Promise ? value : nextTask());
      if (cancelled?.()) throw new Cancelled();
      started = performance.now();
      if (!(value instanceof Promise)) resumed?.(started - paused);
    }
  } finally {
    abandon(work);
  }
}

/** Runs `work` for about this long at most, and drops it where it stands. */
export function* briefly(work: Work<unknown>, milliseconds: number): Work<void> {
  const deadline = performance.now() + milliseconds;
  for (const signal of work) {
    if (signal instanceof Promise || performance.now() > deadline) return;
    yield signal;
  }
}

/** A timer would be held back 4 ms each time, and far longer in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // Node has this, and would first have to load its channels.
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
