/** What a step aims at. Rule (26) says U, but U may be missing, and a stand-in never prunes. */
import type { NodeContext } from '../search/relaxation';
import type { CostRange } from '#problem/cost-range';

/** The stand-in lies above the best bound by this share of the bound's rise over the cheapest conceivable tour. */
const ROOT_MARGIN = 0.1;
const NODE_MARGIN = 0.02;

export function targetFor(
  context: Pick<NodeContext, 'upperBound' | 'cutoff' | 'depth'>,
  cities: number,
  { least, most }: CostRange,
): (best: number) => number {
  const margin = context.depth === 0 ? ROOT_MARGIN : NODE_MARGIN;
  return (best) => {
    const { upperBound, cutoff } = context;
    if (upperBound > cities * most) return best + Math.max(1, margin * (best - cities * least));
    // A given bound is pruned against only once it is passed, so the last stretch aims beyond it.
    return best > upperBound - 1 ? cutoff : upperBound;
  };
}
