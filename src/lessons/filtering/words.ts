import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ weighed: { state } }: Facts): Words {
  const tolls = state.multipliers.reduce((sum, multiplier) => sum + multiplier, 0);
  return { treeWeight: state.bound + 2 * tolls, tolls };
}
