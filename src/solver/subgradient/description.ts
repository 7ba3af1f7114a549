import { choice, optionalNumber, type SettingsOf } from '../methods/setting-definitions';

export const ASCENDING = { stepRule: ['held-karp', 'volgenant-jonker', 'volume'] };

/** The settings of an ascent, worded for 1-trees. */
export const SUBGRADIENT_SETTINGS = {
  stepRule: choice({
    label: 'Step rule',
    help: 'How the multipliers π move from one 1-tree to the next.',
    options: {
      'held-karp': 'Subgradient, aiming at U',
      'volgenant-jonker': 'Volgenant–Jonker',
      volume: 'Volume algorithm',
      none: 'None: one 1-tree a node',
    },
    initial: 'held-karp',
  }),
  ascent: choice({
    label: 'Length of ascent',
    help: 'A brief ascent is easy to follow; a longer one gives better bounds and fewer nodes.',
    options: { brief: 'Brief', thorough: 'Thorough', exhaustive: 'Exhaustive' },
    initial: 'brief',
    requires: ASCENDING,
  }),
  rootIterations: optionalNumber({
    label: 'Iterations at the root',
    help: 'The most 1-trees in one ascent at the root.',
    least: 1,
    most: 1e6,
    integer: true,
    empty: 'automatic',
    requires: ASCENDING,
    advanced: true,
  }),
  nodeIterations: optionalNumber({
    label: 'Iterations at other nodes',
    help: 'The most 1-trees in one ascent below the root.',
    least: 1,
    most: 1e6,
    integer: true,
    empty: 'automatic',
    requires: ASCENDING,
    advanced: true,
  }),
};

export type SubgradientSettings = SettingsOf<typeof SUBGRADIENT_SETTINGS>;
