/** What is known of a problem apart from its search. It steers nothing, and counts only when time runs out. */
import type { Problem } from '#problem/problem';
import { fromFirstCity, tourCost, type Tour } from '#problem/tour';
import type { Run } from './run';
import { NO_TOUR, type Incumbent } from './visit-context';

export interface Findings {
  readonly tour?: Tour;
  readonly lowerBound?: number;
}

export interface InformedRun extends Run {
  /** Those of the trial that chose its settings. */
  readonly findings?: Findings;
}

export interface Standing {
  readonly incumbent: Incumbent;
  readonly lowerBound: number;
}

export const NOTHING_KNOWN: Standing = { incumbent: NO_TOUR, lowerBound: -Infinity };

export function bestOf(one: Standing, other: Standing): Standing {
  return {
    incumbent: other.incumbent.cost < one.incumbent.cost ? other.incumbent : one.incumbent,
    lowerBound: Math.max(one.lowerBound, other.lowerBound),
  };
}

/** What a run that is cut short can still report. `proved` is its own lower bound. */
export function lastResort(run: InformedRun, proved: number): Standing {
  const { problem, relaxation, given, findings: { tour, lowerBound = -Infinity } = {} } = run;
  if (problem.size < 3) return NOTHING_KNOWN;
  // Several salesmen pass through the depot more than once, and nothing here holds of their walk.
  const inOrder = Array.from({ length: problem.size }, (_, city) => city);
  const walk = relaxation.adapt?.(inOrder) ?? inOrder;
  if (walk.length > problem.size || relaxation.admits?.(walk) === false) return NOTHING_KNOWN;
  const cost = tour && run.allows(tour) ? tourCost(problem, tour) : Infinity;
  const unbounded = Math.max(proved, lowerBound) === -Infinity;
  return {
    incumbent: tour && cost < given.cutoff ? { tour: fromFirstCity(tour), cost } : NO_TOUR,
    lowerBound: unbounded ? (problem.symmetric ? twoCheapest : reduction)(problem) : lowerBound,
  };
}

/** A tour has two edges at each city, and so meets each of its edges twice. */
function twoCheapest({ size, costs }: Problem): number {
  let sum = 0;
  for (let start = 0; start < costs.length; start += size) {
    let [least, next] = [Infinity, Infinity];
    for (let edge = start; edge < start + size; edge++) {
      if (costs[edge] >= next) continue;
      next = Math.max(least, costs[edge]);
      least = Math.min(least, costs[edge]);
    }
    sum += least + next;
  }
  return sum / 2;
}

/** A tour uses one arc of each row and of each column, so it pays all that can be taken off them. */
function reduction({ size, costs }: Problem): number {
  const columns = new Float64Array(size).fill(Infinity);
  let sum = 0;
  for (let start = 0; start < costs.length; start += size) {
    const least = Math.min(...costs.subarray(start, start + size));
    if (least === Infinity) return Infinity;
    sum += least;
    for (let to = 0; to < size; to++)
      columns[to] = Math.min(columns[to], costs[start + to] - least);
  }
  return columns.reduce((total, least) => total + least, sum);
}
