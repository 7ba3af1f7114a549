import type { Step } from '#solver/search/step';
import type { PricedState } from '#solver/subgradient/lagrangean/node';
import type { StepOf } from '#solver/subgradient/lagrangean/steps';
import { enterMove, type AscentRow } from '../../ascent-table/rows';

export function lagrangeanRows(steps: readonly Step[]): AscentRow[] {
  const rows: AscentRow[] = [];
  steps.forEach((any, index) => {
    // Steps of the search, and the relaxation's own, have other kinds.
    const step = any as StepOf<PricedState>;
    if (step.kind === 'multipliers-updated') enterMove(rows, step.move);
    if (step.kind !== 'solution-found') return;
    const { multipliers, excess, directed } = step.state;
    rows.push({
      step: index,
      iteration: step.iteration,
      multipliers,
      degrees: excess.map((extra) => extra + (directed ? 1 : 2)),
      outDegrees: directed,
      value: step.bound,
      best: Math.max(step.previousBest, step.bound),
    });
  });
  return rows;
}
