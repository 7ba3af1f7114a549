import { numbered } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ five, arborescence }: Facts): Words {
  return {
    cycleCities: numbered(arborescence.cycle),
    stopsToClick: five.size - 1,
  };
}
