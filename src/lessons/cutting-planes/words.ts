import { costSum, litArcs, numbered } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ twelve, handle, teeth, assignment, rounds }: Facts): Words {
  const { solution, values } = rounds[1].state;
  const withShare = (share: number): number[] =>
    [...solution].filter((_, index) => values[index] === share);
  return {
    assignmentSum: costSum(twelve, assignment.arcs),
    matchingSum: costSum(twelve, rounds[0].state.solution),
    halvesSum: `${costSum(twelve, withShare(1))} + (${costSum(twelve, withShare(0.5))})/2`,
    tourSum: costSum(twelve, rounds[2].state.solution),
    handleCities: numbered(handle),
    handleSize: handle.length,
    teethCount: teeth.length,
    mostInBlossom: handle.length + (teeth.length - 1) / 2,
    inBlossom: handle.length + teeth.length / 2,
    teethEdges: litArcs(twelve, teeth),
  };
}
