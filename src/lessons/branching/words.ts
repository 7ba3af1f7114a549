import { edgeName } from '#views/notation';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ root, splits: { br7 } }: Facts): Words {
  const [without] = br7;
  return {
    dearest: edgeName(root.problem, without.forbidden[0], false),
  };
}
