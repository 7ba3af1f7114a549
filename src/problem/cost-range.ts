import type { Problem } from './problem';

/** Of the edges that exist. */
export interface CostRange {
  readonly least: number;
  readonly most: number;
}

const KNOWN = new WeakMap<Float64Array, CostRange>();

export function costRange({ costs }: Problem): CostRange {
  const range = KNOWN.get(costs) ?? rangeOf(costs);
  KNOWN.set(costs, range);
  return range;
}

function rangeOf(costs: Float64Array): CostRange {
  let least = Infinity;
  let most = -Infinity;
  for (let edge = 0; edge < costs.length; edge++) {
    const cost = costs[edge];
    if (cost < least) least = cost;
    if (cost > most && cost !== Infinity) most = cost;
  }
  return least <= most ? { least, most } : { least: 0, most: 0 };
}
