/**
 * Recent problems, with their runs. Each opening of a problem is an entry with a key of its own in
 * local storage, so that no tab overwrites another's, nor a link the work done on the same problem.
 */
import * as v from 'valibot';
import { problemText, type SavedRun } from '#formats/saved-run/saved-run';
import { textDigest } from '#problem/digest';
import { EXAMPLES } from '#problem/examples';
import { InputError } from '#problem/input-error';
import type { Choices } from '#solver/search/choices';
import {
  deleteProblems,
  keyOf,
  readStoredText,
  referenceIn,
  storedProblem,
  storedText,
  storeProblem,
} from './problem-storage';

const PREFIX = 'tourbound.recent.';
export const LAST_RUN_KEY = 'tourbound.run';
const ROOM_IN_ENTRY = 10_000;

/** Each kind has its own allowance, so that browsing in one tab pushes out no other's work. */
export const MOST_KEPT = { open: 20, listed: 40, unlisted: 20, characters: 300e6 };

const ENTRY = v.object({
  version: v.literal(1),
  time: v.number(),
  /** Its tab still shows it, or did until it was closed. */
  open: v.boolean(),
  /** An example as the gallery gives it is kept only for Back and Forward. */
  listed: v.boolean(),
  /** The same for entries with the same problem and choices. */
  work: v.string(),
  characters: v.number(),
  name: v.string(),
  size: v.number(),
  method: v.string(),
  stage: v.picklist(['started', 'steered', 'by-hand', 'finished']),
  run: v.string(),
});

export type Recent = v.InferOutput<typeof ENTRY> & { readonly id: string };

export function newEntryId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/** Nothing if it is gone, or damaged, or storage is blocked. */
export function recentEntry(id: string): Recent | undefined {
  try {
    return { ...v.parse(ENTRY, JSON.parse(localStorage.getItem(PREFIX + id) ?? '')), id };
  } catch {
    return undefined;
  }
}

function put({ id, ...entry }: Recent): void {
  localStorage.setItem(PREFIX + id, JSON.stringify(entry));
}

/** Newest first. */
function entries(): Recent[] {
  try {
    return Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index))
      .flatMap((key) => (key?.startsWith(PREFIX) && recentEntry(key.slice(PREFIX.length))) || [])
      .sort((one, other) => other.time - one.time);
  } catch {
    return [];
  }
}

function newestOfEach(all: readonly Recent[]): Recent[] {
  const listed = all.filter((entry) => entry.listed);
  return listed.filter((entry) => listed.find(({ work }) => work === entry.work) === entry);
}

/** Newest first, and without the work that the entry `shown` has on show. */
export function recentRuns(shown?: string): Recent[] {
  const all = entries();
  const own = all.find(({ id, listed }) => id === shown && listed);
  return newestOfEach(all).filter(({ work }) => work !== own?.work);
}

/** When the entry `id`, or without one any entry, was last changed. */
export function lastWorkedAt(id?: string): number {
  return (id ? recentEntry(id) : entries().at(0))?.time ?? 0;
}

export async function readRecent(id: string): Promise<SavedRun> {
  const entry = recentEntry(id);
  if (!entry) throw new InputError("That problem is no longer in this browser's storage.");
  return readStoredText(entry.run, `The run on ${entry.name}`);
}

function choicesText({
  forced = [],
  forbidden = [],
  next = {},
  atNode = {},
}: Choices = {}): string {
  return JSON.stringify([forced, forbidden, next, atNode]);
}

function described({ spec, place }: SavedRun): Pick<Recent, 'listed' | 'work' | 'stage'> {
  const { problem, method, settings = {}, byHand } = spec;
  const choices = choicesText(spec.choices);
  const example = EXAMPLES.find(({ title }) => title === problem.name);
  const steered = choices !== choicesText() && choices !== choicesText(example?.choices);
  const stage = byHand ? 'by-hand' : steered ? 'steered' : undefined;
  const isPlainExample =
    !stage &&
    example?.method === method &&
    JSON.stringify(example.settings ?? {}) === JSON.stringify(settings) &&
    (place?.visit ?? 0) <= 1 &&
    keyOf(example.problem()) === keyOf(problem);
  return {
    listed: !isPlainExample,
    work: textDigest(keyOf(problem) + (stage ? stage + choices : '')),
    stage: stage ?? (place?.kind === 'finished' ? 'finished' : 'started'),
  };
}

/** The problem that this page last gave to IndexedDB, and how that went. */
let written: { key: string; done: Promise<void> } | undefined;

/** Rejects if storage is full or blocked. The entry itself is written before it returns. */
export async function keepRecent(id: string, run: SavedRun, open = true): Promise<void> {
  const { problem, method } = run.spec;
  const { name, size } = problem;
  const before = recentEntry(id);
  const text = storedText(run, ROOM_IN_ENTRY);
  const [key, oldKey] = [referenceIn(text), before && referenceIn(before.run)];
  if (key && (key !== oldKey || key !== written?.key))
    written = { key, done: storeProblem(key, problemText(problem)) };
  const characters = problemText(problem).length;
  const entry = { id, time: Date.now(), open, characters, name, size, method, run: text };
  const keepEntry = async (): Promise<void> => {
    put({ version: 1, ...entry, ...described(run) });
    if (!before) await remove(surplus());
    else if (oldKey && oldKey !== key) await deleteProblems([oldKey], isUsed);
  };
  await Promise.all([keepEntry(), key && written?.done]);
}

/** Its tab has moved on to another problem. */
export function markLeft(id: string): void {
  const entry = recentEntry(id);
  try {
    if (entry) put({ ...entry, open: false });
  } catch {
    // It is only kept for longer.
  }
}

function surplus(): Recent[] {
  const all = entries();
  const open = all.filter((entry) => entry.open).slice(0, MOST_KEPT.open);
  const shown = newestOfEach(all).filter((entry) => !open.includes(entry));
  const others = all.filter((entry) => !open.includes(entry) && !shown.includes(entry));
  let characters = 0;
  const kept = [...shown.slice(0, MOST_KEPT.listed), ...others.slice(0, MOST_KEPT.unlisted)].filter(
    // The small ones are not held to the limit on size.
    (entry) => !referenceIn(entry.run) || (characters += entry.characters) <= MOST_KEPT.characters,
  );
  return all.filter((entry) => !open.includes(entry) && !kept.includes(entry));
}

function isUsed(key: string): boolean {
  const texts = [localStorage.getItem(LAST_RUN_KEY) ?? '', ...entries().map(({ run }) => run)];
  return texts.some((text) => referenceIn(text) === key);
}

function remove(unwanted: readonly Recent[]): Promise<void> {
  for (const { id } of unwanted) localStorage.removeItem(PREFIX + id);
  return deleteProblems(
    unwanted.flatMap(({ run }) => referenceIn(run) ?? []),
    isUsed,
  );
}

/** Removes an entry, with the older ones that it stands for. Gives the function that undoes this. */
export async function removeRecent({ work, run }: Recent): Promise<() => Promise<void>> {
  const key = referenceIn(run);
  const problem = key && (await storedProblem(key));
  const unwanted = entries().filter((entry) => entry.listed && entry.work === work);
  await remove(unwanted);
  return async () => {
    unwanted.forEach(put);
    if (key && problem) await storeProblem(key, problem);
  };
}
