import type { Problem } from '#problem/problem';
import type { Step } from '#solver/search/step';
import type { Snapshot } from '#worker/protocol';
import { amount } from '../notation';

/** The node's bound and the whole problem's, counting what the step on show has just proved. */
export function boundsOnShow(snapshot: Snapshot): Pick<Snapshot, 'nodeBound' | 'lowerBound'> {
  const { step, node, nodeBound, lowerBound, cutoff } = snapshot;
  const proves = step.proves ?? step.bound ?? -Infinity;
  return {
    nodeBound: Math.max(nodeBound, proves),
    lowerBound: node === 0 ? Math.max(lowerBound, Math.min(proves, cutoff)) : lowerBound,
  };
}

/** A dash stands for a bound that there is not yet. */
export function standingFigures(problem: Problem, lower: number, upper: number): string[] {
  return [lower, upper].map((value) => (Number.isFinite(value) ? amount(problem, value) : '–'));
}

/** Counted through the whole visit, as the chart counts. */
export function iterationOf({ iteration = 0, earlier = 0 }: Step): number {
  return iteration + earlier;
}
