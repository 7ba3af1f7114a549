/** Averages of effort. A run stopped at its limit counts with what it had used, and marks the mean. */
import type { Outcome, RunFigures } from '#worker/lab/protocol';
import type { Result } from './experiment';
import type { Sample } from './report';
import { mean, spread } from './statistics';

export type Effort = (run: RunFigures, outcome: Outcome) => number;

export const NODES: Effort = ({ nodes }) => nodes;
export const ITERATIONS: Effort = ({ iterations }) => iterations;
export const MILLISECONDS: Effort = (_, { seconds }) => 1000 * seconds;

export const CAPPED_NOTE =
  '± is the standard deviation. ≥ marks a figure that counts runs stopped at their limit, with the effort that they had used by then.';

export function samplesOf(results: readonly Result[], effort: Effort, measure = 0): Sample[] {
  return results.flatMap(({ outcomes }) => {
    const outcome = outcomes?.[measure];
    if (!outcome?.run) return [];
    return { value: effort(outcome.run, outcome), capped: outcome.status === 'stopped', outcome };
  });
}

export function valuesOf(samples: readonly Sample[]): number[] {
  return samples.map(({ value }) => value);
}

/** To about three digits. A dash where there is nothing. */
export function figure(value: number | null | undefined, decimals?: number): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const places = decimals ?? (Number.isInteger(value) || value >= 100 ? 0 : value >= 1 ? 1 : 2);
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return value.toLocaleString('en-US', digits).replace('-', '−');
}

export function atLeast(samples: readonly Sample[]): string {
  return samples.some(({ capped }) => capped) ? '≥ ' : '';
}

/** "≥ 41.5 ± 12.0". */
export function meanText(samples: readonly Sample[], decimals?: number): string {
  const values = valuesOf(samples);
  const places = decimals ?? (mean(values) >= 100 ? 0 : 1);
  const deviation = values.length > 1 ? ` ± ${figure(spread(values), places)}` : '';
  return atLeast(samples) + figure(mean(values), places) + deviation;
}

/** "20", or "17 of 20, 2 at the limit": every run is accounted for. */
export function runsText(results: readonly Result[], measures: readonly number[] = [0]): string {
  const ended = results.flatMap(({ outcomes }) => (outcomes ? [outcomes] : []));
  const having = (status: Outcome['status'], words: string): string => {
    const { length } = ended.filter((all) =>
      measures.some((index) => all[index].status === status),
    );
    return length > 0 ? `, ${length} ${words}` : '';
  };
  const count =
    ended.length < results.length ? `${ended.length} of ${results.length}` : ended.length;
  return `${count}${having('stopped', 'at the limit')}${having('failed', 'failed')}`;
}
