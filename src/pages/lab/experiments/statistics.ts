import { deviation, mean as average, sum } from 'd3';

/** `NaN` of nothing. */
export function mean(values: readonly number[]): number {
  return average(values) ?? NaN;
}

/** The sample standard deviation: `NaN` of fewer than two. */
export function spread(values: readonly number[]): number {
  return deviation(values) ?? NaN;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** Two standard errors either side of the geometric mean. */
export function geometricInterval(values: readonly number[]): [number, number] {
  const factor = Math.exp((2 * spread(values.map(Math.log))) / Math.sqrt(values.length));
  return [geometricMean(values) / factor, geometricMean(values) * factor];
}

/** αn^β, αn^(β log n) and αe^(βn). Each is log f = log α + β·x, for its own x. */
export const CURVES = [
  { name: 'Polynomial', xOf: (size: number): number => Math.log(size) },
  { name: 'Superpolynomial', xOf: (size: number): number => Math.log(size) ** 2 },
  { name: 'Exponential', xOf: (size: number): number => size },
] as const;

export interface Fit {
  readonly alpha: number;
  readonly beta: number;
  /** Of estimation, in log f. */
  readonly standardError: number;
  /** R², adjusted for degrees of freedom: that is what Balas and Toth's tables hold. */
  readonly determination: number;
  at(size: number): number;
}

/** Least squares on the logarithms. Nothing for fewer than three points. */
export function fitCurve(
  points: readonly { readonly size: number; readonly effort: number }[],
  xOf: (size: number) => number,
): Fit | undefined {
  if (points.length < 3) return undefined;
  const xs = points.map(({ size }) => xOf(size));
  const ys = points.map(({ effort }) => Math.log(effort));
  const [meanX, meanY] = [mean(xs), mean(ys)];
  const beta =
    sum(xs, (x, index) => (x - meanX) * (ys[index] - meanY)) / sum(xs, (x) => (x - meanX) ** 2);
  const intercept = meanY - beta * meanX;
  const variance = sum(xs, (x, index) => (ys[index] - intercept - beta * x) ** 2) / (xs.length - 2);
  return {
    alpha: Math.exp(intercept),
    beta,
    standardError: Math.sqrt(variance),
    determination: 1 - variance / spread(ys) ** 2,
    at: (size) => Math.exp(intercept + beta * xOf(size)),
  };
}
