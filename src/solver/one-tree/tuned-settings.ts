import type { Settings } from '../setting-definitions';

/** The 1-tree settings that prove problems soonest, symmetric or not. */
export const TUNED_SETTINGS: Settings = {
  relaxation: 'one-tree',
  stepRule: 'volume',
  ascent: 'thorough',
  treeAlgorithm: 'kruskal',
  pricing: true,
  filtering: 'one-round',
  cutFilter: false,
  alternate: true,
  branching: 'strong',
  guidedTours: true,
  splitCities: true,
  upperBounding: 'local-search',
};
