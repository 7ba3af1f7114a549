import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, optimum, all }: Facts): Words {
  return {
    firstEdgeCost: problem.costs[1],
    gap: optimum - all.bound,
  };
}
