import type { Metric } from '#problem/problem';

export interface WeightType {
  readonly metric: Metric;
  readonly axes: 2 | 3;
  /** What `--as unrounded` measures instead. */
  readonly unrounded: Metric;
}

/** The values of EDGE_WEIGHT_TYPE that give costs from coordinates. */
export const WEIGHT_TYPES = new Map<string, WeightType>([
  ['EUC_2D', { metric: 'euclidean', axes: 2, unrounded: 'euclidean' }],
  ['EUC_3D', { metric: 'euclidean', axes: 3, unrounded: 'euclidean' }],
  ['MAN_2D', { metric: 'manhattan', axes: 2, unrounded: 'manhattan' }],
  ['MAN_3D', { metric: 'manhattan', axes: 3, unrounded: 'manhattan' }],
  ['MAX_2D', { metric: 'maximum', axes: 2, unrounded: 'maximum' }],
  ['MAX_3D', { metric: 'maximum', axes: 3, unrounded: 'maximum' }],
  ['CEIL_2D', { metric: 'ceiling', axes: 2, unrounded: 'euclidean' }],
  ['ATT', { metric: 'att', axes: 2, unrounded: 'att' }],
  ['GEO', { metric: 'geo', axes: 2, unrounded: 'great-circle' }],
]);
