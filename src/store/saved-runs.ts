/** From a run's store to a saved run, and back. */
import type { SavedRun } from '#formats/saved-run/saved-run';
import type { Place } from '#formats/saved-run/schema';
import { DEFAULT_METHOD, METHODS } from '#solver/methods/methods';
import type { RunSpec } from '#solver/prepare';
import { checkChanges, mismatch } from '#solver/methods/settings';
import type { Snapshot } from '#worker/protocol';
import { arrange, arrangementOf } from './arrangements';
import { dismiss, showError, showNotice, useMessages } from './messages';
import type { RunState, RunStore } from './run-store';

/** A place this early in a problem this small is reached before the first picture is due. */
const AT_ONCE = { cities: 60, visits: 100 };
const PATIENCE_MILLISECONDS = 1000;

export function placeOf({ position, node, step, nodeBound }: Snapshot): Place {
  return {
    ...position,
    node,
    kind: step.kind,
    bound: Number.isFinite(nodeBound) ? nodeBound : undefined,
  };
}

export function savedRunOf({ spec, snapshot, detail }: RunState): SavedRun {
  return {
    spec,
    place: snapshot && placeOf(snapshot),
    detail,
    arrangement: arrangementOf(spec.problem),
  };
}

function isSamePlace(saved: Place, found: Place): boolean {
  const [one, other] = [saved.bound ?? 0, found.bound ?? 0];
  return (
    (['visit', 'step', 'fine', 'node', 'kind'] as const).every(
      (field) => saved[field] === found[field],
    ) && Math.abs(one - other) <= 1e-6 * (1 + Math.abs(one))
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
  const { load, seek, race, setDetail } = store.getState();
  const { spec, fault } = runnable(saved.spec);
  const place = spec.method === saved.spec.method ? saved.place : undefined;
  if (saved.arrangement) arrange(spec.problem, saved.arrangement);
  if (saved.detail) setDetail(saved.detail);
  const position = place && { visit: place.visit, step: place.step, fine: place.fine };
  const atOnce =
    position && spec.problem.size <= AT_ONCE.cities && position.visit <= AT_ONCE.visits;
  await load(spec, atOnce ? position : undefined);
  const isCurrent = (): boolean => store.getState().spec === spec;
  if (!isCurrent()) return;
  const { failure, refused, moved } = store.getState();
  if (failure && !refused) return;
  if (failure) {
    await load({ problem: spec.problem, method: DEFAULT_METHOD });
    return showError(`${failure} The problem is shown with the method ${DEFAULT_METHOD} instead.`);
  }
  if (fault) showError(fault);
  if (!place || !position || moved) return;

  const found = (): Place | undefined => {
    const { snapshot } = store.getState();
    return snapshot && placeOf(snapshot);
  };
  // The result is the result, by whatever path.
  if (place.kind === 'finished') return found()?.kind === 'finished' ? undefined : race('end');
  if (!atOnce && !(await isLeftAlone(store, () => seek(position)))) return;
  const reached = found();
  // A place saved during a race names a visit, but no step of it.
  if (isCurrent() && reached && place.kind !== 'searching' && !isSamePlace(place, reached))
    showNotice(
      'This run now takes another path than when it was saved, so the nearest point to the saved step is shown.',
    );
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
