import type { Settings } from '../setting-definitions';

/** The quickest settings for problems whose assignment bound is close to the optimum. */
export const TUNED_SETTINGS: Settings = {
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
