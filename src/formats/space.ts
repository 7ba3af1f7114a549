import { sixDigitScale } from '#problem/metrics';
import { createProblem, type Metric, type ProblemDetails } from '#problem/problem';
import { checkLongest, type Scaled } from './scaling';

/** Cities in three dimensions, drawn from above. The picture lacks z, so the problem has no metric. */
export function problemInSpace(
  [x, y, z]: readonly Float64Array[],
  metric: Metric,
  rounded: boolean,
  details: ProblemDetails,
): Scaled {
  const distance = (from: number, to: number): number => {
    const across = Math.abs(x[from] - x[to]);
    const along = Math.abs(y[from] - y[to]);
    const up = Math.abs(z[from] - z[to]);
    if (metric === 'manhattan') return across + along + up;
    if (metric === 'maximum') return Math.max(across, along, up);
    return Math.sqrt(across ** 2 + along ** 2 + up ** 2);
  };
  const size = x.length;
  let shortest = Infinity;
  let longest = 0;
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < from; to++) {
      const length = distance(from, to);
      longest = Math.max(longest, length);
      if (length > 0) shortest = Math.min(shortest, length);
    }
  }
  checkLongest(longest);
  const scale = rounded ? 1 : sixDigitScale({ shortest, longest }, size);
  const cost = (from: number, to: number): number => Math.round(distance(from, to) * scale);
  const points = { surface: 'plane', x, y } as const;
  return { problem: createProblem(size, cost, { ...details, scale, points }), warnings: [] };
}
