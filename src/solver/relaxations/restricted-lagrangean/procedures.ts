/** The bounding procedures in their order, with the tour search between the first three and the rest. */
import type { Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { includeArticulations } from './articulation';
import type { Bounding } from './bounding';
import { centreDuals } from './centring';
import { includeSubtours } from './covering-lines';
import { includeCutsets } from './cutsets';
import type { LagrangeanSettings } from './description';
import { includeByExchanges } from './exchanges';
import { slackOf } from './inequality';
import { replaceSlack } from './replacement';
import { searchForTour } from './tour-search';
import { searchWider } from './widening';

const REPLACING = [
  ['procedure4', 'cutset'],
  ['procedure5', 'subtour'],
  ['procedure6', 'articulation'],
] as const;

function* includeInequalities(
  bounding: Bounding,
  settings: LagrangeanSettings,
): Work<Closed | undefined> {
  const exchanges = bounding.applies(settings.exchanges);
  const rounds = exchanges && bounding.tableau.problem.symmetric ? settings.sharingRounds : 0;
  let closed: Closed | undefined;
  for (let parts = rounds + 1; parts > 1; parts--)
    closed ??= yield* includeByExchanges(bounding, parts);
  if (!closed && bounding.applies(settings.centring)) yield* centreDuals(bounding);
  if (settings.procedure1)
    closed ??= yield* includeCutsets(bounding, bounding.applies(settings.smallestSet));
  if (settings.procedure2) closed ??= yield* includeSubtours(bounding);
  if (settings.procedure3) closed ??= yield* includeArticulations(bounding);
  if (exchanges) closed ??= yield* includeByExchanges(bounding, 1);
  return closed;
}

export function* raiseBound(
  bounding: Bounding,
  settings: LagrangeanSettings,
): Work<Closed | undefined> {
  const { dual, context } = bounding;
  const ended = yield* includeInequalities(bounding, settings);
  if (ended || !settings.tourSearch) return ended;

  const result = searchForTour(dual.successors, settings.deadEnds);
  const tour = (bounding.tour = result.outcome === 'found' ? result.tour : undefined);
  yield bounding.tellChange({
    kind: 'tour-sought',
    outcome: result.outcome,
    deadEnds: result.deadEnds,
  });
  if (!tour) {
    if (bounding.applies(settings.widening)) yield* searchWider(bounding, settings.deadEnds);
    return undefined;
  }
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
