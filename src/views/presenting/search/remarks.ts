/** What the search adds to any relaxation's explanation. */
import { amount } from '../../notation';
import type { Explanation, Moment } from '../presenter';
import { admitsEqual } from '../pruning';

export function explanationWithSearch(explanation: Explanation, moment: Moment): Explanation {
  const { details = [], listing } = explanation;
  const lines = listing.lines.map((line) => line.replaceAll('≥ U', '> U'));
  return {
    ...explanation,
    details: [...details, ...belowInherited(moment)],
    listing: admitsEqual(moment) ? { ...listing, lines } : listing,
  };
}

/** A child's own relaxation may start far below the bound that branching gave it, which the tree shows. */
function belowInherited({
  problem,
  step,
  series,
  position,
  inherited,
  nodeBound,
}: Moment): string[] {
  const stated = step.bound ?? step.proves;
  if (stated === undefined || nodeBound > inherited) return [];
  const best = series.bounds.reduce(
    (most, bound, index) => (series.steps[index] < position.step ? Math.max(most, bound) : most),
    stated,
  );
  const kept = amount(problem, inherited);
  return best < inherited && amount(problem, best) !== kept
    ? [
        `Proved here so far: ${amount(problem, best)}. The node keeps the ${kept} that it started with.`,
      ]
    : [];
}
