import { FREE, type EdgeId } from '#problem/edges';
import type { Point } from './node-lp';
import type { Subproblem } from './pricing';
import { isFractional } from './support';

export interface Candidate {
  readonly edge: EdgeId;
  readonly value: number;
}

/** The fractional edges: nearest ½ first, and among equals the dearest, which has most at stake. */
export function candidatesOf(point: Point, { network, states }: Subproblem): Candidate[] {
  const distance = ({ value }: Candidate): number => Math.round(1e6 * Math.abs(value - 0.5));
  return point.edges
    .map((edge, index) => ({ edge, value: point.values[index] }))
    .filter(({ edge, value }) => isFractional(value) && states[edge] === FREE)
    .sort(
      (one, other) =>
        distance(one) - distance(other) || network.cost(other.edge) - network.cost(one.edge),
    );
}
