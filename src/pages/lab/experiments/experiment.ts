import type { Problem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import type { Job, Outcome, RandomProblem } from '#worker/lab/protocol';
import type { Report } from './report';

export interface Setup {
  readonly scope: 'quick' | 'full';
  readonly seed: number;
  /** Seconds for each run. */
  readonly limit: number;
  /** The user's own problems, for an experiment that takes them. */
  readonly files?: readonly Problem[];
}

/** A job, with the name of the group that it is averaged in. */
export interface Trial extends Omit<Job, 'limit'> {
  readonly group: string;
}

export interface Result extends Trial {
  /** Absent until the trial has been run. */
  readonly outcomes?: readonly Outcome[];
}

export interface Experiment {
  readonly title: string;
  /** For the list of experiments. */
  readonly source: string;
  readonly question: string;
  readonly takesFiles?: boolean;
  /** The same setup always gives the same trials. */
  trials(setup: Setup): Trial[];
  /** Of the results so far, however few. */
  report(results: readonly Result[]): Report;
}

/** The `index`th problem of a class. Experiments that name the same class get the same problems. */
export function drawn(
  { seed }: Setup,
  costs: RandomProblem['costs'],
  size: number,
  index: number,
  most = 1000,
): RandomProblem {
  const mixed = [size, most, index].reduce(
    (state, part) => seededRandom(state + part).below(2 ** 30),
    seededRandom(seed).below(2 ** 30),
  );
  return { costs, size, most, seed: mixed };
}

/** The first problem of every class, then the second, so that a run cut short covers them all. */
export function inRounds(rounds: number, round: (index: number) => Trial[]): Trial[] {
  return Array.from({ length: rounds }, (_, index) => round(index)).flat();
}

export function inGroup(results: readonly Result[], group: string): Result[] {
  return results.filter((result) => result.group === group);
}
