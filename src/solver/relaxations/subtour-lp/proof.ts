/** The LP's duals are the checker's multipliers as they stand, and so is the ray of an infeasible LP. */
import type { CreateProver } from '../../proof/evidence';
import type { DualsNote } from './cut-loop';

export const createProver: CreateProver = () => ({
  watches: false,
  reads: () => true,
  evidenceIn: (latest) =>
    (latest as readonly DualsNote[]).map(({ cuts, duals: given, kind }) => {
      const duals = given.map((dual) => (Number.isFinite(dual) ? dual : 0));
      const vertices = duals.length - cuts.length;
      return {
        certificate: {
          potentials: duals.subarray(0, vertices),
          cuts: cuts.map(({ sets, halves, handles }, cut) => ({
            handles,
            sets,
            halves,
            multiplier: duals[vertices + cut],
          })),
          costless: kind === 'ray',
        },
      };
    }),
});
