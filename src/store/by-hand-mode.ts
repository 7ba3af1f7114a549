/** Taking the workbench into By hand and out of it. Work that would be lost on the way is put away instead. */
import {
  problemText,
  readSavedRun,
  writeSavedRun,
  type SavedRun,
} from '#formats/saved-run/saved-run';
import { sizeRefusal } from '#solver/by-hand/description';
import type { RunSpec } from '#solver/prepare';
import { dismiss, showError, showNotice } from './messages';
import { usePrediction } from './prediction';
import { restore, savedRunOf } from './saved-runs';
import { byHandSpec, workbench } from './workbench';

const KEY = 'tourbound.by-hand';

/** In case storage is blocked. */
let putAway: string | undefined;

function hasMoves({ byHand, choices }: RunSpec): boolean {
  return (
    byHand === true &&
    Object.values(choices?.atNode ?? {}).some(({ moves }) => moves?.some(Boolean))
  );
}

function workPutAway(): SavedRun | undefined {
  try {
    const text = putAway ?? localStorage.getItem(KEY);
    return text ? readSavedRun(text) : undefined;
  } catch {
    return undefined;
  }
}

workbench.subscribe(({ spec }, before) => {
  if (spec === before.spec || !hasMoves(before.spec)) return;
  if (spec.byHand && spec.problem === before.spec.problem && spec.choices?.atNode) return;
  const work = savedRunOf(before);
  putAway = writeSavedRun(work);
  try {
    localStorage.setItem(KEY, putAway);
  } catch {
    // It still holds for this visit.
  }
  // Leaving the mode needs no word, since entering it again goes on where the work was left.
  if (spec.byHand && spec.problem === before.spec.problem)
    showNotice('The work starts again from the raw costs.', {
      label: 'Bring my moves back',
      run: () => void restore(workbench, work),
    });
});

export async function toggleByHand(): Promise<void> {
  const { spec, load } = workbench.getState();
  const { problem, method, settings } = spec;
  dismiss('notice');
  if (spec.byHand) return load({ problem, method, settings });
  const tooLarge = sizeRefusal(problem);
  if (tooLarge) return showError(`${tooLarge} Choose or paste a smaller one.`);
  usePrediction.setState({ enabled: false });
  const work = workPutAway();
  const isSame =
    work?.spec.method === method && problemText(work.spec.problem) === problemText(problem);
  if (work && isSame) return restore(workbench, { ...work, spec: { ...work.spec, problem } });
  return load(byHandSpec({ problem, method, settings }));
}
