import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import { relaxationByHand } from '../by-hand/relaxation';
import type { Choices } from '../search/choices';
import { createRun, type Run } from '../search/run';
import type { Work } from '../search/step';
import { judgeIdOf, refusalByHand, settingsByHand } from '../by-hand/description';
import type { Method } from './description';
import { JUDGE_LOADERS } from './judge-loaders';
import type { Settings } from './setting-definitions';
import { completed, misfit } from './settings';

export function* prepareByHand(
  problem: Problem,
  method: Method,
  changes: Settings,
  choices: Choices,
): Work<{ run: Run; settings: Settings }> {
  const settings = completed(settingsByHand(method, changes));
  const id = judgeIdOf(settings);
  const fault = refusalByHand(problem, settings) ?? misfit(problem, settings);
  if (fault || !id) throw new InputError(fault);
  if (choices.forced?.length || choices.forbidden?.length)
    throw new InputError(
      'A run by hand has no what-ifs. Fix or delete those edges in the problem.',
    );
  const { judge } = yield* JUDGE_LOADERS[id]();
  return { run: createRun(problem, settings, choices, relaxationByHand(judge)), settings };
}
