import { litArcs, numbered } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ twelve, handle, teeth, assignment, rounds }: Facts): Words {
  // A short edge has no room for its cost in the picture.
  const sumOf = (edges: Iterable<number>): string =>
    Array.from(edges, (edge) => twelve.costs[edge]).join(' + ');
  return {
    assignmentSum: sumOf(assignment.arcs),
    matchingSum: sumOf(rounds[0].state.solution),
    tourSum: sumOf(rounds[2].state.solution),
    handleCities: numbered(handle),
    handleSize: handle.length,
    teethCount: teeth.length,
    mostInBlossom: handle.length + (teeth.length - 1) / 2,
    inBlossom: handle.length + teeth.length / 2,
    teethEdges: litArcs(twelve, teeth),
  };
}
