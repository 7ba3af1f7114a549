/**
 * A 1-arborescence is a directed tree that reaches every city from the first, plus one arc into the
 * first (Held and Karp, §7; Balas and Toth, (32)–(36)). A tour is one in which every city is left
 * exactly once, so the cheapest is a lower bound, and multipliers on the out-degrees raise it.
 */
import { arcId, headOf, tailOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import { lagrangeanRelaxation } from '../../subgradient/lagrangean/relaxation';
import { weighInto, type Solution } from '../../subgradient/lagrangean/subsolver';
import type { CreateRelaxation } from '../../search/relaxation';
import { minimumArborescence, pricesInto, ROOT } from './edmonds';
import { edmondsSteps, family, type ArborescenceState } from './steps';

export const createRelaxation: CreateRelaxation = (problem, settings) =>
  lagrangeanRelaxation<ArborescenceState>(problem, settings, {
    directed: true,
    blank: { family },
    within(states) {
      const scratch = new Float64Array(states.length);
      return function* (multipliers) {
        const weigh = (into?: Float64Array): Float64Array =>
          weighInto(problem, true, states, multipliers, into);
        if (problem.size > 100) yield;
        return minimumOneArborescence(problem, weigh(scratch), weigh);
      };
    },
  });

/** `into` is overwritten, so `weigh` gives the weights again where they are wanted later. */
function minimumOneArborescence(
  { size }: Problem,
  into: Float64Array,
  weigh: () => Float64Array,
): Solution<ArborescenceState> | undefined {
  let last = ROOT;
  for (let from = 0; from < size; from++)
    if (into[ROOT * size + from] < into[ROOT * size + last]) last = from;
  const closingWeight = into[ROOT * size + last];
  const found = closingWeight < Infinity && minimumArborescence(size, into);
  if (!found) return undefined;
  const intoRoot = arcId(size, last, ROOT);
  const edges = [intoRoot];
  for (let city = 1; city < size; city++) edges.push(found.entering[city]);
  return {
    edges,
    tour: () => followArcs(size, edges),
    *narrate(state, telling) {
      if (telling.detail !== 'none') yield* edmondsSteps(found, intoRoot, weigh(), state, telling);
      return state;
    },
    // These are the reduced costs under Edmonds' prices.
    *surcharges() {
      const weights = weigh();
      const surcharges = new Float64Array(size * size);
      for (let to = 0; to < size; to++) {
        const prices = to === ROOT ? undefined : pricesInto(size, found.sets, to);
        for (let from = 0; from < size; from++)
          surcharges[from * size + to] =
            weights[to * size + from] - (prices?.[from] ?? closingWeight);
        if (size > 100) yield;
      }
      return surcharges;
    },
  };
}

function followArcs(size: number, arcs: readonly EdgeId[]): Tour {
  const next = new Int32Array(size);
  for (const arc of arcs) next[tailOf(size, arc)] = headOf(size, arc);
  const tour = [ROOT];
  while (tour.length < size) tour.push(next[tour[tour.length - 1]]);
  return tour;
}
