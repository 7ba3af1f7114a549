import { EXPERIMENTS } from '#pages/lab/experiments/index';
import { randomProblem } from '#problem/random-problem';
import { costsDigest, digest } from './reopening';

/** Drawing them all would be slow, and the first few show a change of seed or distribution. */
export function problemsDrawn(form) {
  const trials = EXPERIMENTS[form.view].trials({ ...form, files: [] }).slice(0, 6);
  return digest(
    trials.map(({ problem }) =>
      costsDigest(typeof problem.costs === 'string' ? randomProblem(problem) : problem),
    ),
  );
}
