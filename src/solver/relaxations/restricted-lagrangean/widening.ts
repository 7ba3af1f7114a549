/**
 * The admissible graph of a large problem hardly ever holds a tour, and without a tour there is no U
 * to reduce by. So arcs join it in order of c̄, a few at a time, until the search finds one. That tour
 * has arcs of positive c̄: it gives an upper bound, and proves nothing about the node.
 */
import type { Tour } from '#problem/tour';
import type { Work } from '../../search/step';
import type { Bounding } from './bounding';
import type { Dual } from './dual';
import { searchForTour } from './tour-search';

/** A round adds an arc for each so many cities, or for each so many added already if that is more. */
const CITIES_PER_ARC = 20;
const ADDED_PER_ARC = 10;
const MOST_ARCS_PER_CITY = 20;

export function* searchWider(bounding: Bounding, mostDeadEnds: number): Work<void> {
  const { dual, context } = bounding;
  const { size, tails, heads, reducedCosts } = dual;
  const candidates = cheapArcs(dual, context.cutoff - dual.bound);
  const successors = dual.successors.map((cities) => [...cities]);
  let count = 0;
  let rounds = 0;
  let tour: Tour | undefined;
  const widened = () => ({
    added: candidates.slice(0, count).map((index) => dual.arcAt(index)),
    dearest: count > 0 ? reducedCosts[candidates[count - 1]] : 0,
    rounds,
  });
  while (!tour && count < candidates.length) {
    const more = Math.ceil(Math.max(size / CITIES_PER_ARC, count / ADDED_PER_ARC));
    const batch = candidates.slice(count, count + more);
    for (const index of batch) successors[tails[index]].push(heads[index]);
    count += batch.length;
    rounds++;
    const result = searchForTour(successors, mostDeadEnds);
    if (result.outcome === 'found') tour = result.tour;
    else if (context.watching && context.fine) {
      const round = { ...widened(), newest: batch.length, outcome: result.outcome };
      yield bounding.tell({ kind: 'graph-widened', ...round }, { fine: true });
    } else yield;
  }
  if (context.watching) yield bounding.tell({ kind: 'widening-ended', ...widened(), tour });
  if (tour) yield* context.offerTour(tour, 'widened-graph');
}

/** The cheapest arcs with 0 < c̄ < `gap`, as indices in rising order of c̄. No better tour has a dearer one. */
function cheapArcs({ size, reducedCosts }: Dual, gap: number): number[] {
  const most = MOST_ARCS_PER_CITY * size;
  const costs = reducedCosts.filter((cost) => cost > 0 && cost < gap);
  const limit = costs.length > most ? costs.sort()[most - 1] : gap - 1;
  const indices: number[] = [];
  for (let index = 0; index < reducedCosts.length; index++)
    if (reducedCosts[index] > 0 && reducedCosts[index] <= limit) indices.push(index);
  return indices.sort((one, other) => reducedCosts[one] - reducedCosts[other]).slice(0, most);
}
