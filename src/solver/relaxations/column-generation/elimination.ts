/**
 * Held and Karp's heuristic (1970, end of §3). In a good mixture most x are near 0 or 1, so at most
 * cities two edges stand out. Such a city is eliminated: it is fixed between those two neighbours, and
 * columns are generated for what is left. They give no more detail, so the rule for "evident" is ours.
 */
import { endsOf, FORBIDDEN, FORCED, type EdgeId, type EdgeStates } from '#problem/edges';
import { tourCost, type Tour } from '#problem/tour';
import { subproblemOf } from '../../edge-lp/lp-node';
import type { Network } from '../../edge-lp/network';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { Constraints } from '../../search/subproblem';
import { unproved } from '../../subgradient/ascent';
import { mixtureOf } from './columns';
import { masterState, type Ending, type Generated, type GenerationContext } from './generation';
import { family, type ColumnStep, type Eliminated, type EliminationEvent } from './steps';

/** A city's neighbours are evident if both edges have at least this x. */
const EVIDENT = 0.9;

export type Regenerate = (
  states: EdgeStates,
  from: Generated,
  context: GenerationContext,
) => Work<{ ending: Ending; result: Generated }>;

interface Reduced {
  readonly constraints: Constraints;
  readonly states: EdgeStates;
}

export function* eliminateCities(
  network: Network,
  start: Reduced & { readonly generated: Generated },
  regenerate: Regenerate,
  context: NodeContext,
): Work<void> {
  let reduced: Reduced = start;
  let { generated } = start;
  let tour: Tour | undefined;
  // The fixed edges are guesses, so a bound under them proves nothing. The first tour ends the work.
  const trial: GenerationContext = {
    ...unproved(context),
    watching: false,
    prunes: (bound) => tour !== undefined || context.prunes(bound),
    *offerTour(found) {
      tour = found;
      yield;
      return true;
    },
  };
  function* tell(event: EliminationEvent): Work<void> {
    if (!context.watching) return yield;
    const step: ColumnStep = { family, ...event, trial: masterState(reduced.states, generated) };
    yield step;
  }

  let ending: Ending = 'optimal';
  let mixture: 'first' | 'same' | 'new' = 'first';
  while (ending === 'optimal' || ending === 'cap') {
    const round = nextRound(network, reduced, generated);
    if (!round) break;
    const { eliminated } = round;
    const left = citiesLeft(network.size, round.states).length;
    yield* tell({ kind: 'cities-eliminated', eliminated, threshold: EVIDENT, left, mixture });
    reduced = round;
    // A mixture all of whose 1-trees hold the fixed edges is still the best.
    mixture = left > 0 && eliminated.every(({ values }) => values[1] === 1) ? 'same' : 'new';
    if (mixture === 'new')
      ({ ending, result: generated } = yield* regenerate(round.states, generated, trial));
  }
  const lower = tour ? tourCost(network.problem, tour) : generated.bound;
  const outcome = tour ? 'tour' : ending === 'pruned' ? 'too-dear' : 'stuck';
  yield* tell({ kind: 'elimination-ended', outcome, tour, lower });
  if (tour) yield* context.offerTour(tour, 'elimination');
}

/** Every city whose neighbours are evident, or else the clearest one. Nothing if none can be fixed. */
function nextRound(
  network: Network,
  from: Reduced,
  { basis }: Generated,
): (Reduced & { eliminated: Eliminated[] }) | undefined {
  const { size } = network;
  const { edges, values } = mixtureOf(basis);
  const at = Array.from({ length: size }, (): { edge: EdgeId; value: number }[] => []);
  edges.forEach((edge, index) => {
    if (from.states[edge] === FORBIDDEN) return;
    for (const city of endsOf(size, edge)) at[city].push({ edge, value: values[index] });
  });
  const candidates = citiesLeft(size, from.states)
    .filter((city) => at[city].length >= 2)
    .map((city): Eliminated => {
      const [first, second] = at[city].sort((one, other) => other.value - one.value);
      return { city, edges: [first.edge, second.edge], values: [first.value, second.value] };
    })
    .sort((one, other) => other.values[1] - one.values[1] || other.values[0] - one.values[0]);

  let reduced = from;
  const eliminated: Eliminated[] = [];
  for (const candidate of candidates) {
    if (eliminated.length > 0 && candidate.values[1] < EVIDENT) break;
    const constraints = { parent: reduced.constraints, forced: candidate.edges, forbidden: [] };
    const states = subproblemOf(network, constraints)?.states;
    if (!states) continue;
    reduced = { constraints, states };
    eliminated.push(candidate);
  }
  return eliminated.length > 0 ? { ...reduced, eliminated } : undefined;
}

/** Those with fewer than two forced edges. */
function citiesLeft(size: number, states: EdgeStates): number[] {
  const forcedAt = (city: number): number =>
    states.subarray(city * size, (city + 1) * size).filter((state) => state === FORCED).length;
  return Array.from({ length: size }, (_, city) => city).filter((city) => forcedAt(city) < 2);
}
