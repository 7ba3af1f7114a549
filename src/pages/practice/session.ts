/** Ties one exercise's run by hand to the student's record. */
import type { ExerciseName } from '#exercises/description';
import type { Exercise } from '#exercises/exercise';
import {
  problemText,
  readSavedRun,
  writeSavedRun,
  type SavedRun,
} from '#formats/saved-run/saved-run';
import { nextTurn } from '#store/by-hand';
import { recordAnswer, recordWork, usePractice, workOn } from '#store/practice-progress';
import { RAW_COSTS, type RunStore } from '#store/run-store';
import { restore, savedRunOf } from '#store/saved-runs';
import type { Attempt } from '#views/by-hand/attempts';
import { layOutInOrder } from '#views/graph/layout';
import type { Position } from '#worker/protocol';
import { isReached } from './goal';
import { slipKey } from './slips';

export function recordAttempt(
  name: ExerciseName,
  { position, label, refusal, shown }: Attempt,
): void {
  const slip = refusal && !shown ? slipKey(refusal) : undefined;
  if (refusal && !shown && !slip) return;
  const turn = { label, right: !refusal && !shown, slips: slip ? [slip] : [] };
  recordAnswer(name, `${position.visit}.${position.step}`, turn);
}

function workSoFar(name: ExerciseName, { spec }: Exercise): SavedRun | undefined {
  const text = workOn(usePractice.getState().topics, name)?.run;
  try {
    const saved = text === undefined ? undefined : readSavedRun(text);
    return saved && problemText(saved.spec.problem) === problemText(spec.problem)
      ? saved
      : undefined;
  } catch {
    // The problem can still be worked from its start.
    return undefined;
  }
}

/** Opens the exercise where it was left, and records the work until the function that it gives is called. */
export function startSession(run: RunStore, name: ExerciseName, exercise: Exercise): () => void {
  const firstTurn = nextTurn(RAW_COSTS as Position);
  let wasReached = false;
  const stop = run.subscribe((state, before) => {
    const { snapshot, playback, spec, seek, pause } = state;
    if (playback === 'playing' && before.playback !== 'playing') recordWork(name, { helped: true });
    if (!snapshot || snapshot === before.snapshot) return;
    // The exercise has given U and the special city, so there is nothing to ask at the start.
    if (snapshot.step.kind === 'started') return void seek(firstTurn);
    const reached = isReached(exercise.goal, snapshot);
    const arrives = reached && !wasReached;
    wasReached ||= reached;
    if (spec.choices || workOn(usePractice.getState().topics, name))
      recordWork(name, { run: writeSavedRun(savedRunOf(state)), done: reached });
    if (arrives && playback === 'playing') pause();
  });
  const saved = workSoFar(name, exercise);
  layOutInOrder((saved ?? exercise).spec.problem);
  void (saved
    ? restore(run, saved)
    : run.getState().load({ ...exercise.spec, choices: undefined }, firstTurn));
  return () => {
    stop();
    run.getState().close();
  };
}
