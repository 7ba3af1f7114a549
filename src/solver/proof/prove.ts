/** The proof of what a search has found, for the checker. */
import { counterexample } from '#checker/claim';
import type { Claim, Condition, Pair, Proof } from '#checker/proof';
import { InputError } from '#problem/input-error';
import type { CityPair, Problem } from '#problem/problem';
import { PROVER_LOADERS } from '../methods/prover-loaders';
import type { Settings } from '../methods/setting-definitions';
import type { RunSpec } from '../prepare';
import type { Search } from '../search/search';
import { onDemand, type Work } from '../search/step';
import { complete, solving, type Solved, type SolveOptions } from '../solve';
import { PROVABLE, whyNoProof } from './description';
import { Draft } from './draft';
import type { Certificate } from './evidence';
import { retrace } from './retrace';

const loadTrial = onDemand(() => import('../methods/fastest/assignment-trial'));

/** For a search that has ended or been stopped, under `settings` that `whyNoProof` accepts. */
export function* prove(search: Search, settings: Settings): Work<Proof> {
  const { problem, choices, findings } = search.run;
  const { status, cost, lowerBound } = search.summary();
  const claim = claimOf(search);
  const fromOne = (pairs: readonly CityPair[] = []): Pair[] =>
    pairs.map(([from, to]) => [from + 1, to + 1]);
  const given: Condition = { with: fromOne(choices.forced), without: fromOne(choices.forbidden) };
  const least = claim.kind === 'at-least' ? claim.bound : cost;
  const draftOn = (directed: boolean): Draft =>
    new Draft(counterexample(problem, given, directed, least === null ? null : BigInt(least)));
  const proofOf = (directed: boolean, { cuts, steps }: Pick<Proof, 'cuts' | 'steps'>): Proof => ({
    cities: problem.size,
    directed,
    given,
    claim,
    cuts,
    steps,
  });
  if (problem.size < 3) return proofOf(!problem.symmetric, { cuts: [], steps: [] });

  // A run that time cut short may owe its bound to the cheapest edges, or to the trial of `fastest`.
  let [source, relaxation] = [search, settings.relaxation];
  if (status === 'stopped') {
    const draft = draftOn(!problem.symmetric);
    draft.bound(cheapestEdges(problem));
    if (draft.closed) return proofOf(!problem.symmetric, draft);
    if ((findings?.lowerBound ?? -Infinity) >= (lowerBound ?? Infinity)) {
      [source, relaxation] = [(yield* loadTrial()).trialSearch(problem), 'assignment'];
      yield* source.race();
    }
  }
  const id = PROVABLE.find((provable) => provable === relaxation);
  if (!id) throw new Error(`The relaxation ${relaxation} has no prover.`);
  const { createProver } = yield* PROVER_LOADERS[id]();
  const { directed } = source.run.relaxation;
  const draft = draftOn(directed);
  yield* retrace(source, createProver(problem), draft);
  return proofOf(directed, draft);
}

function claimOf(search: Search): Claim {
  const { status, tour: found, lowerBound } = search.summary();
  const tour = found?.map((city) => city + 1);
  if (status === 'optimal' && tour) return { kind: 'optimal', tour };
  const bound = status === 'stopped' ? lowerBound : search.run.given.cutoff;
  if (bound === null)
    throw new InputError(
      'The run stopped before it had a lower bound, so there is nothing to prove.',
    );
  // A given bound can be far beyond the cost of any tour, and beyond what a file holds exactly.
  if (bound > Number.MAX_SAFE_INTEGER) return { kind: 'no-tour' };
  return { kind: 'at-least', bound: Math.max(bound, Number.MIN_SAFE_INTEGER), tour };
}

/** The bounds of `lastResort`: each city's two cheapest edges, or the reduction of rows and columns. */
function cheapestEdges({ size, costs, symmetric }: Problem): Certificate {
  const finite = (value: number): number => (value < Infinity ? value : 0);
  const byCity = (value: (city: number) => number): number[] =>
    Array.from({ length: size }, (_, city) => value(city));
  const row = (city: number): Float64Array => costs.slice(city * size, (city + 1) * size);
  if (symmetric) return { potentials: byCity((city) => finite(row(city).sort()[1]) / 2) };
  const rows = byCity((from) => finite(Math.min(...row(from))));
  const columns = byCity((to) =>
    finite(Math.min(...byCity((from) => costs[from * size + to] - rows[from]))),
  );
  return { potentials: [...rows, ...columns] };
}

/** A whole run, and then its proof. Throws an `InputError` before running if it can have none. */
export async function solveWithProof(
  spec: RunSpec,
  options: SolveOptions,
): Promise<{ result: Solved; proving: Work<Proof> }> {
  const refusal = whyNoProof(spec);
  if (refusal) throw new InputError(refusal);
  const { result, search, settings } = await complete(solving(spec, options));
  return { result, proving: prove(search, settings) };
}
