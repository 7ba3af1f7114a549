/** What the lab asks of its workers. Costs are in scaled units. */
import type { LogIncrement } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import type { RandomProblem } from '#problem/random-problem';
import type { Settings } from '#solver/methods/setting-definitions';

export type { RandomProblem };

export interface RunMeasure {
  readonly method: string;
  readonly settings?: Settings;
  /** Takes the cost that the job's first measure found as the upper bound. */
  readonly givenOptimum?: boolean;
  readonly keepLog?: boolean;
  readonly countFreeEdges?: boolean;
}

/** A run; a relaxation's bound by its ID; or the root's bound under some settings. */
export type Measure = RunMeasure | { readonly bound: string } | { readonly root: Settings };

export interface Job {
  readonly problem: Problem | RandomProblem;
  readonly measures: readonly Measure[];
  /** Seconds for each measure. */
  readonly limit: number;
}

export interface Outcome {
  /** `stopped` is at the limit of time or memory. A node limit that was asked for is `done`. */
  readonly status: 'done' | 'stopped' | 'failed';
  readonly seconds: number;
  /** Why it failed, or a caveat on its bound. */
  readonly note?: string;
  /** At the root. `Infinity` if the relaxation has no solution. */
  readonly bound?: number;
  readonly run?: RunFigures;
}

export interface RunFigures {
  readonly ended: 'optimal' | 'infeasible' | 'stopped';
  readonly cost: number | null;
  readonly lowerBound: number | null;
  /** Those whose relaxation was solved, those that were branched on, and all that were created. */
  readonly nodes: number;
  readonly branched: number;
  readonly created: number;
  readonly iterations: number;
  /** The share of the edges removed when the root branched; absent if it did not. */
  readonly removed?: number;
  /** If asked for: the edges of the best tour that no branch had fixed when it was found. */
  readonly freeEdges?: number;
  readonly directed: boolean;
  readonly log?: LogIncrement;
}

export interface LabApi {
  /** One outcome for each measure. */
  run(job: Job): Promise<Outcome[]>;
}
