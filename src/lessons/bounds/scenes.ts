import type { GraphScene } from '#views/scene';
import type { Facts, Group } from './facts';

/** The reader has not met 1-trees yet. */
export const NETWORK_ONLY: Partial<GraphScene> = {
  excess: undefined,
  multipliers: undefined,
  special: undefined,
  legend: { solution: 'network that gives L' },
};

export function allTours({ all }: Facts): (Group & { name: string })[] {
  return [{ ...all, name: 'All' }];
}
