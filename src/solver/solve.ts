import type { Settings } from './methods/setting-definitions';
import { prepare, type RunSpec } from './prepare';
import { Search } from './search/search';
import type { Summary } from './search/search-steps';
import type { Work } from './search/step';

/** Runs `work` to its end, with no pause but for code that is loading. */
export async function complete<Result>(work: Work<Result>): Promise<Result>;
/** If `interrupted` ends it first, there is no result. */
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
  /** Given the search as soon as there is one, so that its progress can be read. */
  readonly onStart?: (search: Search) => void;
}

export interface Ended {
  readonly result: Solved;
  readonly search: Search;
  /** Every setting that was in force. */
  readonly settings: Settings;
}

/** A whole run, unwatched. Costs are in scaled units. */
export function* solving(spec: RunSpec, { now, onStart }: SolveOptions): Work<Ended> {
  const started = now();
  const limit = spec.settings?.timeLimit;
  const outOfTime = (): boolean => typeof limit === 'number' && now() >= started + 1000 * limit;
  const { run, settings, ended } = yield* prepare(spec, outOfTime);
  const search = ended ?? new Search(run);
  onStart?.(search);
  for (const signal of search.race()) {
    yield signal;
    if (outOfTime()) break;
  }
  // This does nothing to a search that has ended.
  search.stop('time');
  return { result: { ...search.summary(), seconds: (now() - started) / 1000 }, search, settings };
}

export async function solve(spec: RunSpec, options: SolveOptions): Promise<Solved> {
  return (await complete(solving(spec, options))).result;
}
