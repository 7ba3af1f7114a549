import { expect, it } from 'vitest';
import { BENCHIMOL_TABLE, GROWTH_TABLES, TABLE_7 } from '#pages/lab/experiments/published';
import {
  CURVES,
  fitCurve,
  geometricInterval,
  geometricMean,
} from '#pages/lab/experiments/statistics';

it('recovers a curve from points that lie on it', () => {
  const points = [10, 20, 40, 80].map((size) => ({
    size,
    effort: 3 * size ** (0.4 * Math.log(size)),
  }));
  const fit = fitCurve(points, CURVES[1].xOf);
  expect([fit.alpha, fit.beta, fit.standardError, fit.determination]).toEqual(
    [3, 0.4, 0, 1].map((value) => expect.closeTo(value)),
  );
  expect(fit.at(20)).toBeCloseTo(points[1].effort);
  expect(fitCurve(points.slice(2), CURVES[1].xOf)).toBeUndefined();
});

it.each([
  ['SST', 0.0015],
  ['BC', 0.015],
])('gets Tables 10 to 15 for %s from the times of Table 7', (code, tolerance) => {
  for (const { from, to, fits } of GROWTH_TABLES[code]) {
    const points = TABLE_7[code]
      .filter(([size]) => size >= from && size <= to)
      .map(([size, , effort]) => ({ size, effort }));
    CURVES.forEach(({ xOf }, curve) => {
      const { beta, standardError, determination } = fitCurve(points, xOf);
      [beta, standardError, determination].forEach((value, index) =>
        expect(Math.abs(value - fits[curve][index])).toBeLessThan(tolerance),
      );
    });
  }
});

it('takes means and intervals of ratios on their logarithms', () => {
  expect(geometricMean([0.5, 8])).toBeCloseTo(2);
  // The logarithms are ±log 4 from their mean, and so is their standard error.
  expect(geometricInterval([0.5, 8])).toEqual([expect.closeTo(2 / 16), expect.closeTo(2 * 16)]);
});

it("holds Benchimol's 25 problems, with 12,207 nodes at one round", () => {
  const rows = Object.values(BENCHIMOL_TABLE);
  expect([rows.length, rows.reduce((sum, row) => sum + row[1], 0)]).toEqual([25, 12_207]);
});
