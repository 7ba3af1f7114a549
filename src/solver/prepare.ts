import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import { AUTOMATIC } from './methods/methods';
import { RELAXATION_LOADERS } from './methods/relaxation-loaders';
import type { Choices } from './search/choices';
import type { InformedRun } from './search/findings';
import { createRun } from './search/run';
import type { Search } from './search/search';
import { onDemand, type Work } from './search/step';
import type { Settings } from './methods/setting-definitions';
import {
  applicable,
  checkChanges,
  completed,
  methodById,
  misfit,
  mismatch,
} from './methods/settings';

const loadByHand = onDemand(() => import('./methods/prepare-by-hand'));
const loadChooser = onDemand(() => import('./methods/fastest/choose-settings'));

/** Everything that decides a run. */
export interface RunSpec {
  readonly problem: Problem;
  readonly method: string;
  /** Changes to the method's settings. */
  readonly settings?: Settings;
  readonly choices?: Choices;
  /** Whether the method goes move by move, so that the user can make the moves. */
  readonly byHand?: boolean;
}

export interface Prepared {
  readonly run: InformedRun;
  /** Every setting, with the value in force. */
  readonly settings: Settings;
  /** Why these settings, where they were chosen automatically. */
  readonly reason?: string;
  /** This very search, if choosing the settings has run it to its end. */
  readonly ended?: Search;
}

/**
 * Checks a run's specification and loads its relaxation. Throws an `InputError` if it cannot run.
 * A caller that gives `outOfTime` must stop the run once that has been true.
 */
export function* prepare(
  { problem, method: id, settings: changes = {}, choices = {}, byHand }: RunSpec,
  outOfTime?: () => boolean,
): Work<Prepared> {
  const method = methodById(id);
  checkChanges(method, changes);
  const refusal = mismatch(problem, method, changes);
  if (refusal) throw new InputError(refusal);

  if (byHand) return yield* (yield* loadByHand()).prepareByHand(problem, method, changes, choices);
  const wanted = { ...method.settings, ...changes };
  if (wanted.relaxation !== AUTOMATIC) return yield* load(problem, wanted, choices);

  const { chooseSettings } = yield* loadChooser();
  const { settings, reason, findings, ended } = yield* chooseSettings(problem, outOfTime);
  const merged = { ...settings, ...applicable(changes, settings), relaxation: settings.relaxation };
  const unfit = mismatch(problem, { ...method, settings: merged });
  if (unfit) throw new InputError(unfit);
  const loaded = yield* load(problem, merged, choices);
  const tried = completed({ ...settings, timeLimit: loaded.settings.timeLimit });
  const asTried =
    Object.keys(choices).length === 0 &&
    Object.keys(loaded.settings).every((key) => loaded.settings[key] === tried[key]);
  return { ...loaded, run: { ...loaded.run, findings }, reason, ...(asTried && { ended }) };
}

export function* load(problem: Problem, wanted: Settings, choices: Choices = {}): Work<Prepared> {
  const settings = completed(wanted);
  const fault = misfit(problem, settings);
  if (fault) throw new InputError(fault);
  const { createRelaxation } = yield* RELAXATION_LOADERS[String(settings.relaxation)]();
  return { run: createRun(problem, settings, choices, createRelaxation), settings };
}
