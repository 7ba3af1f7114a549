/** The last π of an ascent bounds its node. A direction in which w rises for ever shows that it has no tour. */
import type { CreateProver } from '../../proof/evidence';
import type { AscentStep } from './steps';

export const createProver: CreateProver = () => ({
  watches: true,
  reads: ({ kind, bound }) => bound !== undefined || kind === 'unbounded',
  evidenceIn: (latest) =>
    (latest as readonly AscentStep[]).slice(-1).map((step) => {
      const costless = step.kind === 'unbounded';
      const multipliers = costless ? step.direction : step.state.multipliers;
      const potentials = Array.from(multipliers, (multiplier) => -multiplier);
      return { certificate: { potentials, special: 0, costless } };
    }),
});
