import type { Problem } from '../../problem/problem';
import type { Work } from '../search/step';
import type { Settings } from '../setting-definitions';

export interface Chosen {
  /** Names a relaxation, and may set any of its settings and of the search's. */
  readonly settings: Settings;
  /** One sentence for the user. */
  readonly reason: string;
}

/** It runs before the first picture and outside the time limit, so it must be brief. */
export function* chooseSettings(problem: Problem): Work<Chosen> {
  yield;
  return problem.symmetric
    ? { settings: { relaxation: 'one-tree' }, reason: 'The costs are symmetric.' }
    : { settings: { relaxation: 'assignment' }, reason: 'The costs are asymmetric.' };
}
