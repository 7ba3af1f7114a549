/** From a run's store to a saved run, and back. */
import type { SavedRun } from '#formats/saved-run/saved-run';
import type { Place } from '#formats/saved-run/schema';
import { DEFAULT_METHOD, METHODS } from '#solver/methods/methods';
import type { RunSpec } from '#solver/prepare';
import { applicable, checkChanges, mismatch } from '#solver/methods/settings';
import type { Settings } from '#solver/methods/setting-definitions';
import type { Position } from '#worker/protocol';
import { arrange, arrangementOf } from './arrangements';
import { dismiss, showError, showNotice, useMessages } from './messages';
import { isSamePath, isSamePlace, placeOf } from './places';
import type { RunState, RunStore } from './run-store';
import { countStrays, stamped, withoutUnstamped } from './stamps';

/** A place this early in a problem this small is reached before the first picture is due. */
const AT_ONCE = { cities: 60, visits: 100 };
const PATIENCE_MILLISECONDS = 1000;

/** The saved runs that are on their way to their places. */
const restoring = new WeakMap<RunSpec, SavedRun>();

export function isRestoring(spec: RunSpec): boolean {
  return restoring.has(spec);
}

/** Until a saved place is reached, it is still the one to save. */
export function savedRunOf({ spec, info, snapshot, log, detail }: RunState): SavedRun {
  const { relaxation, ...inForce } = info?.settings ?? {};
  return (
    restoring.get(spec) ?? {
      spec: spec.choices ? { ...spec, choices: stamped(spec.choices, log) } : spec,
      settingsInForce: info && { [String(relaxation)]: inForce },
      place: snapshot && placeOf(snapshot, log),
      detail,
      arrangement: arrangementOf(spec.problem),
    }
  );
}

/** `spec` as far as this release can run it, and what had to go. */
export function runnable(
  spec: RunSpec,
  fallback: RunSpec = { problem: spec.problem, method: DEFAULT_METHOD },
): { spec: RunSpec; fault?: string } {
  const instead = (cause: string): { spec: RunSpec; fault: string } => ({
    spec: fallback,
    fault: `${cause} The method ${fallback.method} is shown instead.`,
  });
  const method = METHODS.find(({ id }) => id === spec.method);
  if (!method)
    return instead(
      `There is no method "${spec.method.slice(0, 60)}". The methods are ${METHODS.map(({ id }) => id).join(', ')}.`,
    );
  const refusal = mismatch(spec.problem, method, spec.settings);
  if (refusal) return instead(refusal);
  const kept: Record<string, string | number | boolean | null> = {};
  const dropped: string[] = [];
  // The relaxation goes first, since it decides which other settings there are.
  const entries = Object.entries(spec.settings ?? {});
  for (const [id, value] of entries.sort(
    ([one], [other]) => Number(other === 'relaxation') - Number(one === 'relaxation'),
  )) {
    try {
      checkChanges(method, { ...kept, [id]: value });
      kept[id] = value;
    } catch {
      dropped.push(`${id} = ${JSON.stringify(value)}`.slice(0, 60));
    }
  }
  if (dropped.length === 0) return { spec };
  const fault = `These saved settings do not apply to ${method.id}, and were left out: ${dropped.slice(0, 8).join(', ')}.`;
  return { spec: { ...spec, settings: kept }, fault };
}

/** Opens as much of a saved run as can be, and says what could not. */
export async function restore(store: RunStore, saved: SavedRun): Promise<void> {
  const { spec, fault } = runnable(saved.spec);
  const { detail, arrangement } = saved;
  const opening = open(store, { ...(spec.method === saved.spec.method && saved), spec });
  if (arrangement) arrange(spec.problem, arrangement);
  if (detail) store.getState().setDetail(detail);
  if (fault) showError(fault);
  await opening;
}

/** `dropped` counts the choices that an earlier attempt had to leave out. */
async function open(store: RunStore, run: SavedRun, dropped = 0): Promise<void> {
  const { spec, place } = run;
  const atOnce = place && spec.problem.size <= AT_ONCE.cities && place.visit <= AT_ONCE.visits;
  restoring.set(spec, run);
  try {
    await store.getState().load(spec, atOnce ? positionOf(place) : undefined);
    const { spec: current, failure, refused, info, moved } = store.getState();
    if (current !== spec || (failure && !refused)) return;
    if (failure) {
      await store.getState().load({ problem: spec.problem, method: DEFAULT_METHOD });
      return showError(
        `${failure} The problem is shown with the method ${DEFAULT_METHOD} instead.`,
      );
    }
    const older = olderDefaults(run, info?.settings);
    if (older) return await open(store, { ...run, spec: older }, dropped);

    const arrived = place && !moved && (await goTo(store, place, atOnce));
    if (store.getState().spec !== spec) return;
    const otherPath =
      dropped > 0 ||
      (run.settingsInForce && !run.settingsInForce[String(info?.settings.relaxation)]) ||
      (arrived && !isAsSaved(store.getState(), place));
    const sure = withoutUnstamped(spec.choices ?? {});
    if (otherPath && sure.dropped > 0)
      return await open(store, { ...run, spec: { ...spec, choices: sure.choices } }, sure.dropped);
    reportChanges(store, otherPath ? place : undefined, dropped);
  } finally {
    restoring.delete(spec);
  }
}

function positionOf({ visit, step, fine }: Place): Position {
  return { visit, step, fine };
}

/** The run's spec with the defaults that have changed since it was saved put back, if any have. */
function olderDefaults(
  { spec, settingsInForce }: SavedRun,
  today: Settings = {},
): RunSpec | undefined {
  const then = applicable(settingsInForce?.[String(today.relaxation)] ?? {}, today);
  const changed = Object.entries(then).filter(
    ([id, value]) => value !== today[id] && !Object.hasOwn(spec.settings ?? {}, id),
  );
  if (changed.length === 0) return undefined;
  return { ...spec, settings: { ...Object.fromEntries(changed), ...spec.settings } };
}

/** False if the user stopped it, or went elsewhere. */
async function goTo(store: RunStore, place: Place, isThere = false): Promise<boolean> {
  const { seek, race } = store.getState();
  if (place.kind !== 'finished')
    return isThere || isLeftAlone(store, () => seek(positionOf(place)));
  const isFinished = (): boolean => store.getState().snapshot?.step.kind === 'finished';
  if (!isFinished()) await race('end');
  return isFinished();
}

function isAsSaved({ snapshot, log, info }: RunState, place: Place): boolean {
  // A place saved during a race names a visit, but no step of it.
  if (place.kind === 'searching') return isSamePath(place, log);
  if (place.kind === 'finished') {
    // The lab's links ask for the result without knowing the way there.
    if (place.visit === 0) return true;
    // A time limit stops the same path at another point.
    if (info?.settings.timeLimit !== null)
      return log.visits.length < place.visit || isSamePath(place, log);
  }
  return snapshot !== undefined && isSamePlace(place, placeOf(snapshot, log));
}

/** `missed` is the saved place, if the path to it has changed. A choice may go astray only later. */
function reportChanges(store: RunStore, missed: Place | undefined, dropped: number): void {
  const { spec, log } = store.getState();
  const unapplied = (): number => dropped + countStrays(spec.choices ?? {}, log);
  let told = unapplied();
  if (missed || told > 0) showNotice(changesText(missed, told));
  if (!spec.choices?.madeFor) return;
  const stop = store.subscribe((state, before) => {
    if (state.log !== log) return stop();
    if (state.visitsLogged !== before.visitsLogged && unapplied() > told)
      showNotice(changesText(undefined, (told = unapplied())));
  });
}

function changesText(missed: Place | undefined, unapplied: number): string {
  const shown =
    missed?.kind === 'finished'
      ? ', so its search tree may differ'
      : ', so the nearest point to the saved step is shown';
  const choices =
    unapplied === 1
      ? ' One saved choice is not applied, since its node may now be another subproblem.'
      : ` ${unapplied} saved choices are not applied, since their nodes may now be other subproblems.`;
  return `This run now takes another path than when it was saved${missed ? shown : ''}.${unapplied > 0 ? choices : ''}`;
}

/** A long replay can be stopped. False if the user stopped it, or went elsewhere. */
async function isLeftAlone(store: RunStore, replay: () => Promise<void>): Promise<boolean> {
  const { pause } = store.getState();
  const text = 'Replaying the search up to the saved step…';
  const timer = setTimeout(
    () => showNotice(text, { label: 'Stop', run: pause }),
    PATIENCE_MILLISECONDS,
  );
  const before = store.getState().snapshot;
  await replay();
  clearTimeout(timer);
  if (useMessages.getState().notice?.text === text) dismiss('notice');
  return store.getState().snapshot !== before;
}
