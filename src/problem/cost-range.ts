import type { Problem } from './problem';

/** Of the edges that exist. */
export interface CostRange {
  readonly least: number;
  readonly most: number;
}

export function costRange({ costs }: Problem): CostRange {
  let least = Infinity;
  let most = -Infinity;
  for (let edge = 0; edge < costs.length; edge++) {
    const cost = costs[edge];
    if (cost < least) least = cost;
    if (cost > most && cost !== Infinity) most = cost;
  }
  return least <= most ? { least, most } : { least: 0, most: 0 };
}
