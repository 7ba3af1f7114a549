import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ bound, larger }: Facts): Words {
  const addedToA = 1.5;
  return {
    addedToA,
    worthOfA: bound + addedToA,
    worthOfB: bound - addedToA,
    largerHasNoGap: larger.programme === larger.optimum,
  };
}
