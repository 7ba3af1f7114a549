import type { Settings } from '../setting-definitions';

/** Branch and cut at its quickest, on symmetric and asymmetric problems alike. */
export const TUNED_SETTINGS: Settings = {
  relaxation: 'subtour-lp',
  cuts: 'combs',
  branching: 'strong',
  guidedTours: true,
  selection: 'best-first',
  upperBounding: 'local-search',
  reduction: true,
};
