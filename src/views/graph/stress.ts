/** Stress layout by stochastic gradient descent: pairs are pulled towards their distances in turn. */
import { seededRandom } from '#problem/random';
import type { Point } from '../drawing/drawing';

const ROUNDS = 30;
const MOST_PAIRS = 40_000;

/** `wanted` gives distances from about 0.05 to 1. The longest axis of the result lies across. */
export function stressLayout(
  size: number,
  wanted: (one: number, other: number) => number,
  seed: number,
): Point[] {
  const random = seededRandom(seed);
  const x = Float64Array.from({ length: size }, random.fraction);
  const y = Float64Array.from({ length: size }, random.fraction);
  const pairs = Math.min(2 * size * size, MOST_PAIRS);
  for (let round = 0; round < ROUNDS; round++) {
    const rate = 0.001 ** (round / (ROUNDS - 1));
    for (let pair = 0; pair < pairs; pair++) {
      const one = random.below(size);
      const other = random.below(size);
      if (one === other) continue;
      const target = wanted(one, other);
      const across = x[one] - x[other];
      const down = y[one] - y[other];
      const length = Math.sqrt(across * across + down * down) || 1e-9;
      const pull = (Math.min(1, rate / target ** 2) * (length - target)) / length / 2;
      x[one] -= across * pull;
      y[one] -= down * pull;
      x[other] += across * pull;
      y[other] += down * pull;
    }
  }
  return levelled(Array.from(x, (across, city) => [across, y[city]]));
}

function levelled(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [midX, midY] = [mean(([x]) => x), mean(([, y]) => y)];
  const covariance = mean(([x, y]) => (x - midX) * (y - midY));
  const excess = mean(([x, y]) => (x - midX) ** 2 - (y - midY) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(([x, y]) => [x * cos + y * sin, y * cos - x * sin]);
}
