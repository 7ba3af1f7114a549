import type { Settings } from './methods/setting-definitions';
import { prepare, type RunSpec } from './prepare';
import { Search } from './search/search';
import type { Summary } from './search/search-steps';
import type { Work } from './search/step';

/** Runs `work` to its end, or until `interrupted` says so; then there is no result. */
export async function complete<Result>(work: Work<Result>): Promise<Result>;
export async function complete<Result>(
  work: Work<Result>,
  interrupted: () => boolean,
): Promise<Result | undefined>;
export async function complete<Result>(
  work: Work<Result>,
  interrupted?: () => boolean,
): Promise<Result | undefined> {
  try {
    for (;;) {
      const { done, value } = work.next();
      if (done) return value;
      if (value instanceof Promise) await value;
      if (interrupted?.()) return undefined;
    }
  } finally {
    abandon(work);
  }
}

/** Lets suspended work free what it holds. */
export function abandon(work: Work<unknown>): void {
  work.return(undefined);
}

export interface Solved extends Summary {
  readonly seconds: number;
}

export interface SolveOptions {
  /** Milliseconds. The solver has no clock of its own, so that only a time limit can depend on one. */
  readonly now: () => number;
  /** Called about ten times a second. */
  readonly onProgress?: (search: Search) => void;
  /** Given the finished search, and every setting that was in force. */
  readonly onEnd?: (search: Search, settings: Settings) => void;
}

/** A whole run, unwatched. Costs are in scaled units. */
export async function solve(
  spec: RunSpec,
  { now, onProgress, onEnd }: SolveOptions,
): Promise<Solved> {
  const started = now();
  const limit = spec.settings?.timeLimit;
  const deadline = started + 1000 * (typeof limit === 'number' ? limit : Infinity);
  const { run, settings } = await complete(prepare(spec, () => now() >= deadline));
  const search = new Search(run);
  let reported = started;
  await complete(search.race(), () => {
    const time = now();
    if (onProgress && time - reported >= 100) {
      reported = time;
      onProgress(search);
    }
    return time >= deadline;
  });
  // This does nothing to a search that has ended.
  search.stop('time');
  onEnd?.(search, settings);
  return { ...search.summary(), seconds: (now() - started) / 1000 };
}
