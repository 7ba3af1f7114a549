import type { Problem } from '../../problem/problem';
import type { SearchSettings } from '../search/description';
import type { Decision, NodeContext } from '../search/relaxation';
import type { Work } from '../search/step';

export type Heuristic = Exclude<SearchSettings['upperBounding'], 'none'>;

/** Offers tours for the first upper bound as it finds them, so that a stopped run has one. */
export function* firstTour(
  { size, costs }: Problem,
  heuristic: Heuristic,
  root: Decision,
  context: Pick<NodeContext, 'offerTour'>,
): Work<void> {
  void [heuristic, root];
  const tour = [0];
  const left = new Set(Array.from({ length: size - 1 }, (_, index) => index + 1));
  while (left.size > 0) {
    const row = tour[tour.length - 1] * size;
    const nearest = [...left].reduce((best, city) =>
      costs[row + city] < costs[row + best] ? city : best,
    );
    tour.push(nearest);
    left.delete(nearest);
    yield;
  }
  yield* context.offerTour(tour, 'nearest-neighbour');
}
