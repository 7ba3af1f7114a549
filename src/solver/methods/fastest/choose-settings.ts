import type { Problem } from '#problem/problem';
import { TUNED_ASSIGNMENT, TUNED_ONE_TREE, TUNED_SUBTOUR_LP } from './tuned-settings';
import { onDemand, type Work } from '../../search/step';
import type { Settings } from '../setting-definitions';
import type { Trial } from './assignment-trial';

const loadTrial = onDemand(() => import('./assignment-trial'));

export interface Chosen extends Partial<Pick<Trial, 'findings' | 'ended'>> {
  /** Names a relaxation, and may set any of its settings and of the search's. */
  readonly settings: Settings;
  /** One sentence for the user. */
  readonly reason: string;
}

/** Up to these sizes, 1-trees have usually finished before the LP solver would have loaded. */
const MOST_CITIES_FOR_ONE_TREES = { symmetric: 60, asymmetric: 40 };

/** It runs before the first picture, so it must be brief. */
export function* chooseSettings(problem: Problem, outOfTime?: () => boolean): Work<Chosen> {
  const { size, symmetric } = problem;
  if (symmetric) {
    return size <= MOST_CITIES_FOR_ONE_TREES.symmetric
      ? {
          settings: TUNED_ONE_TREE,
          reason: 'With symmetric costs and this few cities, 1-trees with filtering are quickest.',
        }
      : {
          // Stronger cuts leave less for branching to get right.
          settings: { ...TUNED_SUBTOUR_LP, trials: 7 },
          reason:
            'With this many cities, cutting planes are quickest: they go beyond the Held–Karp bound.',
        };
  }
  const { tryAssignment } = yield* loadTrial();
  const { tight, findings, ended } = yield* tryAssignment(problem, outOfTime);
  if (tight)
    return {
      findings,
      ended,
      settings: TUNED_ASSIGNMENT,
      reason: 'A short trial showed that the assignment bound is close to the optimum here.',
    };
  const weak = 'A short trial showed that the assignment bound is weak here, so';
  return size <= MOST_CITIES_FOR_ONE_TREES.asymmetric
    ? {
        findings,
        settings: TUNED_ONE_TREE,
        reason: `${weak} each city is split in two, which lets 1-trees bound it.`,
      }
    : { findings, settings: TUNED_SUBTOUR_LP, reason: `${weak} cutting planes are used.` };
}
