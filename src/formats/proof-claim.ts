import type { Pair, Proof } from '#checker/proof';
import { cityLabel, type Problem } from '#problem/problem';
import { listed } from './phrases';

/** What a proof that holds has shown, as a sentence. `cost` is that of its tour, in scaled units. */
export function claimInWords(
  problem: Problem,
  { claim, given }: Pick<Proof, 'claim' | 'given'>,
  cost: number | null,
): string {
  const amount = (value: number): number => value / problem.scale;
  const named = (pairs: readonly Pair[]): string[] =>
    pairs.map((pair) =>
      pair.map((city) => cityLabel(problem, city - 1)).join(problem.symmetric ? '–' : '→'),
    );
  const limits = [
    ...(given.with.length > 0 ? [`uses ${listed(named(given.with))}`] : []),
    ...(given.without.length > 0 ? [`avoids ${listed(named(given.without))}`] : []),
  ];
  const noTour = limits.length > 0 ? `No tour that ${limits.join(' and ')}` : 'No tour';
  if (claim.kind === 'no-tour') return `${noTour} exists.`;
  if (claim.kind === 'optimal')
    return `${noTour} costs less than ${amount(cost ?? 0)}, and the proof’s tour costs exactly that.`;
  const best = cost === null ? '' : ` The proof’s tour costs ${amount(cost)}.`;
  return `${noTour} costs less than ${amount(claim.bound)}.${best}`;
}
