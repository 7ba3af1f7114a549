import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import { fromFirstCity } from '#problem/tour';
import { DEFAULT_METHOD } from '#solver/methods/methods';
import type { Settings } from '#solver/methods/setting-definitions';
import { whyNoProof } from '#solver/proof/description';
import type { Search } from '#solver/search/search';
import { solving, type Solved } from '#solver/solve';
import type * as Api from './api';
import { checkOptions } from './arguments';
import { problemOf, unscaled } from './problems';
import { Task } from './task';

function solutionOf(problem: Problem, result: Solved): Api.Solution {
  return {
    status: result.status,
    cost: unscaled(problem, result.cost),
    tour: result.tour && fromFirstCity(result.tour).map((city) => city + 1),
    lowerBound: unscaled(problem, result.lowerBound),
    rootBound: unscaled(problem, result.rootBound),
    nodes: result.nodes,
    iterations: result.iterations,
    cities: problem.size,
    seconds: Number(result.seconds.toFixed(6)),
  };
}

export function solve(
  input: Api.ProblemInput,
  options: Api.SolveOptions & { readonly proof: true },
): Promise<Api.Solution & { proof: string }>;
export function solve(input: Api.ProblemInput, options?: Api.SolveOptions): Promise<Api.Solution>;
export async function solve(
  input: Api.ProblemInput,
  options: Api.SolveOptions = {},
): Promise<Api.Solution> {
  checkOptions('solve', options, ['method', 'settings', 'proof', 'signal', 'onProgress']);
  const { method = DEFAULT_METHOD, proof, signal, onProgress } = options;
  const changes = Object.entries(options.settings ?? {}).filter(([, value]) => value !== undefined);
  const settings = Object.fromEntries(changes) as Settings;
  const problem = await problemOf(input);
  const spec = { problem, method, settings };
  const refusal = proof && whyNoProof(spec);
  if (refusal) throw new InputError(refusal);

  const task = new Task(signal);
  const started = task.now();
  let begun: Search | undefined;
  const report = (): void => {
    if (!begun || !onProgress) return;
    const soFar = { ...begun.summary(), seconds: (task.now() - started) / 1000 };
    onProgress({ ...solutionOf(problem, soFar), status: 'running', stoppedBy: null });
  };
  const run = solving(spec, { now: task.now, onStart: (search) => (begun = search) });
  const ended = await task.run(run, report);
  const solution = solutionOf(problem, ended.result);
  onProgress?.({ ...solution, stoppedBy: ended.result.stoppedBy });
  if (!proof) return solution;
  const { prove, writeProof } = await import('./proofs');
  return { ...solution, proof: writeProof(await task.run(prove(ended.search, ended.settings))) };
}
