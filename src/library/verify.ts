import { InputError } from '#problem/input-error';
import type { Work } from '#solver/search/step';
import type * as Api from './api';
import { bytesOf, checkOptions, isObject } from './arguments';
import { problemOf, unscaled } from './problems';
import { Task } from './task';

export const verify: typeof Api.verify = async (input, content, options = {}) => {
  checkOptions('verify', options, ['signal', 'onProgress']);
  const problem = await problemOf(input);
  if (content === undefined || (isObject(content) && 'tour' in content))
    throw new InputError(
      'verify needs a proof: const { proof } = await solve(problem, { proof: true }).',
    );
  const { checking, claimInWords, readProof } = await import('./proofs');
  const proof = readProof(new TextDecoder().decode(await bytesOf(content, 'The proof')));
  const { claim, given, steps } = proof;

  let step = 0;
  function* counting<Result>(work: Work<Result>): Work<Result> {
    for (; ; step++) {
      const { done, value } = work.next();
      if (done) return value;
      yield value;
    }
  }
  const verdict = await new Task(options.signal).run(counting(checking(problem, proof)), () =>
    options.onProgress?.({ step, steps: steps.length }),
  );
  const cost = verdict.holds ? verdict.cost : null;
  return {
    holds: verdict.holds,
    claim: claim.kind,
    cost: unscaled(problem, cost),
    lowerBound: unscaled(problem, claim.kind === 'at-least' && verdict.holds ? claim.bound : cost),
    given,
    message: verdict.holds ? claimInWords(problem, proof, verdict.cost) : verdict.reason,
  };
};
