/** The best π of each ascent is a set of potentials for the checker's own 1-tree, which filters as ours does. */
import { FORCED } from '#problem/edges';
import { noWayOut } from '../assignment/proof';
import type { Certificate, CreateProver, Evidence } from '../../proof/evidence';
import type { Step } from '../../search/step';
import type { ProofNote } from './proof-notes';

export const createProver: CreateProver = ({ size, symmetric }) => {
  // Where cities are split, we number the entrances first, and the checker the exits.
  const renamed = (vertex: number): number => (symmetric ? vertex : (vertex + size) % (2 * size));
  const treeAt = (multipliers: Float64Array, special: number): Certificate => ({
    potentials: multipliers.map((_, vertex) => -multipliers[renamed(vertex)]),
    special: renamed(special),
  });

  function evidenceOf(note: ProofNote): Evidence {
    switch (note.kind) {
      case 'climbed':
        return { certificate: treeAt(note.multipliers, note.special) };
      case 'probed': {
        const [chosen, none] = [[note.edge], []];
        return {
          supposing:
            note.wanted === FORCED
              ? { forced: chosen, forbidden: none }
              : { forced: none, forbidden: chosen },
          certificate: treeAt(note.multipliers, note.special),
        };
      }
      case 'narrow-cut': {
        const cuts = [{ sets: [note.inside.map(renamed)], multiplier: 1 }];
        return { certificate: { cuts, costless: true } };
      }
      case 'no-assignment': {
        const certificate = noWayOut(size, note.edgeStates);
        if (!symmetric) return { certificate };
        // An edge stands for both its arcs, so a city has its row's dual and its column's.
        const duals = Array.from(certificate.potentials ?? []);
        const potentials = duals.slice(size).map((dual, city) => dual + duals[city]);
        return { certificate: { potentials, costless: true } };
      }
    }
  }

  return {
    watches: false,
    reads: () => true,
    evidenceIn: (latest) => (latest as readonly (Step & ProofNote)[]).map(evidenceOf),
  };
};
