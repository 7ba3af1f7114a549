import { problemFromPoints } from './metrics';
import { createProblem, type Problem } from './problem';
import { seededRandom } from './random';

/** Whole numbers drawn uniformly from 1 … `most`: the costs, or the coordinates of points. */
export interface RandomProblem {
  readonly costs: 'asymmetric' | 'symmetric' | 'euclidean';
  readonly size: number;
  readonly most: number;
  readonly seed: number;
}

/** The papers' own distributions. The workbench's generators bend theirs to stay readable. */
export function randomProblem({ costs, size, most, seed }: RandomProblem): Problem {
  const random = seededRandom(seed);
  const draws = (length: number): Float64Array =>
    Float64Array.from({ length }, () => 1 + random.below(most));
  if (costs === 'euclidean')
    return problemFromPoints({ surface: 'plane', x: draws(size), y: draws(size) }, 'euclidean');
  const drawn = draws(size * size);
  return createProblem(size, (from, to) =>
    costs === 'symmetric' && to < from ? drawn[to * size + from] : drawn[from * size + to],
  );
}
