/** Stores the workbench's run as it changes, so that a reload loses nothing. */
import { isRunFragment } from '#formats/saved-run/link';
import type { SavedRun } from '#formats/saved-run/saved-run';
import { onArranged } from '#store/arrangements';
import { showNotice } from '#store/messages';
import { keepRun } from '#store/run-storage';
import { restore, savedRunOf } from '#store/saved-runs';
import { workbench } from '#store/workbench';

const DELAY_MILLISECONDS = 250;

/** Gives the function by which a run named in the address is to be opened. */
export function keepWorkbench(): (run: SavedRun) => Promise<void> {
  /** Until it is reached, the saved place is the one to keep. */
  let opening: SavedRun | undefined;
  let changed = false;
  let warned = false;
  let timer: number | undefined;

  function keep(): void {
    clearTimeout(timer);
    timer = undefined;
    const state = workbench.getState();
    keepRun(opening?.spec.problem === state.spec.problem ? opening : savedRunOf(state)).then(
      () => changed && !opening && forgetAddress(),
      (error: unknown) => {
        const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
        if (!warned)
          showNotice(
            `This browser's storage is ${isFull ? 'full' : 'blocked'}, so your work may not be here next time. Share keeps it as a link or a file.`,
          );
        warned = true;
      },
    );
  }

  function onChange(): void {
    // The first change is kept at once: until then, a reload would follow the address.
    if (!changed && !opening) {
      changed = true;
      keep();
    } else timer ??= window.setTimeout(keep, DELAY_MILLISECONDS);
  }

  workbench.subscribe((state, before) => {
    if ((['spec', 'snapshot', 'detail'] as const).some((field) => state[field] !== before[field]))
      onChange();
  });
  onArranged(onChange);
  const flush = (): void => void (timer !== undefined && keep());
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', flush);

  return async (run) => {
    [opening, changed] = [run, false];
    await restore(workbench, run);
    if (opening !== run) return;
    opening = undefined;
    const { spec, moved } = workbench.getState();
    // The user may have been quicker than the solver.
    if (spec.problem !== run.spec.problem || (moved && !run.place)) onChange();
    else keep();
  };
}

/** The address no longer says what is on show. */
function forgetAddress(): void {
  const address = new URL(location.href);
  for (const name of ['example', 'method'])
    if (address.searchParams.has(name)) address.searchParams.delete(name);
  if (isRunFragment(address.hash)) address.hash = '';
  if (address.href !== location.href) history.replaceState(history.state, '', address);
}
