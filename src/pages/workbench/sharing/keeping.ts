/**
 * Stores the workbench's run as it changes, so that a reload loses nothing. Each problem that is
 * opened gets an entry among the recent runs, and one in the browser's history that names it.
 */
import { isRunFragment } from '#formats/saved-run/link';
import type { SavedRun } from '#formats/saved-run/saved-run';
import type { Problem } from '#problem/problem';
import { onArranged } from '#store/arrangements';
import { showNotice } from '#store/messages';
import { useHistory } from '#store/problem/history';
import { newEntryId, readRecent, type Recent } from '#store/recent-runs';
import { keepRun } from '#store/run-storage';
import type { RunState } from '#store/run-store';
import { isRestoring, restore, savedRunOf } from '#store/saved-runs';
import { workbench } from '#store/workbench';
import type { RunSpec } from '#solver/prepare';

const DELAY_MILLISECONDS = 250;

interface Entry {
  readonly id: string;
  problem: Problem;
  /** An edit made it, so further edits take its place. */
  readonly isDraft?: boolean;
  /** The user has changed the run since it was opened. */
  changed?: boolean;
}

let current: Entry | undefined;
let timer: number | undefined;
let warned = false;

export function entryOnShow(): string | undefined {
  return current?.id;
}

export function entryInHistory(): string | undefined {
  const { entry } = (history.state ?? {}) as { entry?: unknown };
  return typeof entry === 'string' ? entry : undefined;
}

function keep(state: RunState = workbench.getState()): void {
  clearTimeout(timer);
  timer = undefined;
  if (!current) return;
  const { id, changed } = current;
  keepRun(savedRunOf(state), id).then(() => {
    // The address no longer says what is on show.
    if (changed && entryInHistory() === id && plainAddress() !== location.href)
      history.replaceState(history.state, '', plainAddress());
  }, warn);
}

function flush(state?: RunState): void {
  if (timer !== undefined) keep(state);
}

function warn(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  if (!warned)
    showNotice(
      `This browser's storage is ${isFull ? 'full' : 'blocked'}, so your work may not be here next time. Share keeps it as a link or a file.`,
    );
  warned = true;
}

function onChange(): void {
  if (!current) return;
  const isFirst = !current.changed && !isRestoring(workbench.getState().spec);
  timer ??= window.setTimeout(keep, DELAY_MILLISECONDS);
  if (!isFirst) return;
  // The first change is kept at once: until then, a reload would follow the address.
  current.changed = true;
  queueMicrotask(flush);
}

function onProblem(entry: Entry, problem: Problem, before: RunState): void {
  const isEdit = useHistory.getState().problem === problem;
  if (isEdit && entry.isDraft) return void (entry.problem = problem);
  flush(before);
  current = { id: newEntryId(), problem, isDraft: isEdit };
  history.pushState({ entry: current.id }, '', plainAddress());
}

/** Another method or setting starts afresh, so moves made by hand keep their entry. */
function onMovesDropped(before: RunState, { problem, byHand }: RunSpec): void {
  flush(before);
  current = { id: newEntryId(), problem };
  history.pushState({ entry: current.id }, '', plainAddress());
  if (byHand)
    showNotice(
      'The work starts again from the raw costs. Your moves are kept with the recent problems.',
      {
        label: 'Go back to them',
        run: () => history.back(),
      },
    );
}

function hasMoves({ byHand, choices }: RunSpec): boolean {
  return (
    byHand === true &&
    Object.values(choices?.atNode ?? {}).some(({ moves }) => moves?.some(Boolean))
  );
}

function watch(): void {
  workbench.subscribe((state, before) => {
    const { problem } = state.spec;
    if (current && problem !== current.problem) onProblem(current, problem, before);
    else if (
      problem === before.spec.problem &&
      hasMoves(before.spec) &&
      !state.spec.choices?.atNode
    )
      onMovesDropped(before, state.spec);
    if ((['spec', 'snapshot', 'detail'] as const).some((field) => state[field] !== before[field]))
      onChange();
  });
  onArranged(onChange);
  addEventListener('pagehide', () => flush());
  document.addEventListener('visibilitychange', () => flush());
}

/** Opens `run` at the present place in the browser's history. */
export async function openEntry(run: SavedRun, id = newEntryId()): Promise<void> {
  if (current) flush();
  else watch();
  const entry = (current = { id, problem: run.spec.problem });
  stayOnEntry();
  await restore(workbench, run);
  if (current === entry) keep();
}

/** Makes the present place in the browser's history stand for the run on show. */
export function stayOnEntry(): void {
  history.replaceState({ entry: current?.id }, '');
}

/** One that another tab may still be working on is copied. */
export async function openRecent({ id, open }: Recent): Promise<void> {
  const run = await readRecent(id);
  flush();
  history.pushState(null, '', plainAddress());
  await openEntry(run, open ? undefined : id);
}

/** Without the parts that name a run. */
function plainAddress(): string {
  const address = new URL(location.href);
  for (const name of ['example', 'method'])
    if (address.searchParams.has(name)) address.searchParams.delete(name);
  if (isRunFragment(address.hash)) address.hash = '';
  return address.href;
}
