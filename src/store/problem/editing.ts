/** Makes an edited problem the workbench's, as a step that can be undone. */
import type { Problem } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import { definitionsFor, methodById, mismatch, relaxationOf } from '#solver/methods/settings';
import { asymmetricMethodFor, workbench } from '../workbench';
import { deleteCity } from './edits';
import { commit, EDITED } from './history';

/** From 0. Nothing if the method has no special city. */
export function specialCityOf({ problem, method, settings }: RunSpec): number | undefined {
  const whole = { ...methodById(method).settings, ...settings };
  if (!problem.symmetric || (relaxationOf(whole) && !('specialCity' in definitionsFor(whole))))
    return undefined;
  return Math.min(Number(whole.specialCity ?? 1), problem.size) - 1;
}

export function chooseSpecialCity(city: number): void {
  const { spec } = workbench.getState();
  const { forced, forbidden } = spec.choices ?? {};
  commit({
    ...spec,
    settings: { ...spec.settings, specialCity: city + 1 },
    choices: { forced, forbidden },
  });
}

/** A given upper bound and the choices speak of the old costs, and time windows and multipliers of the old cities. A method that no longer applies gives way. */
export function changeProblem(edited: Problem, specialCity?: number): void {
  const { spec } = workbench.getState();
  const { name, size, costs } = spec.problem;
  const unmarked = edited.name === name && !name.endsWith(EDITED);
  const problem = unmarked ? { ...edited, name: name + EDITED } : edited;
  if (edited.costs === costs) return commit({ ...spec, problem });
  const stale = [
    'upperBound',
    'upperBoundIs',
    ...(edited.size < size ? ['windows'] : []),
    ...(edited.size === size ? [] : ['startMultipliers']),
  ];
  const kept = Object.entries(spec.settings ?? {}).filter(([id]) => !stale.includes(id));
  const settings = {
    ...Object.fromEntries(kept),
    ...(specialCity !== undefined && { specialCity: specialCity + 1 }),
  };
  const refusal = mismatch(problem, methodById(spec.method), settings);
  commit(
    refusal
      ? { problem, method: asymmetricMethodFor(problem) }
      : { problem, method: spec.method, settings },
  );
}

/** The special city stays the same city, though its number may fall. */
export function removeCity(problem: Problem, city: number): void {
  const special = specialCityOf(workbench.getState().spec);
  changeProblem(
    deleteCity(problem, city),
    special && special >= city ? (special > city ? special - 1 : 0) : undefined,
  );
}
