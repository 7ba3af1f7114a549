import type { OneTreeStep, Purpose } from '#solver/relaxations/one-tree/steps';
import type { Step } from '#solver/search/step';
import { enterMove, type AscentRow } from '../../ascent-table/rows';

const HEADINGS: Partial<Record<Purpose, string>> = {
  refresh: 'After fixing edges, one more 1-tree',
  again: 'After fixing edges, another ascent',
};

export function ascentRows(steps: readonly Step[]): AscentRow[] {
  const rows: AscentRow[] = [];
  steps.forEach((any, index) => {
    if (any.family !== 'one-tree') return;
    const step = any as OneTreeStep;
    if (step.kind === 'multipliers-updated') enterMove(rows, step.move);
    if (step.kind !== 'tree-found') return;
    const { iteration, value, previousBest, purpose, state } = step;
    const unproved = purpose === 'candidates';
    // The link that joins the halves of a split city is no arc, and is not counted.
    const inTour = state.directed ? 1 : 2;
    rows.push({
      step: index,
      iteration,
      multipliers: state.multipliers,
      degrees: state.excess?.map((excess) => excess + inTour),
      value,
      best: unproved ? rows.at(-1)?.best : Math.max(previousBest, value),
      unproved,
      heading: iteration === 1 ? HEADINGS[purpose] : undefined,
    });
  });
  return rows;
}
