/** When an exercise's work By hand is done. */
import type { Goal } from '#exercises/exercise';
import { FREE } from '#problem/edges';
import { isHandStep } from '#solver/by-hand/description';
import type { Sheet } from '#solver/by-hand/judge';
import type { TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import type { LagrangeanSheet } from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import type { Snapshot } from '#worker/protocol';

/** How many of the edges that the filter can fix are still free. */
export function edgesToFix(goal: Goal, { state, node }: Snapshot): number | undefined {
  if (goal.until !== 'fixed' || node !== 0 || (state as TreeSheet | undefined)?.stage !== 'rest')
    return undefined;
  return goal.edges.filter((edge) => state?.edgeStates[edge] === FREE).length;
}

/** A whole proof does more than any goal asks. */
export function isReached(goal: Goal, snapshot: Snapshot): boolean {
  const { step, node, state } = snapshot;
  if (step.kind === 'finished') return true;
  if (goal.until === 'branched' && step.kind === 'node-branched') return true;
  if (goal.until === 'proved' || node !== 0 || !isHandStep(step)) return false;
  const { solved, bound } = state as Sheet;
  if (solved || bound === Infinity) return true;
  const matrix = state as LagrangeanSheet;
  switch (goal.until) {
    case 'one-trees':
      return (
        (state as TreeSheet).table.filter(({ value }) => value !== undefined).length >= goal.count
      );
    case 'fixed':
      return edgesToFix(goal, snapshot) === 0;
    case 'assigned':
      return matrix.subtours.length > 0;
    case 'branched':
      return false;
    case 'procedure':
      return matrix.procedure >= goal.number && matrix.trial?.tested !== false;
  }
}
