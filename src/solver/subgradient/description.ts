import {
  choice,
  number,
  optionalNumber,
  text,
  type SettingsOf,
} from '../methods/setting-definitions';
import { faultInMultipliers, misfitOfMultipliers } from './start-multipliers';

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
  alpha: number({
    label: 'First α',
    help: 'The α that each ascent starts with in t = α(U − L)/Σ(d − 2)². The usual range is up to 2.',
    least: 0.0001,
    most: 100,
    initial: 2,
    requires: { stepRule: ['held-karp', 'volgenant-jonker'] },
  }),
  startMultipliers: text({
    label: 'Starting multipliers',
    help: 'Your own π for the root, one number a city, such as “0, 2, -1/2, -1.5”.',
    initial: '',
    empty: 'none',
    fault: faultInMultipliers,
    misfit: misfitOfMultipliers,
    ofOneProblem: true,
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
