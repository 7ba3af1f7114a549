/** The workbench's one run, and the changes to it that any of its controls can make. */
import { create } from 'zustand';
import { DEFAULT_EXAMPLE, type Example } from '#problem/examples';
import type { Problem } from '#problem/problem';
import { DEFAULT_METHOD } from '#solver/methods/methods';
import type { RunSpec } from '#solver/prepare';
import { givenBoundOf } from '#solver/search/description';
import type { Settings, SettingValue } from '#solver/methods/setting-definitions';
import {
  applicable,
  forAnyProblem,
  methodById,
  mismatch,
  relaxationOf,
} from '#solver/methods/settings';
import type { Target } from '#worker/protocol';
import { connectToWorker } from './connection';
import { dismiss, showError, showNotice, useMessages } from './messages';
import { createRunStore, isUnstarted, RAW_COSTS } from './run-store';
import { refusalByHand, settingsByHand, sizeRefusal } from '#solver/by-hand/description';

export function specOf({ problem, method, settings, choices }: Example): RunSpec {
  return { problem: problem(), method, settings, choices };
}

export const workbench = createRunStore(specOf(DEFAULT_EXAMPLE), connectToWorker, true);

/** Why the method is not the one that the user had. It goes with that method, or once the run moves. */
export const useMethodNote = create<{ text?: string; method?: string }>(() => ({}));

export function noteMethod(method: string, why: string): void {
  useMethodNote.setState({ method, text: `The method is now ${methodById(method).name}${why}` });
}

workbench.subscribe(({ spec, moved }, before) => {
  const { text, method } = useMethodNote.getState();
  // The run that a note speaks of comes with the change of method.
  const isAnother = before.spec.method === method && spec.problem !== before.spec.problem;
  if (
    text &&
    ((spec !== before.spec && spec.method !== method) || isAnother || (moved && !before.moved))
  )
    useMethodNote.setState({ text: undefined });
});

/** Up to this size a problem may be homework, and any method can finish it. */
const MOST_CITIES_ON_PAPER = 15;

/** A small problem opens as it was written; a large one, on its first relaxed solution. */
export function firstSightOf({ size }: Problem): Target | undefined {
  return size <= MOST_CITIES_ON_PAPER ? RAW_COSTS : undefined;
}

/** In place of a method that needs symmetric costs. Only `fastest` can be trusted to finish a large problem. */
export function asymmetricMethodFor({ size }: Problem): string {
  return size <= MOST_CITIES_ON_PAPER ? 'little-reduction' : DEFAULT_METHOD;
}

const GIVEN_BOUND = ['upperBound', 'upperBoundIs'];

function givenBoundIn(settings: Settings = {}): Settings | undefined {
  const kept = Object.entries(settings).filter(([id]) => GIVEN_BOUND.includes(id));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function refusalOf({ problem, method, settings, byHand }: RunSpec): string | undefined {
  return byHand
    ? refusalByHand(problem, settingsByHand(methodById(method), settings))
    : mismatch(problem, methodById(method), settings);
}

/** `spec` to be worked by hand, under another method if its own cannot be. */
export function byHandSpec(spec: RunSpec): RunSpec {
  const own = { ...spec, byHand: true };
  if (!refusalOf(own)) return own;
  const method = spec.problem.symmetric ? 'held-karp' : 'little-reduction';
  noteMethod(
    method,
    `, since ${methodById(spec.method).name} cannot be worked by hand on this problem.`,
  );
  return { ...own, method, settings: givenBoundIn(spec.settings) };
}

/** The opening example's short ascents and poor first tour would cripple the search of another problem. */
export function withoutOpeningPace({ problem, settings = {} }: RunSpec): Settings {
  if (problem.name !== DEFAULT_EXAMPLE.title) return settings;
  return Object.fromEntries(
    Object.entries(settings).filter(([id, value]) => DEFAULT_EXAMPLE.settings?.[id] !== value),
  );
}

/** Keeps the method and its settings where they apply. */
export function openProblem(problem: Problem): Promise<void> {
  const { spec, load } = workbench.getState();
  const settings = forAnyProblem(withoutOpeningPace(spec));
  if (spec.byHand && !sizeRefusal(problem))
    return load(byHandSpec({ problem, method: spec.method, settings }));
  const refusal = mismatch(problem, methodById(spec.method), settings);
  if (!refusal) return load({ problem, method: spec.method, settings }, firstSightOf(problem));
  const method = asymmetricMethodFor(problem);
  noteMethod(
    method,
    `: these costs are asymmetric, and ${methodById(spec.method).name} needs symmetric ones.`,
  );
  return load({ problem, method }, firstSightOf(problem));
}

export function openExample(example: Example): Promise<void> {
  const { spec, load } = workbench.getState();
  const own = specOf(example);
  const staysByHand = spec.byHand && !sizeRefusal(own.problem);
  return load(staysByHand ? byHandSpec({ ...own, choices: undefined }) : own);
}

/** Keeps the given upper bound and the what-ifs, which belong to the problem. */
export function chooseMethod(method: string): void {
  const { problem, settings, choices = {}, byHand } = workbench.getState().spec;
  loadIfFit({
    problem,
    method,
    byHand,
    settings: givenBoundIn(settings),
    choices: { forced: choices.forced, forbidden: choices.forbidden },
  });
}

export function changeSetting(id: string, value: SettingValue): void {
  const { spec } = workbench.getState();
  const changed = { ...spec.settings, [id]: value };
  const whole = { ...methodById(spec.method).settings, ...changed };
  const settings = relaxationOf(whole) ? applicable(changed, whole) : changed;
  const { forced, forbidden } = spec.choices ?? {};
  loadIfFit({ ...spec, settings, choices: { forced, forbidden } });
}

export function resetSettings(): void {
  const { spec } = workbench.getState();
  const { forced, forbidden } = spec.choices ?? {};
  loadIfFit({ ...spec, settings: undefined, choices: { forced, forbidden } });
}

function loadIfFit(spec: RunSpec): void {
  const refusal = refusalOf(spec);
  if (refusal) return showError(refusal);
  // Whoever has not left the raw costs yet is still setting the problem up.
  const run = workbench.getState();
  const target = isUnstarted(run) ? firstSightOf(spec.problem) : undefined;
  void run.load(spec, target).then(() => sayIfBoundIsBeaten(spec));
}

const WITHOUT_FIRST_TOUR = 'Do without the first tour';

/** A heuristic's tour takes the place of a dearer U at once, so that giving it would seem to do nothing. */
async function sayIfBoundIsBeaten(loaded: RunSpec): Promise<void> {
  const { spec, info, query } = workbench.getState();
  if (spec !== loaded || !info) return;
  const { scale } = spec.problem;
  const { upperBound } = givenBoundOf(info.settings, scale);
  if (upperBound === Infinity) return;
  const first = (await query((run) => run.inspect({ visit: 0, at: 'end' })))?.bestCost ?? Infinity;
  if (first >= upperBound) return;
  showNotice(
    `A heuristic finds a first tour of cost ${first / scale}. That beats your U = ${info.settings.upperBound}, so the search prunes with ${first / scale} instead.`,
    { label: WITHOUT_FIRST_TOUR, run: () => changeSetting('upperBounding', 'none') },
  );
}

// That offer speaks of one run.
workbench.subscribe(({ spec }, before) => {
  if (spec !== before.spec && useMessages.getState().notice?.action?.label === WITHOUT_FIRST_TOUR)
    dismiss('notice');
});
