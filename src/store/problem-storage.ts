/**
 * Web storage is written at once, even as the page closes, but is small. So a stored run may hold,
 * in place of its problem, the key under which IndexedDB has it.
 */
import {
  problemText,
  readSavedRun,
  writeSavedRun,
  type SavedRun,
} from '#formats/saved-run/saved-run';
import { textDigest } from '#problem/digest';
import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';

/** Release 0.1.0 wrote `tourbound.problem.TIME`, and its tabs delete all but the newest such keys. */
const REFERENCE = /"problem":"(tourbound\.(?:kept-)?problem\.\w+)"}$/;
const RELEASED_KEY = /^tourbound\.problem\.(\d+)$/;
const RELEASED_KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

let loading: Promise<typeof import('idb-keyval')> | undefined;
const database = (): NonNullable<typeof loading> => (loading ??= import('idb-keyval'));
const keys = new WeakMap<Problem, string>();
const written = new Set<string>();

/** The same for the same problem, in any tab. */
export function keyOf(problem: Problem): string {
  const key = keys.get(problem) ?? `tourbound.kept-problem.${textDigest(problemText(problem))}`;
  keys.set(problem, key);
  return key;
}

/** The problem is in the text only if it takes at most `room` characters. */
export function storedText(run: SavedRun, room: number): string {
  const { problem } = run.spec;
  const text = problemText(problem);
  return writeSavedRun(run, text.length > room ? JSON.stringify(keyOf(problem)) : text);
}

export function referenceIn(text: string): string | undefined {
  return REFERENCE.exec(text.slice(-100))?.[1];
}

/** `source` starts the sentence of an error. */
export async function readStoredText(text: string, source: string): Promise<SavedRun> {
  const key = referenceIn(text);
  if (!key) return readSavedRun(text, source);
  const problem = await storedProblem(key);
  if (!problem) throw new InputError(`${source} is no longer in this browser's storage.`);
  return readSavedRun(
    text.replace(REFERENCE, () => `"problem":${problem}}`),
    source,
  );
}

export async function storedProblem(key: string): Promise<string | undefined> {
  const text: unknown = await database()
    .then(({ get }) => get(key))
    .catch(() => undefined);
  return typeof text === 'string' ? text : undefined;
}

export async function storeProblem(key: string, text: string): Promise<void> {
  await (await database()).set(key, text);
  written.add(key);
}

/** Whether this page has finished storing it. */
export function isStored(key: string): boolean {
  return written.has(key);
}

/** Deletes those of `unwanted` that `isUsed` does not claim, and what release 0.1.0 left long ago. */
export async function deleteProblems(
  unwanted: readonly string[],
  isUsed: (key: string) => boolean,
): Promise<void> {
  if (unwanted.length === 0) return;
  const { keys: allKeys, delMany } = await database();
  const isStale = (key: string): boolean =>
    Number(RELEASED_KEY.exec(key)?.[1]) < Date.now() - RELEASED_KEPT_MILLISECONDS;
  const stale = (await allKeys()).map(String).filter(isStale);
  const unused = [...unwanted, ...stale].filter((key) => !isUsed(key));
  for (const key of unused) written.delete(key);
  await delMany(unused);
}
