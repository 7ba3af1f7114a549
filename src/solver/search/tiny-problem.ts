import type { Problem } from '#problem/problem';
import { tourCost } from '#problem/tour';
import type { Relaxation } from './relaxation';

/** With fewer than three cities there is one tour at most, and nothing to relax or branch on. */
export function tinyProblem(problem: Problem): Relaxation {
  const tour = Array.from({ length: problem.size }, (_, city) => city);
  const neverOpen = (): never => {
    throw new Error('A problem this small has no open node.');
  };
  return {
    directed: !problem.symmetric,
    *bound(_parent, _decision, context) {
      yield* context.offerTour(tour, 'only-tour');
      const bound = tourCost(problem, tour);
      if (context.prunes(bound))
        return { outcome: bound < Infinity ? 'tour' : 'infeasible', bound };
      // It was refused though cheap enough, so it breaks a what-if.
      return { outcome: 'infeasible', bound: Infinity };
    },
    expand: neverOpen,
    show: neverOpen,
    measure: neverOpen,
  };
}
