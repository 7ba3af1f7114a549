/** Which of a run's steps the table of the ascent is made from. */
import { NONE } from '#problem/node-log';
import { usePrediction } from '#store/prediction';
import type { RunActions, RunState } from '#store/run-store';
import type { Depiction } from '../presenting/depiction';
import type { AscentRow } from './rows';
import type { Step } from '#solver/search/step';
import { loadedPresenter } from '../presenting/load-presenter';

const ROOT_VISIT = 1;

/** The visit in which the node on show was bounded. Outside any node, the root stands in. */
export function visitOfAscent({
  snapshot,
  log,
}: Pick<RunState, 'snapshot' | 'log'>): number | undefined {
  if (!snapshot) return undefined;
  const { node, position, step } = snapshot;
  if (node === NONE)
    return step.kind === 'finished' && snapshot.done > ROOT_VISIT ? ROOT_VISIT : undefined;
  const first = node < log.nodes.length ? log.firstVisit(node) : NONE;
  return first === NONE ? position.visit : first;
}

/** How many of that visit's steps may be shown. Later ones would give away what the user is to find. */
export function stepsInSight(
  run: Pick<RunState, 'snapshot' | 'log' | 'spec'>,
  predicting: boolean,
): number {
  const { snapshot, spec } = run;
  if (!snapshot || snapshot.position.visit !== visitOfAscent(run)) return Infinity;
  const { step, fine } = snapshot.position;
  return predicting || spec.byHand ? step + Number(fine === undefined) : snapshot.stepCount;
}

/** At a run's result, the presenter on show need not be the one whose steps these are. */
export function rowsOf(
  steps: readonly Step[],
  { presenter, moment }: Depiction,
): readonly AscentRow[] | undefined {
  const family = steps.findLast((step) => step.family !== 'search')?.family;
  return ((family && loadedPresenter(family)) || presenter).ascentRows?.(steps, moment);
}

/** The rows that the table has now. Nothing if the run changes meanwhile. */
export async function fetchAscent(
  run: RunState & RunActions,
  depiction: Depiction,
): Promise<readonly AscentRow[] | undefined> {
  const visit = visitOfAscent(run);
  if (visit === undefined) return [];
  const count = stepsInSight(run, usePrediction.getState().enabled);
  const steps = await run.query((queries) => queries.steps(visit, 0, count));
  return steps && rowsOf(steps, depiction);
}
