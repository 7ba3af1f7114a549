import type { Settings } from '../setting-definitions';

/** The 1-tree settings that prove problems soonest, symmetric or not. */
export const TUNED_ONE_TREE: Settings = {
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

/** The quickest settings for problems whose assignment bound is close to the optimum. */
export const TUNED_ASSIGNMENT: Settings = {
  relaxation: 'assignment',
  branching: 'br3',
  subtour: 'fewest-free-arcs',
  penalty: true,
  patching: 'at-every-node',
  reduction: true,
  bounding: 'on-selection',
  selection: 'best-first',
  upperBounding: 'none',
};

/** Branch and cut at its quickest, on symmetric and asymmetric problems alike. */
export const TUNED_SUBTOUR_LP: Settings = {
  relaxation: 'subtour-lp',
  cuts: 'all',
  branching: 'strong',
  guidedTours: true,
  selection: 'best-first',
  upperBounding: 'local-search',
  reduction: true,
};
