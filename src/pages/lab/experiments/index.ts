import { BOUND_QUALITY } from './bound-quality';
import { BRANCHING_RULES } from './branching-rules';
import type { Experiment } from './experiment';
import { FILTERING } from './filtering';
import { GROWTH } from './growth';
import { THREE_ASYMMETRIC_CODES } from './table-7';
import { TWO_SYMMETRIC_CODES } from './table-9';

/** The IDs are in links, so they must not change. */
export const EXPERIMENTS = {
  'bound-quality': BOUND_QUALITY,
  'table-7': THREE_ASYMMETRIC_CODES,
  'table-9': TWO_SYMMETRIC_CODES,
  growth: GROWTH,
  'branching-rules': BRANCHING_RULES,
  filtering: FILTERING,
} satisfies Record<string, Experiment>;

export type ExperimentId = keyof typeof EXPERIMENTS;
