/** What the search adds to any relaxation's explanation. */
import { amount } from '../../notation';
import type { Explanation, Moment } from '../presenter';
import { admitsEqual } from '../pruning';

export function explanationWithSearch(explanation: Explanation, moment: Moment): Explanation {
  const { sentence, listing } = explanation;
  const lines = listing.lines.map((line) => line.replaceAll('≥ U', '> U'));
  return {
    ...explanation,
    sentence: sentence + belowInherited(moment),
    listing: admitsEqual(moment) ? { ...listing, lines } : listing,
  };
}

/** A child's own relaxation may start far below the bound that branching gave it, which the tree shows. */
function belowInherited({ problem, step, series, position, inherited, nodeBound }: Moment): string {
  const stated = step.bound ?? step.proves;
  if (stated === undefined || nodeBound > inherited) return '';
  const best = series.bounds.reduce(
    (most, bound, index) => (series.steps[index] < position.step ? Math.max(most, bound) : most),
    stated,
  );
  const kept = amount(problem, inherited);
  return best < inherited && amount(problem, best) !== kept
    ? ` Meanwhile the node keeps the higher bound that it started with, ${kept}.`
    : '';
}
