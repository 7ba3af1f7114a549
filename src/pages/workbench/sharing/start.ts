/** What the workbench opens: a link, an example, a run kept from before, or the default. */
import { isRunFragment, readFragment } from '#formats/saved-run/link';
import type { SavedRun } from '#formats/saved-run/saved-run';
import { DEFAULT_EXAMPLE, EXAMPLES, FIRST_PROOF } from '#problem/examples';
import { InputError } from '#problem/input-error';
import { dismiss, showError } from '#store/messages';
import { readRecent } from '#store/recent-runs';
import { adoptReleasedRuns, keptRun, ownEntry } from '#store/run-storage';
import { restore, runnable } from '#store/saved-runs';
import { specOf, workbench } from '#store/workbench';
import { entryInHistory, entryOnShow, openEntry, stayOnEntry } from './keeping';

interface Found {
  readonly run: SavedRun;
  /** Its place among the recent runs, if it has one. */
  readonly entry?: string;
}

/** Counts the moves through the browser's history, since a later one may be read sooner. */
let moves = 0;

export async function startWorkbench(): Promise<void> {
  const embedded = new URLSearchParams(location.search).has('embed');
  const open = ({ run, entry }: Found): Promise<void> =>
    embedded ? restore(workbench, run) : openEntry(run, entry);

  async function follow(find: (faults: string[]) => Promise<Found | undefined>): Promise<void> {
    const own = ++moves;
    const faults: string[] = [];
    const found = await find(faults);
    if (own !== moves) return;
    if (faults.length > 0) showError([...new Set(faults)].join(' '));
    if (found) await open(found);
    else if (!embedded) stayOnEntry();
  }

  // Back and Forward, and a link pasted into an open tab, do not load the page again.
  addEventListener('popstate', () => {
    const entry = entryInHistory();
    if (entry ? entry !== entryOnShow() : isRunFragment(location.hash)) {
      dismiss('error');
      dismiss('notice');
      void follow(entry ? inHistory : pasted);
    } else void follow(async () => undefined);
  });
  // The browser has kept this page as it was, and the run may have moved on in a later one.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted && !embedded) void follow(inHistory);
  });

  await follow(async (faults) => {
    if (!embedded) await adoptReleasedRuns();
    const found = embedded
      ? await inAddress(faults)
      : ((await inHistory(faults)) ?? (await fromLastTime(faults)));
    return found ?? { run: { spec: specOf(DEFAULT_EXAMPLE) } };
  });
}

async function pasted(faults: string[]): Promise<Found | undefined> {
  const run = await orFault(faults, linkedRun);
  return run && { run };
}

async function inAddress(faults: string[]): Promise<Found | undefined> {
  const run =
    (await orFault(faults, linkedRun)) ?? namedRun(new URLSearchParams(location.search), faults);
  return run && { run };
}

/** The entry goes before the address that it came from: a later page may have worked on it. */
async function inHistory(faults: string[]): Promise<Found | undefined> {
  const entry = entryInHistory();
  const lost: string[] = [];
  const run =
    entry && (await orFault(lost, entry === ownEntry() ? keptRun : () => readRecent(entry)));
  if (run) return { run, entry };
  const named = await inAddress(faults);
  if (!named) faults.push(...lost);
  return named;
}

async function fromLastTime(faults: string[]): Promise<Found | undefined> {
  const run = await orFault(faults, keptRun);
  return run && { run, entry: ownEntry() };
}

async function orFault(
  faults: string[],
  read: () => Promise<SavedRun | undefined>,
): Promise<SavedRun | undefined> {
  try {
    return await read();
  } catch (error) {
    faults.push(
      error instanceof InputError
        ? error.message
        : `A saved run could not be read: ${String(error)}.`,
    );
    return undefined;
  }
}

async function linkedRun(): Promise<SavedRun | undefined> {
  return isRunFragment(location.hash) ? readFragment(location.hash) : undefined;
}

function namedRun(query: URLSearchParams, faults: string[]): SavedRun | undefined {
  const [id, method] = [query.get('example'), query.get('method')];
  if (!id && !method) return undefined;
  const example = EXAMPLES.find((known) => known.id === id);
  if (id && !example)
    faults.push(
      `There is no example "${id.slice(0, 60)}". The examples are ${EXAMPLES.map((known) => known.id).join(', ')}.`,
    );
  const own = specOf(example ?? (id ? DEFAULT_EXAMPLE : FIRST_PROOF));
  if (!method || method === own.method) return { spec: own };
  // A given upper bound belongs to the problem, and the other settings to the example's own method.
  const upperBound = own.settings?.upperBound;
  const settings = upperBound === undefined ? undefined : { upperBound };
  const { spec, fault } = runnable({ problem: own.problem, method, settings }, own);
  if (fault) faults.push(fault);
  return { spec };
}
