/** The steps of an ordinary run, as moves for Predict to ask. */
import type { Given, Puzzle } from '#solver/by-hand/judge';
import {
  closerOf,
  matrixUnder,
  MOST_CITIES_IN_PUZZLES,
  restricted,
} from '#solver/by-hand/matrix-sheet';
import { FORBIDDEN, FREE } from '#problem/edges';
import type { NodeState, Step } from '#solver/search/step';
import type { ReducedMatrix, RowColumnStep } from '../steps';
import { FAMILY, type LittleSheet } from './sheet';

function sheetOf(state: ReducedMatrix, { problem }: Given): LittleSheet {
  const { solution, offRows, offColumns, zeros = [] } = state;
  const struck = state.edgeStates.map((own) => (own === FORBIDDEN ? own : FREE));
  const { edgeStates } = restricted(
    problem.size,
    struck,
    { forced: solution, forbidden: [] },
    false,
  );
  const duals = { rowDuals: [...offRows], columnDuals: [...offColumns] };
  const penalties = zeros.map(({ arc, penalty }) => ({ edge: arc, penalty }));
  const matrix = matrixUnder(problem, edgeStates, duals);
  return { ...matrix, family: FAMILY, bound: -Infinity, solution, penalties };
}

export function before(
  shown: NodeState | undefined,
  next: Step,
  given: Given,
): Puzzle<LittleSheet> | undefined {
  const { size } = given.problem;
  const step = next as RowColumnStep;
  if (step.family !== 'row-column' || size > MOST_CITIES_IN_PUZZLES) return undefined;
  if (step.kind === 'lines-reduced') {
    const after = next.state as ReducedMatrix;
    const off = step.line === 'row' ? 'offRows' : 'offColumns';
    const earlier = {
      ...after,
      [off]: after[off].map((taken, city) => taken - step.amounts[city]),
    };
    return { sheet: sheetOf(earlier, given), kinds: [`${step.line}s`] };
  }
  if (shown?.family !== 'row-column') return undefined;
  const sheet = sheetOf(shown as ReducedMatrix, given);
  switch (step.kind) {
    case 'penalties-found':
      return { sheet, kinds: ['penalties'] };
    case 'arc-chosen':
      return { sheet, kinds: ['arc'] };
    case 'without-bounded': {
      const { arc } = step.zero;
      const closes = closerOf(size, sheet.edgeStates, arc) !== undefined;
      return closes ? { sheet: { ...sheet, arc }, kinds: ['strike', 'children'] } : undefined;
    }
    default:
      return undefined;
  }
}
