/** The steps of an ordinary run, as moves for Predict to ask. */
import type { Given, Puzzle } from '#solver/by-hand/judge';
import { MOST_CITIES_IN_PUZZLES } from '#solver/by-hand/matrix-sheet';
import type { NodeState, Step } from '#solver/search/step';
import { puzzleBefore, sheetOf } from '../../assignment/judge/index';
import type { LagrangeanState, LagrangeanStep } from '../steps';
import { FAMILY, withTerms, type LagrangeanSheet } from './sheet';

function kindsFor(step: LagrangeanStep): string[] | undefined {
  switch (step.kind) {
    case 'reach-grown':
      return step.arc === undefined ? ['cutset', 'multiplier'] : undefined;
    case 'lines-drawn':
      return ['cover', 'multiplier'];
    case 'cut-found':
      return step.inequality.kind === 'articulation' ? ['articulation', 'multiplier'] : undefined;
    case 'tour-sought':
      return step.outcome === 'cut-off' ? undefined : ['admissible-tour', 'tight'];
    case 'reduced':
      return ['delete'];
    default:
      return undefined;
  }
}

export function before(
  shown: NodeState | undefined,
  next: Step,
  given: Given,
): Puzzle<LagrangeanSheet> | undefined {
  const state = shown as LagrangeanState | undefined;
  const terms = state?.terms ?? [];
  const kinds = state?.terms && kindsFor(next as LagrangeanStep);
  if (given.problem.size > MOST_CITIES_IN_PUZZLES) return undefined;
  const puzzle =
    state && kinds
      ? { sheet: sheetOf(FAMILY, state, given), kinds }
      : puzzleBefore(shown, next, given, FAMILY);
  return puzzle && { ...puzzle, sheet: withTerms(given.problem, puzzle.sheet, terms) };
}
