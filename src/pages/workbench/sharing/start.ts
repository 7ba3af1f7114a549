/** What the workbench opens with: a link, an example, the run kept from last time, or the default. */
import { isRunFragment, readFragment } from '#formats/saved-run/link';
import type { SavedRun } from '#formats/saved-run/saved-run';
import { DEFAULT_EXAMPLE, EXAMPLES } from '#problem/examples';
import { InputError } from '#problem/input-error';
import { showError } from '#store/messages';
import { keptRun } from '#store/run-storage';
import { restore, runnable } from '#store/saved-runs';
import { specOf, workbench } from '#store/workbench';
import { keepWorkbench } from './keeping';

export async function startWorkbench(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const embedded = query.has('embed');
  const faults: string[] = [];
  const run = (await orFault(faults, linkedRun)) ??
    namedRun(query, faults) ??
    (embedded ? undefined : await orFault(faults, keptRun)) ?? { spec: specOf(DEFAULT_EXAMPLE) };
  if (faults.length > 0) showError(faults.join(' '));

  const open = embedded ? (saved: SavedRun) => restore(workbench, saved) : keepWorkbench();
  // A link pasted into an open tab does not load the page again.
  addEventListener('hashchange', () => {
    linkedRun().then(
      (linked) => linked && open(linked),
      (error: Error) => showError(error.message),
    );
  });
  await open(run);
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
  const own = specOf(example ?? DEFAULT_EXAMPLE);
  if (!method || method === own.method) return { spec: own };
  // A given upper bound belongs to the problem, and the other settings to the example's own method.
  const upperBound = own.settings?.upperBound;
  const settings = upperBound === undefined ? undefined : { upperBound };
  const { spec, fault } = runnable({ problem: own.problem, method, settings }, own);
  if (fault) faults.push(fault);
  return { spec };
}
