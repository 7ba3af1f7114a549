import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, reduced, stuck, changed }: Facts): Words {
  return {
    costThere: problem.costs[1],
    costBack: problem.costs[problem.size],
    takenOff: reduced.state.total,
    closedBound: stuck.state.total,
    bound: changed.state.total,
  };
}
