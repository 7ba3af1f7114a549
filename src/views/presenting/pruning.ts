/** The one test for pruning and filtering, in words and as a formula. */
import type { Problem } from '#problem/problem';
import { amount, roundedUp, tex } from '../notation';
import type { Moment } from './presenter';

type Bounds = Pick<Moment, 'problem' | 'upperBound' | 'cutoff'>;

/** Whether U is only a limit, so that a tour that costs exactly U is still wanted. */
export function admitsEqual({ upperBound, cutoff }: Bounds): boolean {
  return cutoff > upperBound;
}

export function prunes({ cutoff }: Bounds, bound: number): boolean {
  return roundedUp(bound) >= cutoff;
}

/** What the search is still looking for, such as "a tour cheaper than U = 25". */
export function wanted(bounds: Bounds): string {
  if (bounds.upperBound === Infinity) return 'a tour';
  const upper = `U = ${amount(bounds.problem, bounds.upperBound)}`;
  return admitsEqual(bounds)
    ? `a tour that costs ${upper} or less`
    : `a tour cheaper than ${upper}`;
}

/** Why a bound that has reached U prunes nothing. Empty, unless it has. */
export function equalStillCounts(bounds: Bounds, bound: number): string {
  return admitsEqual(bounds) && roundedUp(bound) === bounds.upperBound
    ? ' A tour that costs exactly U still counts, because U is a given limit and not yet the cost of a tour.'
    : '';
}

/** "21", or "20.4, which rounds up to 21 because costs are whole numbers". */
export function withRounding(problem: Problem, bound: number): string {
  const [shown, rounded] = [bound, roundedUp(bound)].map((value) => amount(problem, value));
  return shown === rounded
    ? shown
    : `${shown}, which rounds up to ${rounded} because ${wholeCosts(problem)}`;
}

function wholeCosts(problem: Problem): string {
  return `costs ${problem.scale === 1 ? 'are whole numbers' : `come in steps of ${amount(problem, 1)}`}`;
}

/** The sentence that follows a bound that prunes, with the rounding if that is what decides. */
export function noRoom(bounds: Bounds, bound: number): string {
  const { problem, cutoff } = bounds;
  const leaves = `leaves no room for ${wanted(bounds)}.`;
  return amount(problem, Math.min(bound, cutoff)) === amount(problem, cutoff)
    ? `That ${leaves}`
    : `That rounds up to ${amount(problem, cutoff)} because ${wholeCosts(problem)}, and so ${leaves}`;
}

/** `inside`, rounded up to a whole cost. Where costs have decimals, a subscript gives their step. */
export function ceiling(problem: Problem, inside: string): string {
  return `\\lceil ${inside} \\rceil${problem.scale === 1 ? '' : `_{${amount(problem, 1)}}`}`;
}

/** Such as "≥ U = 25", to follow a bound that prunes or does not. */
export function againstUpper(bounds: Bounds, isPruned = true): string {
  const [pruned, kept] = admitsEqual(bounds) ? ['>', '\\le'] : ['\\ge', '<'];
  return `${isPruned ? pruned : kept} U = ${tex(amount(bounds.problem, bounds.upperBound))}`;
}

/** The pruning test with its numbers, whichever way it goes. */
export function comparison(bounds: Bounds, bound: number, isPruned: boolean): string {
  const { problem, upperBound } = bounds;
  const [shown, rounded] = [bound, roundedUp(bound)].map((value) => tex(amount(problem, value)));
  const left =
    shown === rounded || upperBound === Infinity
      ? `L = ${shown}`
      : `${ceiling(problem, 'L')} = ${ceiling(problem, shown)} = ${rounded}`;
  return `${left} ${againstUpper(bounds, isPruned)}`;
}
