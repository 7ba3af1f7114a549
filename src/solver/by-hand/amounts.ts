/** Numbers as people write them: fractions, and decimals that were rounded or cut short. */
import { costRange } from '#problem/cost-range';
import type { Problem } from '#problem/problem';
import type { Answer } from './judge';

const MOST_DECIMALS = 6;
/** A rounded number is still this close to the exact one, as a share of it. */
const ROUGHEST = 0.1;

/** In scaled units. Nothing unless there are `count` of them. */
export function amountsOf({ scale }: Problem, answer: Answer, count: number): number[] | undefined {
  // 20.7 × 10 is not quite 207 in binary.
  const scaled = (value: number): number => Number((value * scale).toPrecision(15)) + 0;
  return answer.values?.length === count
    ? answer.values.map((value) => (value === null ? Infinity : scaled(value)))
    : undefined;
}

/** Amounts as a move holds them. */
export function written({ scale }: Problem, amounts: Iterable<number>): (number | null)[] {
  return Array.from(amounts, (amount) =>
    amount === Infinity ? null : Number((amount / scale).toPrecision(15)),
  );
}

export function isExactly(typed: number, exact: number): boolean {
  const size = Math.min(Math.abs(typed), Math.abs(exact));
  return typed === exact || Math.abs(typed - exact) <= 1e-7 + 1e-13 * size;
}

/** The decimals of a scaled amount beyond those that the costs have. */
function extraDecimals(amount: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && !isExactly(amount, Number(amount.toFixed(decimals))))
    decimals++;
  return decimals;
}

/**
 * Whether `typed` is `exact`, or `exact` rounded to no fewer decimals than the costs have. A sum of
 * `terms` long fractions may carry the rounding of each.
 */
export function agrees(typed: number, exact: number, terms = 1): boolean {
  if (!Number.isFinite(typed) || !Number.isFinite(exact)) return typed === exact;
  if (isExactly(typed, exact)) return true;
  const [kept, needed] = [extraDecimals(typed), extraDecimals(exact)];
  const error = Math.abs(typed - exact);
  if (kept >= needed || error > ROUGHEST * Math.abs(exact)) return false;
  if (kept === 0) return error <= 0.5;
  return error < 10 ** -kept * (needed > 2 ? Math.max(1, terms / 2) : 1);
}

/** The name of the first of the usual mistakes that gives `typed`. */
export function slipOf<Slip extends string>(
  typed: number,
  slips: Readonly<Record<Slip, number>>,
): Slip | undefined {
  return (Object.keys(slips) as Slip[]).find((slip) => agrees(typed, slips[slip]));
}

/** To two more decimals than the costs have, or to three digits if that is finer. */
export function shortened(amount: number): number {
  return Number(Math.abs(amount) < 1 ? amount.toPrecision(3) : amount.toFixed(2));
}

const noises = new WeakMap<Problem, number>();

/** Two weights this close are a tie: thirds do not add up exactly. A whole tour of them is far below 1. */
export function noiseOf(problem: Problem): number {
  let noise = noises.get(problem);
  if (noise === undefined) {
    const { least, most } = costRange(problem);
    noises.set(problem, (noise = Math.max(1e-8, Math.max(most, -least) * 2 ** -45)));
  }
  return noise;
}

export function sumOf(amounts: Iterable<number>): number {
  let sum = 0;
  for (const amount of amounts) sum += amount;
  return sum;
}

/** The first of the items with the least `measure`. */
export function leastBy<Item>(
  items: readonly Item[],
  measure: (item: Item) => number,
): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best === undefined || measure(item) < measure(best) ? item : best),
    undefined,
  );
}

export function upTo(count: number): number[] {
  const numbers = [];
  for (let number = 0; number < count; number++) numbers.push(number);
  return numbers;
}
