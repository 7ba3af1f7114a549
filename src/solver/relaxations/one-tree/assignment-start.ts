/**
 * Held and Karp's start: with optimal duals u, v of the assignment problem, π_i = −(u_i + v_i)/2
 * makes every weight an average of two reduced costs, so none is negative and L(π) ≥ v(AP).
 */
import { FORBIDDEN } from '#problem/edges';
import { onDemand, type Work } from '../../search/step';
import { isSplit, tableOf, type Subgraph } from './graph';
import type { NodeWork } from './node-work';
import { noted } from './proof-notes';

const loadAssignment = onDemand(() => import('../assignment/index'));

/** Nothing if there is no assignment, and hence no tour. */
export function* assignmentStart(
  { problem: { size, costs }, context, narrator }: NodeWork,
  subgraph: Subgraph,
): Work<Float64Array | undefined> {
  const table = tableOf(subgraph);
  const allowed = costs.map((cost, arc) => (table[arc] === FORBIDDEN ? Infinity : cost));
  const { optimalAssignment } = yield* loadAssignment();
  const assignment = yield* optimalAssignment(size, allowed);
  if (!assignment) {
    if (context.proving) yield noted({ kind: 'no-assignment', edgeStates: table });
    if (narrator) yield narrator.step({ kind: 'no-tour', cause: 'no-assignment' });
    return undefined;
  }
  const { rowDuals, columnDuals, cost } = assignment;
  // An entrance and an exit each have a dual of their own, so there is nothing to average.
  const multipliers = isSplit(subgraph.graph)
    ? Float64Array.from([...columnDuals, ...rowDuals], (dual) => 0 - dual)
    : Float64Array.from(rowDuals, (dual, city) => 0 - (dual + columnDuals[city]) / 2);
  if (narrator) yield narrator.step({ kind: 'duals-taken', assignment: cost }, { multipliers });
  return multipliers;
}
