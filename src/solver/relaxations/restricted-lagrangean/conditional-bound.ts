/**
 * BR9 (Balas and Toth, Theorem 3). Take shares y₁ … y_p that add up to U − L or more, and arc sets
 * Q₁ … Q_p such that no arc's sets have shares above its c̄ in all. A tour with an arc in every set
 * would cost at least L + Σy ≥ U. So a better tour avoids some set altogether: child r forbids Q_r.
 */
import type { EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import { asCut, type Dual } from './dual';
import { slackOf } from './inequality';
import type { ArcSet } from './steps';

/**
 * The c̄ of a tour's arcs add up to its cost less L only once no term is slack for it. A subtour
 * term is dropped together with u on its set, which keeps every c̄ from falling. Returns how many went.
 */
export function dropSlackTerms(dual: Dual, tour: Tour): number {
  const slack = dual.values.terms.filter((term) => slackOf(term, tour) > 0);
  for (const term of slack) {
    dual.aim([asCut(term, -1)]);
    dual.move(term.multiplier);
  }
  return slack.length;
}

/** Nothing if the tour's allowed arcs fall short of the gap. */
export function arcSetsOf(dual: Dual, tour: Tour, gap: number): ArcSet[] | undefined {
  const { size, tails, heads, reducedCosts } = dual;
  const next = new Array<number>(size);
  tour.forEach((city, place) => (next[city] = tour[(place + 1) % size]));
  const ofTour: number[] = [];
  for (let index = 0; index < tails.length; index++)
    if (next[tails[index]] === heads[index] && reducedCosts[index] > 0) ofTour.push(index);
  ofTour.sort((one, other) => reducedCosts[other] - reducedCosts[one]);

  let [count, sum] = [0, 0];
  while (sum < gap && count < ofTour.length) sum += reducedCosts[ofTour[count++]];
  if (sum < gap) return undefined;
  const own = ofTour.slice(0, count).reverse();
  const sets = own.map((index) => ({
    arc: dual.arcAt(index),
    share: reducedCosts[index],
    forbidden: [] as EdgeId[],
  }));

  for (let index = 0; index < tails.length; index++) {
    let room = reducedCosts[index];
    if (room < sets[0].share || own.includes(index)) continue;
    // The smallest shares first put the arc into as many sets as can be.
    let last = 0;
    while (last + 1 < count && sets[last].share + sets[last + 1].share <= room) {
      room -= sets[last].share;
      sets[last++].forbidden.push(dual.arcAt(index));
    }
    // The last place goes to the smallest set that fits, so that no child is left weak.
    let poorest = sets[last];
    for (; last < count && sets[last].share <= room; last++)
      if (sets[last].forbidden.length < poorest.forbidden.length) poorest = sets[last];
    poorest.forbidden.push(dual.arcAt(index));
  }
  for (const { arc, forbidden } of sets) forbidden.push(arc);
  return sets;
}
