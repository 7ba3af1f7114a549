/** The bounding procedures in their order, with the tour search between the first three and the rest. */
import type { Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { includeArticulations } from './articulation';
import type { Bounding } from './bounding';
import { includeSubtours } from './covering-lines';
import { includeCutsets } from './cutsets';
import type { LagrangeanSettings } from './description';
import { slackOf } from './inequality';
import { replaceSlack } from './replacement';
import { searchForTour } from './tour-search';

const INCLUDING = [
  ['procedure1', includeCutsets],
  ['procedure2', includeSubtours],
  ['procedure3', includeArticulations],
] as const;

const REPLACING = [
  ['procedure4', 'cutset'],
  ['procedure5', 'subtour'],
  ['procedure6', 'articulation'],
] as const;

export function* raiseBound(
  bounding: Bounding,
  settings: LagrangeanSettings,
): Work<Closed | undefined> {
  const { dual, context } = bounding;
  for (const [setting, include] of INCLUDING) {
    const closed = settings[setting] && (yield* include(bounding));
    if (closed) return closed;
  }
  if (!settings.tourSearch) return undefined;

  const result = searchForTour(dual.successors, settings.deadEnds);
  const tour = (bounding.tour = result.outcome === 'found' ? result.tour : undefined);
  yield bounding.tellChange({
    kind: 'tour-sought',
    outcome: result.outcome,
    deadEnds: result.deadEnds,
  });
  if (!tour) return undefined;
  yield* context.offerTour(tour, 'admissible-graph');

  // Complementarity: with no slack, the tour costs exactly L.
  const isOptimal = (): boolean => dual.values.terms.every((term) => slackOf(term, tour) === 0);
  yield bounding.tell({ kind: 'complementarity-tested' });
  if (isOptimal()) return { outcome: 'tour', bound: dual.bound };
  for (const [setting, kind] of REPLACING) {
    const closed = settings[setting] && (yield* replaceSlack(bounding, kind, tour));
    if (isOptimal()) {
      yield bounding.tell({ kind: 'complementarity-tested' });
      return { outcome: 'tour', bound: dual.bound };
    }
    if (closed) return closed;
  }
  return undefined;
}
