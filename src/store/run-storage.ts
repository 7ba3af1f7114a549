/** The run that a reload brings back: one copy for this tab, and one for the next visit. */
import { writeSavedRun, type SavedRun } from '#formats/saved-run/saved-run';
import { isStored, readStoredText, referenceIn, storedText } from './problem-storage';
import { keepRecent, LAST_RUN_KEY, markLeft, newEntryId } from './recent-runs';

const ENTRY_KEY = 'tourbound.entry';
const SOURCE = 'The run kept from last time';
const ROOM = 400_000;

const AREAS = [(): Storage => sessionStorage, (): Storage => localStorage];

function stored(area: () => Storage, key: string): string | undefined {
  try {
    return area().getItem(key) ?? undefined;
  } catch {
    // The first attempt to write will say so.
    return undefined;
  }
}

/** Which of the recent runs this tab has. */
export function ownEntry(): string | undefined {
  return stored(AREAS[0], ENTRY_KEY);
}

/** Each is tried, whichever fails, and all before it returns. */
function write(text: string, entry: string): Promise<unknown> {
  const writes = [
    ...AREAS.map((area) => () => area().setItem(LAST_RUN_KEY, text)),
    () => sessionStorage.setItem(ENTRY_KEY, entry),
  ];
  return Promise.all(writes.map(async (own) => own()));
}

let latest: SavedRun | undefined;

/** Rejects if storage is full or blocked. What web storage can hold is written before it returns. */
export async function keepRun(run: SavedRun, entry: string): Promise<void> {
  latest = run;
  const before = ownEntry();
  if (before && before !== entry) markLeft(before);
  const text = storedText(run, ROOM);
  const key = referenceIn(text);
  const recent = keepRecent(entry, run);
  if (!key || isStored(key)) return void (await Promise.all([write(text, entry), recent]));
  // IndexedDB takes a moment, in which the page may be left. Meanwhile the whole run may just fit.
  write(writeSavedRun(run), entry).catch(() => {});
  await recent;
  if (latest === run) await write(text, entry);
}

/** Nothing if there is none, or storage is blocked. */
export async function keptRun(): Promise<SavedRun | undefined> {
  const text = stored(AREAS[0], LAST_RUN_KEY) ?? stored(AREAS[1], LAST_RUN_KEY);
  return text === undefined ? undefined : readStoredText(text, SOURCE);
}

/** Release 0.1.0 had no recent runs. What it kept joins them, before anything is written over it. */
export async function adoptReleasedRuns(): Promise<void> {
  for (const text of new Set(AREAS.map((area) => stored(area, LAST_RUN_KEY)))) {
    if (!text?.startsWith('{"format":"tourbound-run","version":1,')) continue;
    // If it cannot be read or written, opening or keeping a run says so.
    await readStoredText(text, SOURCE)
      .then((run) => keepRecent(newEntryId(), run, false))
      .catch(() => {});
  }
}
