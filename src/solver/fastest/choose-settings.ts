import type { Problem } from '../../problem/problem';
import { TUNED_SETTINGS as ASSIGNMENT } from '../assignment/tuned-settings';
import { TUNED_SETTINGS as ONE_TREE } from '../one-tree/tuned-settings';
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
  if (problem.symmetric)
    return { settings: ONE_TREE, reason: 'The costs are symmetric, which suits 1-trees.' };
  return problem.size > 200
    ? { settings: ASSIGNMENT, reason: 'The costs are asymmetric, and the cities many.' }
    : { settings: ONE_TREE, reason: 'The costs are asymmetric, so each city is split in two.' };
}
