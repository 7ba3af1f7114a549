import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ first, multipliers, length, alpha, givenBound }: Facts): Words {
  const slopes = [...first.excess];
  const unsquared = slopes.reduce((sum, slope) => sum + Math.abs(slope), 0);
  return {
    degrees: slopes.map((slope) => slope + 2).join(', '),
    newMultipliers: multipliers.join(', ').replaceAll('-', '−'),
    lengthWithoutAlpha: length / alpha,
    lengthWithoutSquaring: (alpha * (givenBound - first.bound)) / unsquared,
  };
}
