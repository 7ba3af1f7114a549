/** The judge of the assignment bound, with BR1 to BR5. */
import type { Accepted, Given, Judge } from '#solver/by-hand/judge';
import { openMatrix } from '#solver/by-hand/matrix-sheet';
import type { Decision } from '#solver/search/relaxation';
import { arc, child, isAssigned, subtour } from './branching-rules';
import { HUNGARIAN_RULES, solvedFrom } from './hungarian-rules';
import type { AssignmentFacts, AssignmentSheet } from './sheet';
import { before } from './puzzles';

export { before as puzzleBefore, sheetOf } from './puzzles';
export { child, HUNGARIAN_RULES, isAssigned, subtour, type AssignmentFacts, type AssignmentSheet };

export function openAssignment(
  family: string,
  parent: Parameters<typeof openMatrix>[2],
  decision: Decision,
  { problem }: Given,
): Accepted<AssignmentSheet, AssignmentFacts> {
  const { sheet: matrix, closers } = openMatrix(family, problem, parent, decision);
  const sheet = { ...matrix, subtours: [] };
  return {
    sheet: solvedFrom(problem, sheet) ? sheet : { ...sheet, bound: Infinity },
    finding: { code: 'opened', deduced: closers },
  };
}

export const judge: Judge<AssignmentSheet, AssignmentFacts> = {
  directed: true,
  open: (parent, decision, given) => openAssignment('assignment/by-hand', parent, decision, given),
  rules: { ...HUNGARIAN_RULES, child, subtour, arc },
  before,
  atRest: isAssigned,
  first: (_, { settings }) => (settings.branching === 'br1' ? 'arc' : undefined),
};
