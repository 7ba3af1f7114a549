import type { LagrangeanSheet } from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import type { MovesProps } from '../shared/kit/moves';
import type { Facts } from './facts';

/** Two rows are enough to show that the rule is understood. */
export function deleteInTwoRows({ deleting: at }: Facts): MovesProps {
  const gap = at.upperBound - at.state.total;
  return {
    at,
    ask: 'delete',
    show: 'matrix graph',
    until: ({ state }) =>
      (state as LagrangeanSheet).reduced
        .subarray(0, 2 * at.problem.size)
        .every((entry) => entry < gap || entry === Infinity),
  };
}
