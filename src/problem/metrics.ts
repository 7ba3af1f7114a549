/** Costs that follow from coordinates. All but `great-circle` are TSPLIB's, with its rounding. */
import { maxScaledCost } from './limits';
import {
  createSymmetricProblem,
  type Metric,
  type Points,
  type Problem,
  type ProblemDetails,
} from './problem';

type Distance = (x1: number, y1: number, x2: number, y2: number) => number;

/** The mean radius of the Earth, in kilometres. */
const EARTH_RADIUS = 6371.0088;
const RADIAN = Math.PI / 180;
/** TSPLIB's published optima depend on its own Earth and its own π. */
const TSPLIB_RADIUS = 6378.388;
const TSPLIB_PI = 3.141592;

// Math.sqrt is exact to the last bit in every engine, and Math.hypot is not.
const euclidean: Distance = (x1, y1, x2, y2) => Math.sqrt((x1 - x2) ** 2 + (y1 - y2) ** 2);

const geo: Distance = (x1, y1, x2, y2) => {
  const angle = (degrees: number): number => (TSPLIB_PI * degrees) / 180;
  const across = Math.cos(angle(x1) - angle(x2));
  const apart = Math.cos(angle(y1) - angle(y2));
  const together = Math.cos(angle(y1) + angle(y2));
  const cosine = 0.5 * ((1 + across) * apart - (1 - across) * together);
  return TSPLIB_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine)));
};

/** The haversine formula, which keeps its digits for cities close together. */
const greatCircle: Distance = (x1, y1, x2, y2) => {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIAN) / 2) ** 2;
  const chord =
    haversine(y1 - y2) + Math.cos(y1 * RADIAN) * Math.cos(y2 * RADIAN) * haversine(x1 - x2);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(chord)));
};

const RULES: Record<Metric, { distance: Distance; round: (distance: number) => number }> = {
  euclidean: { distance: euclidean, round: Math.round },
  ceiling: { distance: euclidean, round: Math.ceil },
  manhattan: {
    distance: (x1, y1, x2, y2) => Math.abs(x1 - x2) + Math.abs(y1 - y2),
    round: Math.round,
  },
  maximum: {
    distance: (x1, y1, x2, y2) => Math.max(Math.abs(x1 - x2), Math.abs(y1 - y2)),
    round: Math.round,
  },
  att: {
    distance: (x1, y1, x2, y2) => Math.sqrt(((x1 - x2) ** 2 + (y1 - y2) ** 2) / 10),
    round: Math.ceil,
  },
  geo: { distance: geo, round: (distance) => Math.trunc(distance + 1) },
  'great-circle': { distance: greatCircle, round: Math.round },
};

export const METRICS = Object.keys(RULES) as Metric[];

/** The integer cost of an edge, in scaled units. */
export function metricCost(
  points: Points,
  metric: Metric,
  scale: number,
): (from: number, to: number) => number {
  const { distance, round } = RULES[metric];
  const { x, y } = points;
  // Always from the lower city, so that the last bit cannot differ between the two directions.
  return (from, to) => {
    const one = Math.min(from, to);
    const other = Math.max(from, to);
    return round(distance(x[one], y[one], x[other], y[other]) * scale);
  };
}

/** The complete graph on `points`. Distances are rounded at `details.scale`, 1 if not given. */
export function problemFromPoints(
  points: Points,
  metric: Metric,
  details: ProblemDetails = {},
): Problem {
  const cost = metricCost(points, metric, details.scale ?? 1);
  return createSymmetricProblem(points.x.length, cost, { ...details, points, metric });
}

export interface Spread {
  /** The least distance above 0, or `Infinity` if all the points coincide. */
  readonly shortest: number;
  readonly longest: number;
}

export function spreadOf(points: Points, metric: Metric): Spread {
  const { distance } = RULES[metric];
  const { x, y } = points;
  let shortest = Infinity;
  let longest = 0;
  for (let from = 0; from < x.length; from++) {
    for (let to = 0; to < from; to++) {
      const length = distance(x[from], y[from], x[to], y[to]);
      if (length > longest) longest = length;
      if (length > 0 && length < shortest) shortest = length;
    }
  }
  return { shortest, longest };
}

/** The most decimals that a scale may stand for. */
export const MAX_DECIMALS = 15;

/** The least power of ten that keeps six digits of the shortest distance, as far as sums stay exact. */
export function sixDigitScale({ shortest, longest }: Spread, size: number): number {
  let scale = 1;
  const fits = (larger: number): boolean =>
    longest * larger <= maxScaledCost(size) && larger <= 10 ** MAX_DECIMALS;
  while (Math.round(shortest * scale) < 1e5 && fits(scale * 10)) scale *= 10;
  return scale;
}
