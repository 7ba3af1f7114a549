/** A TSPLIB problem whose costs follow from its coordinates. */
import { problemFromPoints, spreadOf } from '#problem/metrics';
import type { Points, Problem, ProblemDetails } from '#problem/problem';
import { counted } from '../phrases';
import { checkLongest, scaledDistances, type Scaled } from '../scaling';
import { problemInSpace } from '../space';
import { decimalDegrees } from './coordinates';
import type { WeightType } from './weight-types';

export function measured(
  axes: readonly Float64Array[],
  type: WeightType,
  rounded: boolean,
  details: ProblemDetails,
): Scaled {
  const { problem, warnings } = build(axes, type, rounded, details);
  return { problem, warnings: rounded ? collapseWarnings(problem, axes) : warnings };
}

function build(
  axes: readonly Float64Array[],
  { metric, unrounded }: WeightType,
  rounded: boolean,
  details: ProblemDetails,
): Scaled {
  if (axes.length === 3) return problemInSpace(axes, metric, rounded, details);
  const [first, second] = axes;
  const points: Points =
    metric === 'geo'
      ? { surface: 'globe', x: second.map(decimalDegrees), y: first.map(decimalDegrees) }
      : { surface: 'plane', x: first, y: second };
  if (!rounded) return scaledDistances(points, unrounded, details);
  checkLongest(spreadOf(points, metric).longest);
  return { problem: problemFromPoints(points, metric, details), warnings: [] };
}

/** Whole numbers cannot tell apart the distances between cities that lie within a unit or two. */
function collapseWarnings({ size, costs }: Problem, axes: readonly Float64Array[]): string[] {
  let zeros = 0;
  let longest = 0;
  let cramped = 0;
  for (let from = 0; from < size; from++) {
    let nearest = Infinity;
    for (let to = 0; to < size; to++) {
      const cost = costs[from * size + to];
      if (to === from || (cost <= 1 && axes.every((axis) => axis[from] === axis[to]))) continue;
      if (cost === 0 && to < from) zeros++;
      if (cost < nearest) nearest = cost;
      if (cost > longest) longest = cost;
    }
    if (nearest <= 1) cramped++;
  }
  const start = 'TSPLIB rounds every distance to a whole number, which here';
  if (zeros > 0)
    return [`${start} makes ${counted(zeros, 'distance')} between different places 0.`];
  if (cramped > size / 2 && size > 3)
    return [
      `${start} collapses the short ones: most cities have a neighbour at cost 1, and the longest cost is ${longest}.`,
    ];
  return [];
}
