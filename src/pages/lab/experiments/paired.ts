/** Variants compared on the same problems, which takes out the problems' own great spread. */
import { figure, samplesOf, type Effort } from './effort';
import type { Result } from './experiment';
import type { Sample, StripRow } from './report';
import { geometricInterval, geometricMean } from './statistics';

export interface Ratios extends Omit<StripRow, 'label'> {
  /** "1.31 (1.12–1.53)": the geometric mean, and two standard errors either side. */
  readonly text: string;
}

/** The effort of one measure over that of `baseline`, problem by problem. */
export function ratiosOf(
  results: readonly Result[],
  effort: Effort,
  measure: number,
  baseline: number,
): Ratios {
  const pairs = results
    .map((result) => [measure, baseline].flatMap((index) => samplesOf([result], effort, index)))
    .filter((pair) => pair.length === 2 && pair.every(({ value }) => value > 0));
  const samples = pairs.map(([own, base]): Sample => ({
    value: own.value / base.value,
    capped: own.capped || base.capped,
    outcome: own.outcome,
  }));
  const values = samples.map(({ value }) => value);
  const centre = geometricMean(values);
  if (measure === baseline) return { samples, centre, text: '1' };
  const [over, under] = [0, 1].map((side) => pairs.some((pair) => pair[side].capped));
  const sign = over && under ? '≈ ' : over ? '≥ ' : under ? '≤ ' : '';
  const interval = geometricInterval(values).map((end) => figure(end, 2));
  const text = sign + figure(centre, 2) + (values.length > 1 ? ` (${interval.join('–')})` : '');
  return { samples, centre, text };
}

export const RATIO_NOTE =
  'A ratio is the geometric mean over the problems, with two standard errors either side. Runs at the limit make it ≥, ≤, or ≈ if they are on both sides.';
