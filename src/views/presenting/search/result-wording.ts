import type { Problem } from '#problem/problem';
import type { Settings } from '#solver/methods/setting-definitions';
import type { StopReason, Summary } from '#solver/search/search-steps';
import { amount, plainNumber } from '../../notation';

export const LIMIT_NAMES: Record<StopReason, string> = {
  time: 'time limit',
  nodes: 'node limit',
  memory: 'memory limit',
};

/** (U − L) / |U| as a percentage, where both exist. */
export function gapOf(lower: number, upper: number): string | undefined {
  if (!Number.isFinite(lower) || !Number.isFinite(upper)) return undefined;
  if (lower >= upper) return '0%';
  if (upper === 0) return undefined;
  const share = (100 * (upper - lower)) / Math.abs(upper);
  return share < 0.01 ? '<0.01%' : `${plainNumber(Number(share.toPrecision(2)))}%`;
}

/** The one line that states a run's result. Under what-ifs, nothing follows for a tour that the user knows. */
export function resultHeadline(
  problem: Problem,
  summary: Summary,
  { upperBound, upperBoundIs }: Settings,
  whatIfs = false,
): string {
  const { status, cost, lowerBound, stoppedBy } = summary;
  if (status === 'optimal') return `Optimal tour: ${amount(problem, cost ?? NaN)}`;
  const given = typeof upperBound === 'number' ? plainNumber(upperBound, 9) : undefined;
  const known = given !== undefined && upperBoundIs === 'known';
  if (!stoppedBy && known)
    return `No tour is cheaper than ${given}${whatIfs ? '' : ': the known tour is optimal'}`;
  if (!stoppedBy) return `No tour exists${given ? ` that costs ${given} or less` : ''}`;
  const gap = gapOf(lowerBound ?? -Infinity, cost ?? Infinity);
  const found =
    cost === null ? `no ${known ? 'cheaper ' : ''}tour yet` : `best tour ${amount(problem, cost)}`;
  return `Stopped at the ${LIMIT_NAMES[stoppedBy]}: ${found}${gap ? `, gap ${gap}` : ''}`;
}
