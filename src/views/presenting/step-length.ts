/** The length of a subgradient step, for every ascent. */
import { amount, plainNumber, tex, texTerm } from '../notation';
import type { Moment } from './presenter';

export interface StepLength {
  readonly factor: number;
  /** The step aims to take the bound `from` this `to` that. */
  readonly from: number;
  readonly to: number;
  readonly squares: number;
  readonly length: number;
}

/** t, with `lower` and `norm` as the TeX of the bound and of the denominator. It aligns at its first sign. */
export function lengthFormula(
  { problem, upperBound }: Moment,
  { factor, from, to, squares, length }: StepLength,
  lower: string,
  norm: string,
): string {
  const show = (value: number): string => amount(problem, value);
  const numerator = `${tex(plainNumber(factor, 4))}\\,(${tex(show(to))} - ${texTerm(show(from))})`;
  const target = to === upperBound ? 'U' : '\\hat U';
  return `t &= \\frac{\\alpha (${target} - ${lower})}{${norm}} = \\frac{${numerator}}{${plainNumber(squares)}} = ${tex(show(length))}`;
}

/** Why the step aims at something other than U. Empty if it does not. */
export function aimWords(
  { problem, settings, upperBound, cutoff }: Moment,
  target: number,
): string {
  if (target === upperBound) return '';
  const aim = ` The step aims at Û = ${amount(problem, target)}`;
  if (target === cutoff) return `${aim}, since the bound must pass U to prune.`;
  return Math.abs(target - Number(settings.upperBound ?? NaN) * problem.scale) < 1e-6
    ? `${aim}, the given bound.`
    : `${aim}, a guess, for want of a useful upper bound.`;
}

/** Multipliers are kept within a limit, so that sums of them stay exact. Empty unless one has met it. */
export function limitWords(
  before: ArrayLike<number>,
  after: ArrayLike<number>,
  excess: ArrayLike<number>,
  length: number,
): string {
  const isHeld = Array.from(after).some(
    (value, index) =>
      Math.abs(value - before[index] - length * excess[index]) > 0.01 + 1e-6 * length,
  );
  return isHeld ? ' A multiplier that reaches the largest size allowed stops there.' : '';
}
