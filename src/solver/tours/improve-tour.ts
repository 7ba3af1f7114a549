import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourCost, type Tour } from '#problem/tour';
import type { Work } from '../search/step';
import { candidatesAmong, candidatesOf } from './candidates';
import { chainedSearch, type Effort } from './chained-search';
import { nearestNeighbour } from './nearest-neighbour';
import { weightsOf, type Weighting } from './weights';

/** What a relaxation has learnt about good tours. Edges are arcs if the problem is asymmetric. */
export interface Guidance extends Weighting, Pick<Effort, 'share'> {
  /** Left out, a tour is built around `preferred`. */
  readonly start?: Tour;
  /** Best first, such as a 1-tree or the support of an LP solution. */
  readonly preferred?: Iterable<EdgeId>;
  /** The edges that moves may bring in, such as those that filtering has left. */
  readonly candidates?: Iterable<EdgeId>;
  /** With none, the search stops at the first tour that no chain improves. */
  readonly kicks?: number;
  readonly seed?: number;
  /** Stop at a tour that costs no more than this, such as the lower bound. */
  readonly target?: number;
}

/**
 * Chained Lin–Kernighan for use at a node, in O(n²) plus its kicks. Where it finds no better, the
 * tour may use a missing edge or skip a forced one, which `offerTour` refuses.
 */
export function* improveTour(problem: Problem, guidance: Guidance = {}): Work<Tour> {
  const { forced = [], preferred = [], kicks = 0, seed = 1, target = -Infinity } = guidance;
  const weights = yield* weightsOf(problem, guidance);
  const start = guidance.start ?? (yield* nearestNeighbour(weights, [...forced, ...preferred]));
  const candidates = guidance.candidates
    ? candidatesAmong(weights, guidance.candidates)
    : yield* candidatesOf(weights);
  const enough = tourCost(problem, start) - target;
  return yield* chainedSearch(weights, candidates, start, {
    kicks,
    seed,
    enough,
    share: guidance.share,
  });
}
