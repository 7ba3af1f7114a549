import { SUBGRADIENT_SETTINGS } from '../description';
import { choice, type Settings } from '../../methods/setting-definitions';

const { alpha, startMultipliers, ascent, rootIterations, nodeIterations } = SUBGRADIENT_SETTINGS;

/** The settings of the subgradient ascent, which mean what they do for 1-trees. */
export const LAGRANGEAN_SETTINGS = {
  stepRule: choice({
    label: 'Step rule',
    help: 'How the multipliers move from one relaxed solution to the next.',
    options: {
      'held-karp': 'Subgradient, aiming at U',
      volume: 'Volume algorithm',
      none: 'None: no multipliers',
    },
    initial: 'volume',
  }),
  alpha: {
    ...alpha,
    help: 'The α that each ascent starts with in t = α(U − L)/Σg². The usual range is up to 2.',
  },
  startMultipliers,
  ascent: { ...ascent, initial: 'thorough' as typeof ascent.initial },
  rootIterations: {
    ...rootIterations,
    help: 'The most relaxed solutions in the ascent at the root.',
  },
  nodeIterations: {
    ...nodeIterations,
    help: 'The most relaxed solutions in an ascent below the root.',
  },
};

/** For a named bound. The tour only gives the steps something to aim at. */
export const BEST_ASCENT: Settings = { ascent: 'exhaustive', upperBounding: 'local-search' };
