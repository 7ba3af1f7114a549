/** A TSPLIB problem whose costs follow from its coordinates. */
import { problemFromPoints } from '#problem/metrics';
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
  if (!rounded) return { problem, warnings };
  const survey = surveyOf(problem, axes);
  checkLongest(survey.longest);
  return { problem, warnings: collapseWarnings(problem.size, survey) };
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
  return { problem: problemFromPoints(points, metric, details), warnings: [] };
}

interface Survey {
  longest: number;
  /** Pairs of different places at cost 0. */
  zeros: number;
  /** Cities that have another place at cost 1 or less. */
  cramped: number;
}

function surveyOf({ size, costs }: Problem, axes: readonly Float64Array[]): Survey {
  let zeros = 0;
  const cramped = new Set<number>();
  const noteClose = (one: number, other: number): void => {
    if (axes.every((axis) => axis[one] === axis[other])) return;
    if (costs[one * size + other] === 0) zeros++;
    cramped.add(one).add(other);
  };
  const longestFrom = (one: number): number => {
    let longest = 0;
    for (let other = 0; other < one; other++) {
      longest = Math.max(longest, costs[one * size + other]);
      if (costs[one * size + other] <= 1) noteClose(one, other);
    }
    return longest;
  };
  const longest = Math.max(0, ...Array.from({ length: size }, (_, one) => longestFrom(one)));
  return { longest, zeros, cramped: cramped.size };
}

/** Whole numbers cannot tell apart the distances between cities that lie within a unit or two. */
function collapseWarnings(size: number, { longest, zeros, cramped }: Survey): string[] {
  const start = 'TSPLIB rounds every distance to a whole number, which here';
  if (zeros > 0)
    return [`${start} makes ${counted(zeros, 'distance')} between different places 0.`];
  if (cramped > size / 2 && size > 3)
    return [
      `${start} collapses the short ones: most cities have a neighbour at cost 1, and the longest cost is ${longest}.`,
    ];
  return [];
}
