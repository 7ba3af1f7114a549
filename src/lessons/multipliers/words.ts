import { tourEdges } from '#problem/tour';
import { tourName } from '#views/notation';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ high, problem, bestTours: [{ tour, cost }] }: Facts): Words {
  const costs = tourEdges(problem.size, tour, false).map((edge) => problem.costs[edge]);
  return {
    highCity: String(high),
    bestTour: `${tourName(problem, tour)}, and costs ${costs.join(' + ')} = ${cost}`,
  };
}
