/** Brings an older saved run up to today's version, so that it takes the path that it took then. */
import type { Settings } from '#solver/methods/setting-definitions';
import type { RunRecord } from './schema';
import VERSION_1 from './version-1-settings.json' with { type: 'json' };

type Migration = (run: RunRecord) => RunRecord;
type ById = Readonly<Record<string, Settings | undefined>>;

/** By the version that each starts from. Version 2 only adds fields, so one schema reads both. */
const MIGRATIONS: Readonly<Record<number, Migration>> = {
  1: (run) => ({ ...run, settingsInForce: settingsOfVersion1(run) }),
};

/**
 * A version-1 save holds too little to show every change of path. So a relaxation that has left its
 * path in a way that no setting undoes is listed here. Its saves then get no settings, which makes
 * the page say that the path is new.
 */
const NEW_PATHS: readonly unknown[] = ['subtour-lp'];

export function migrated(run: RunRecord, version: number): RunRecord {
  return version in MIGRATIONS ? migrated(MIGRATIONS[version](run), version + 1) : run;
}

/**
 * Version 1 recorded only the user's changes, so the rest come from a table of what they were.
 * A setting added since goes into that table, with the value that gives the older path.
 */
function settingsOfVersion1({ method, settings, problem }: RunRecord): Record<string, Settings> {
  const wanted = { ...(VERSION_1.methods as ById)[method], ...settings };
  const candidates = wanted.relaxation === 'automatic' ? automaticChoices(problem) : [wanted];
  const kept = candidates.filter(({ relaxation }) => !NEW_PATHS.includes(relaxation));
  return Object.fromEntries(
    kept.map(({ relaxation, ...own }) => [
      relaxation,
      { ...VERSION_1.search, ...(VERSION_1.relaxations as ById)[String(relaxation)], ...own },
    ]),
  );
}

/** What `fastest` may have picked, but for the subtour LP. On asymmetric costs a trial decided. */
function automaticChoices({ size, symmetric }: RunRecord['problem']): Settings[] {
  const tuned = (relaxation: keyof typeof VERSION_1.fastest): Settings => ({
    relaxation,
    ...VERSION_1.fastest[relaxation],
  });
  const small = size <= (symmetric ? 60 : 40) ? [tuned('one-tree')] : [];
  return symmetric ? small : [...small, tuned('assignment')];
}
