import { numbered, tourWithCost } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ five, arborescence, bestTour }: Facts): Words {
  return {
    cycleCities: numbered(arborescence.cycle),
    tourAndCost: tourWithCost(five, bestTour),
    stopsToClick: five.size - 1,
  };
}
