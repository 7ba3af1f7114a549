import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, reduced, changed }: Facts): Words {
  return {
    costThere: problem.costs[1],
    costBack: problem.costs[problem.size],
    takenOff: reduced.state.total,
    bound: changed.state.total,
  };
}
