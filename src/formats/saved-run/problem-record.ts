/** A problem as JSON, and back. */
import { InputError } from '#problem/input-error';
import { maxScaledCost, MAX_COST } from '#problem/limits';
import { metricCost } from '#problem/metrics';
import { createProblem, type Points, type Problem } from '#problem/problem';
import type { PointsRecord, ProblemRecord } from './schema';

export function damaged(place: string, cause: string): InputError {
  return new InputError(`its field ${place} ${cause}`);
}

export function pointsRecord({ surface, x, y }: Points): PointsRecord {
  return { surface, x: [...x], y: [...y] };
}

export function pointsFrom({ surface, x, y }: PointsRecord, size: number, place: string): Points {
  if (x.length !== size || y.length !== size) throw damaged(place, `does not hold ${size} cities`);
  return { surface, x: Float64Array.from(x), y: Float64Array.from(y) };
}

export function problemRecord(problem: Problem): ProblemRecord {
  const { name, size, scale, symmetric, costs, names, points, metric, fixedEdges } = problem;
  const measured = Boolean(points && metric);
  const listed: (number | null)[] = [];
  const missing: number[] = [];
  for (let from = 0; from < size; from++) {
    for (let to = symmetric ? from + 1 : 0; to < size; to++) {
      if (from === to) continue;
      const cost = costs[from * size + to];
      if (!measured) listed.push(cost === Infinity ? null : cost);
      else if (cost === Infinity) missing.push(from * size + to);
    }
  }
  return {
    name,
    size,
    scale,
    symmetric,
    ...(measured
      ? { metric, missing: missing.length > 0 ? missing : undefined }
      : { costs: listed }),
    points: points && pointsRecord(points),
    names: names && [...names],
    fixedEdges: fixedEdges.length > 0 ? fixedEdges.map(([from, to]) => [from, to]) : undefined,
  };
}

export function problemFrom(record: ProblemRecord): Problem {
  const { name, size, scale, symmetric, names, metric, fixedEdges = [] } = record;
  const points = record.points && pointsFrom(record.points, size, 'problem.points');
  if (names && names.length !== size) throw damaged('problem.names', `does not hold ${size} names`);
  checkPairs(fixedEdges, size, 'problem.fixedEdges');
  const cost = costsOf(record, points);
  const most = Math.max(MAX_COST, maxScaledCost(size));
  return createProblem(
    size,
    (from, to) => {
      const value = symmetric && from > to ? cost(to, from) : cost(from, to);
      if (value === Infinity || Math.abs(value) <= most) return value;
      throw damaged('problem', `gives a cost beyond the limit from city ${from + 1} to ${to + 1}`);
    },
    {
      name,
      scale,
      fixedEdges,
      ...(names && { names }),
      ...(points && { points }),
      ...(metric && { metric }),
    },
  );
}

function costsOf(
  { size, symmetric, scale, costs, metric, missing }: ProblemRecord,
  points?: Points,
): (from: number, to: number) => number {
  if (metric) {
    if (!points) throw damaged('problem.points', 'is missing');
    const [absent, measure] = [new Set(missing), metricCost(points, metric, scale)];
    return (from, to) => (absent.has(from * size + to) ? Infinity : measure(from, to));
  }
  const expected = Math.abs(size * (size - 1)) / (symmetric ? 2 : 1);
  if (costs?.length !== expected) throw damaged('problem.costs', `does not hold ${expected} costs`);
  return (from, to) =>
    costs[
      symmetric
        ? from * size - (from * (from + 3)) / 2 + to - 1
        : from * (size - 1) + to - Number(to > from)
    ] ?? Infinity;
}

export function checkPairs(
  pairs: readonly (readonly number[])[],
  size: number,
  place: string,
): void {
  if (pairs.some(([from, to]) => from >= size || to >= size || from === to))
    throw damaged(place, 'names an edge that the problem does not have');
}
