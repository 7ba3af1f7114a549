import { InputError } from '#problem/input-error';
import { BOUNDS, namedBound } from '#solver/bound';
import type * as Api from './api';
import { checkOptions } from './arguments';
import { problemOf, unscaled } from './problems';
import { Task } from './task';

export const bound: typeof Api.bound = async (input, given) => {
  const options = typeof given === 'object' ? given : { relaxation: given };
  checkOptions('bound', options, ['relaxation', 'signal', 'onProgress']);
  const { relaxation, signal, onProgress } = options;
  if (relaxation === undefined)
    throw new InputError(
      `bound needs a relaxation. The relaxations are ${BOUNDS.map(({ id }) => id).join(', ')}.`,
    );
  const problem = await problemOf(input);
  let note: string | undefined;
  let soFar = { proved: -Infinity, iterations: 0 };
  const work = namedBound(
    problem,
    relaxation,
    (caveat) => (note = caveat),
    (context) => (soFar = context),
  );
  const value = await new Task(signal).run(work, () =>
    onProgress?.({ bound: unscaled(problem, soFar.proved), iterations: soFar.iterations }),
  );
  return {
    bound: unscaled(problem, value),
    relaxation,
    cities: problem.size,
    ...(note && { note }),
  };
};
