import { tourWithCost } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ high, problem, bestTours: [{ tour }] }: Facts): Words {
  return { highCity: String(high), bestTour: tourWithCost(problem, tour) };
}
