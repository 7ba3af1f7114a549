/** Taking the workbench into By hand and out of it. */
import { sizeRefusal } from '#solver/by-hand/description';
import { dismiss, showError } from './messages';
import { usePrediction } from './prediction';
import { keyOf } from './problem-storage';
import { readRecent, recentRuns } from './recent-runs';
import { restore } from './saved-runs';
import { byHandSpec, withoutOpeningPace, workbench } from './workbench';

/** Entering it goes on with the latest work on this problem and method, if there is any. */
export async function toggleByHand(): Promise<void> {
  const { spec, load } = workbench.getState();
  const { problem, method, settings } = spec;
  dismiss('notice');
  if (spec.byHand) return load({ problem, method, settings });
  const tooLarge = sizeRefusal(problem);
  if (tooLarge) return showError(`${tooLarge} Choose or paste a smaller one.`);
  usePrediction.setState({ enabled: false });
  for (const recent of recentRuns()) {
    if (recent.stage !== 'by-hand' || recent.method !== method || recent.name !== problem.name)
      continue;
    const work = await readRecent(recent.id).catch(() => undefined);
    if (work && keyOf(work.spec.problem) === keyOf(problem))
      return restore(workbench, { ...work, spec: { ...work.spec, problem } });
  }
  return load(byHandSpec({ problem, method, settings: withoutOpeningPace(spec) }));
}
