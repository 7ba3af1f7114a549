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

/** What a whole search without a tour proves. Under what-ifs, nothing follows for a tour that the user knows. */
export function noTourHeadline({ upperBound, upperBoundIs }: Settings, whatIfs = false): string {
  if (typeof upperBound !== 'number') return 'No tour exists';
  const given = plainNumber(upperBound, 9);
  return upperBoundIs === 'known'
    ? `No tour is cheaper than ${given}${whatIfs ? '' : ': the known tour is optimal'}`
    : `No tour exists that costs ${given} or less`;
}

/** The one line that states a run's result. */
export function resultHeadline(
  problem: Problem,
  summary: Summary,
  settings: Settings,
  whatIfs = false,
): string {
  const { status, cost, lowerBound, stoppedBy } = summary;
  if (status === 'optimal') return `Optimal tour: ${amount(problem, cost ?? NaN)}`;
  if (!stoppedBy) return noTourHeadline(settings, whatIfs);
  const known = typeof settings.upperBound === 'number' && settings.upperBoundIs === 'known';
  const gap = gapOf(lowerBound ?? -Infinity, cost ?? Infinity);
  const found =
    cost === null ? `no ${known ? 'cheaper ' : ''}tour yet` : `best tour ${amount(problem, cost)}`;
  return `Stopped at the ${LIMIT_NAMES[stoppedBy]}: ${found}${gap ? `, gap ${gap}` : ''}`;
}
