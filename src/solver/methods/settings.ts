/** From a method and the user's changes to the full settings of a run. */
import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import type { Method, RelaxationDescription } from './description';
import { AUTOMATIC, METHODS, RELAXATIONS } from './methods';
import { SEARCH_SETTINGS } from '../search/description';
import {
  choice,
  faultIn,
  misfitIn,
  readSettings,
  type SettingDefinitions,
  type Settings,
  type SettingValue,
} from './setting-definitions';

const RELAXATION_SETTING = choice<string>({
  label: 'Relaxation',
  help: 'The easier problem whose optimum gives each node its lower bound.',
  options: {
    [AUTOMATIC]: 'Automatic',
    ...Object.fromEntries(RELAXATIONS.map(({ id, name }) => [id, name])),
  },
  initial: AUTOMATIC,
});

export function methodById(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (method) return method;
  throw new InputError(
    `There is no method "${id}". The methods are ${METHODS.map((known) => known.id).join(', ')}.`,
  );
}

/** Nothing while the relaxation is still `automatic`. */
export function relaxationOf(settings: Settings): RelaxationDescription | undefined {
  return RELAXATIONS.find(({ id }) => id === settings.relaxation);
}

/** Every setting that a run under `settings` has. */
export function definitionsFor(settings: Settings): SettingDefinitions {
  return {
    relaxation: RELAXATION_SETTING,
    ...relaxationOf(settings)?.settings,
    ...SEARCH_SETTINGS,
  };
}

export function completed(settings: Settings): Settings {
  return readSettings(definitionsFor(settings), settings);
}

export function symmetricOnly(settings: Settings): boolean {
  return relaxationOf(settings)?.symmetricOnly(completed(settings)) ?? false;
}

/** Why `method`, with these changes, cannot run on `problem`, if it cannot. */
export function mismatch(
  problem: Problem,
  method: Method,
  changes: Settings = {},
): string | undefined {
  if (problem.symmetric || !symmetricOnly({ ...method.settings, ...changes })) return undefined;
  const others = METHODS.filter(({ settings }) => !symmetricOnly(settings)).map(({ id }) => id);
  const subject =
    'relaxation' in changes ? `The relaxation ${changes.relaxation}` : `The method ${method.id}`;
  return `${subject} needs symmetric costs, and this problem's are asymmetric. Methods that apply: ${others.join(', ')}.`;
}

/** What is wrong with complete settings on this problem, such as a city that it lacks. */
export function misfit(problem: Problem, settings: Settings): string | undefined {
  for (const [id, definition] of Object.entries(definitionsFor(settings))) {
    const wrong = misfitIn(definition, settings[id], problem);
    if (wrong) return `${definition.label} (${id}) ${wrong}.`;
  }
  return relaxationOf(settings)?.fault?.(problem, settings);
}

/** Throws unless each change is a setting of `method` with a value that it can take. */
export function checkChanges(method: Method, changes: Settings): void {
  const settings = { ...method.settings, ...changes };
  // Which relaxation `automatic` will pick is not known yet, so a setting of any will do.
  const scopes =
    settings.relaxation === AUTOMATIC
      ? RELAXATIONS.map(({ id }) => definitionsFor({ relaxation: id }))
      : [definitionsFor(settings)];
  const check = (id: string, value: SettingValue): void => {
    const faults = scopes
      .filter((scope) => Object.hasOwn(scope, id))
      .map((scope) => faultIn(scope[id], value));
    if (faults.length === 0) {
      const known = [...new Set(scopes.flatMap((scope) => Object.keys(scope)))].join(', ');
      throw new InputError(
        `The method ${method.id} has no setting "${id}". Its settings are ${known}.`,
      );
    }
    if (faults.every(Boolean))
      throw new InputError(
        `The setting ${id} ${faults[0]}, not ${typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value)}.`,
      );
  };
  if ('relaxation' in changes) check('relaxation', changes.relaxation);
  for (const [id, value] of Object.entries(changes)) check(id, value);
}

/** Those of `changes` that mean something under `settings`. */
export function applicable(changes: Settings, settings: Settings): Settings {
  const definitions = definitionsFor(settings);
  const fits = ([id, value]: [string, SettingValue]): boolean =>
    Object.hasOwn(definitions, id) && !faultIn(definitions[id], value);
  return Object.fromEntries(Object.entries(changes).filter(fits));
}

/** Those of `changes` that still make sense on another problem. */
export function forAnyProblem(changes: Settings): Settings {
  const scopes = RELAXATIONS.map(({ id }) => definitionsFor({ relaxation: id }));
  return Object.fromEntries(
    Object.entries(changes).filter(([id]) => !scopes.some((scope) => scope[id]?.ofOneProblem)),
  );
}
