/** The run that a reload brings back: one copy for this tab, and one for the next visit. */
import type { SavedRun } from '#formats/saved-run/saved-run';
import { readStoredText, storedText } from './problem-storage';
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

/** Rejects if storage is full or blocked. All but a large problem is written before it returns. */
export async function keepRun(run: SavedRun, entry: string): Promise<void> {
  const text = storedText(run, ROOM);
  const before = ownEntry();
  // Each is tried, whichever fails.
  await Promise.all([
    ...AREAS.map(async (area) => area().setItem(LAST_RUN_KEY, text)),
    (async () => {
      sessionStorage.setItem(ENTRY_KEY, entry);
      if (before && before !== entry) markLeft(before);
    })(),
    keepRecent(entry, run),
  ]);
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
