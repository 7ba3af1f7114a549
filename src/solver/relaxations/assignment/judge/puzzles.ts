/** The steps of an ordinary run, as moves for Predict to ask. */
import { upTo } from '#solver/by-hand/amounts';
import type { Given, Puzzle } from '#solver/by-hand/judge';
import { matrixUnder, MOST_CITIES_IN_PUZZLES } from '#solver/by-hand/matrix-sheet';
import type { NodeState, Step } from '#solver/search/step';
import type { AssignmentState, AssignmentStep } from '../steps';
import type { AssignmentSheet } from './sheet';

export function sheetOf(
  family: string,
  state: AssignmentState,
  { problem }: Given,
): AssignmentSheet {
  const duals = { rowDuals: [...state.rowDuals], columnDuals: [...state.columnDuals] };
  const { subtours, solution } = state;
  const matrix = matrixUnder(problem, state.edgeStates, duals);
  return { ...matrix, family, bound: -Infinity, subtours, solution };
}

export function before(
  shown: NodeState | undefined,
  next: Step,
  given: Given,
  family = 'assignment/by-hand',
): Puzzle<AssignmentSheet> | undefined {
  const { size } = given.problem;
  const step = next as AssignmentStep;
  const state = (step.kind === 'rows-reduced' ? step.state : shown) as AssignmentState | undefined;
  if (!state?.rowDuals || size > MOST_CITIES_IN_PUZZLES) return undefined;
  const sheet = sheetOf(family, state, given);
  switch (step.kind) {
    case 'rows-reduced':
      return {
        sheet: { ...sheet, ...matrixUnder(given.problem, state.edgeStates) },
        kinds: ['rows'],
      };
    case 'columns-reduced':
      return { sheet, kinds: ['columns'] };
    case 'labelling-stuck': {
      const rows = upTo(size).filter((row) => !step.labels.rows.includes(row));
      return {
        sheet: { ...sheet, lines: { rows, columns: step.labels.columns } },
        kinds: ['change'],
      };
    }
    case 'arc-chosen':
      return { sheet, kinds: ['arc'] };
    case 'subtour-chosen':
      // Arcs that every better tour needs change the children in a way that no rule by hand has.
      return step.essential.length > 0
        ? undefined
        : { sheet, kinds: ['subtour', 'child'], preset: { option: step.rule } };
    default:
      return undefined;
  }
}
