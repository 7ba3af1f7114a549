import type { Layout, ReadAs } from '../reading';
import type { Scaled } from '../scaling';
import { counts } from './cells';

/** How well a layout explains a table. */
export const ON_REQUEST = 0;
export const POSSIBLE = 1;
export const LIKELY = 2;
export const EVIDENT = 3;
/** The file itself says so, by headings or by the same names on both rims. */
export const STATED = 4;

export interface Interpretation extends Scaled {
  /** The summary, after the number of cities. */
  readonly description: string;
  /** Other choices within the same layout. */
  readonly offers?: readonly ReadAs[];
}

/** One way to understand a table. The best is read, and those that are `POSSIBLE` or more are offered. */
export interface Candidate {
  readonly as: Layout;
  readonly fit: number;
  readonly read: () => Interpretation;
}

/** Labels that only count are dropped, which shifts those that count from 0. */
export function renumberingWarnings(labels: readonly string[] | undefined): string[] {
  return labels && Number(labels[0]) === 0 && counts(labels)
    ? ['The file numbers its cities from 0. Here they count from 1, so its city 0 is city 1.']
    : [];
}

/** Numbers from 1 say nothing that a city's place does not. A blank name gives way to that number. */
export function namesFrom(labels: readonly string[] | undefined): { names?: readonly string[] } {
  const names = labels?.map((label, city) => label || String(city + 1));
  return names?.some((name, city) => name !== String(city + 1)) ? { names } : {};
}
