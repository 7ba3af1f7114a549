import type { Problem } from '#problem/problem';
import type { SearchSettings } from '../search/description';
import type { Decision, NodeContext } from '../search/relaxation';
import type { Work } from '../search/step';
import { candidatesOf } from './candidates';
import { chainedSearch, localSearch } from './chained-search';
import { nearestNeighbour } from './nearest-neighbour';
import { weightsOf } from './weights';

export type Heuristic = Exclude<SearchSettings['upperBounding'], 'none'>;

/** Offers tours for the first upper bound as it finds them, so that a stopped run has one. */
export function* firstTour(
  problem: Problem,
  heuristic: Heuristic,
  root: Decision,
  context: Pick<NodeContext, 'offerTour'>,
): Work<void> {
  const weights = yield* weightsOf(problem, root);
  const start = yield* nearestNeighbour(weights, root.forced);
  yield* context.offerTour(start, 'nearest-neighbour');
  if (heuristic === 'nearest-neighbour') return;

  const candidates = yield* candidatesOf(weights);
  const local = yield* localSearch(weights, candidates, start);
  yield* context.offerTour(local, 'local-search');
  if (heuristic === 'local-search') return;

  const effort = { kicks: kicksFor(problem), seed: 1 };
  yield* context.offerTour(yield* chainedSearch(weights, candidates, local, effort), heuristic);
}

/**
 * A proof's cost grows much faster than the problem, so a larger one deserves more kicks a city.
 * Asymmetric kicks are repaired sooner and succeed less often. Past 500 cities each kick is
 * slow and a proof unlikely, so there are fewer again.
 */
function kicksFor({ size, symmetric }: Problem): number {
  return Math.ceil(Math.min((size * size) / (symmetric ? 16 : 4), 4000, 2e6 / size));
}
