/**
 * The run that a reload brings back. Web storage is written at once, even as the page closes: one
 * copy for this tab, and one for the next visit. A problem too large for it goes to IndexedDB.
 */
import {
  problemText,
  readSavedRun,
  writeSavedRun,
  type SavedRun,
} from '#formats/saved-run/saved-run';
import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';

const KEY = 'tourbound.run';
const SOURCE = 'The run kept from last time';
const LONGEST_IN_WEB_STORAGE = 400_000;
/** Each open tab may have one. */
const LARGE_PROBLEMS_KEPT = 4;
const REFERENCE = /"problem":"(tourbound\.problem\.\d+)"}$/;

const AREAS = [(): Storage => sessionStorage, (): Storage => localStorage];

/** The keys of the large problems that have been written, or the promises of those on their way. */
const largeProblems = new WeakMap<Problem, string | Promise<void>>();

/** Rejects if storage is full or blocked. All but a new large problem is written before it returns. */
export async function keepRun(run: SavedRun): Promise<void> {
  const { problem } = run.spec;
  let text = problemText(problem);
  if (text.length > LONGEST_IN_WEB_STORAGE) {
    if (!largeProblems.has(problem)) largeProblems.set(problem, keepLargeProblem(problem));
    if (typeof largeProblems.get(problem) !== 'string') await largeProblems.get(problem);
    text = JSON.stringify(largeProblems.get(problem));
  }
  const whole = writeSavedRun(run, text);
  const errors = AREAS.flatMap((area) => {
    try {
      area().setItem(KEY, whole);
      return [];
    } catch (error) {
      return [error];
    }
  });
  if (errors.length > 0) throw errors[0];
}

async function keepLargeProblem(problem: Problem): Promise<void> {
  const { set, keys, delMany } = await import('idb-keyval');
  const key = `tourbound.problem.${Date.now()}`;
  const older = (await keys())
    .map(String)
    .filter((other) => other.startsWith('tourbound.problem.'));
  await delMany(older.sort().slice(0, 1 - LARGE_PROBLEMS_KEPT));
  await set(key, problemText(problem));
  largeProblems.set(problem, key);
}

/** Nothing if there is none, or storage is blocked. */
export async function keptRun(): Promise<SavedRun | undefined> {
  let text: string | null = null;
  for (const area of AREAS) {
    try {
      text ??= area().getItem(KEY);
    } catch {
      // The first attempt to write will say so.
    }
  }
  if (text === null) return undefined;
  const key = REFERENCE.exec(text)?.[1];
  if (!key) return readSavedRun(text, SOURCE);
  const problem: unknown = await import('idb-keyval')
    .then(({ get }) => get(key))
    .catch(() => undefined);
  if (typeof problem !== 'string')
    throw new InputError(`${SOURCE} is no longer in this browser's storage.`);
  const run = readSavedRun(
    text.replace(REFERENCE, () => `"problem":${problem}}`),
    SOURCE,
  );
  largeProblems.set(run.spec.problem, key);
  return run;
}
