import { edgeName } from '#views/notation';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, swaps, asked }: Facts): Words {
  const { partner, rise } = swaps[asked];
  return {
    askedName: edgeName(problem, asked, false),
    askedCost: problem.costs[asked],
    droppedName: edgeName(problem, partner, false),
    droppedCost: problem.costs[partner],
    marginalCost: rise,
  };
}
