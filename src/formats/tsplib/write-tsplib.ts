import { metricCost } from '#problem/metrics';
import type { Points, Problem } from '#problem/problem';
import { tourCost, type Tour } from '#problem/tour';
import { annotate, oneLine } from './annotations';
import { decimalDegrees } from './coordinates';
import { WEIGHT_TYPES } from './weight-types';

/** `tsp` or `atsp`. */
export function tsplibExtension({ symmetric }: Problem): string {
  return symmetric ? 'tsp' : 'atsp';
}

/** Coordinates where a TSPLIB metric gives exactly these costs, and whole-number weights otherwise. */
export function writeTsplib(problem: Problem): string {
  const { name, size, symmetric, costs, fixedEdges } = problem;
  const coordinates = asCoordinates(problem);
  const sparse = costs.some((cost, edge) => cost === Infinity && edge % (size + 1) !== 0);
  const { keywords, sections } = coordinates ?? asWeights(problem);
  return text([
    `NAME: ${oneLine(name)}`,
    `TYPE: ${symmetric ? 'TSP' : 'ATSP'}`,
    ...annotate(problem, !coordinates).map((comment) => `COMMENT: ${comment}`),
    `DIMENSION: ${size}`,
    ...keywords,
    ...(sparse ? ['EDGE_DATA_FORMAT: ADJ_LIST'] : []),
    ...sections,
    ...(sparse ? ['EDGE_DATA_SECTION', ...adjacencyLists(problem), '-1'] : []),
    ...(fixedEdges.length > 0
      ? ['FIXED_EDGES_SECTION', ...fixedEdges.map(([from, to]) => `${from + 1} ${to + 1}`), '-1']
      : []),
  ]);
}

export function writeTour(problem: Problem, tour: Tour): string {
  return text([
    `NAME: ${oneLine(problem.name)}.tour`,
    'TYPE: TOUR',
    `COMMENT: Cost ${tourCost(problem, tour) / problem.scale}`,
    `DIMENSION: ${tour.length}`,
    'TOUR_SECTION',
    ...tour.map((city) => String(city + 1)),
    '-1',
  ]);
}

interface Body {
  readonly keywords: readonly string[];
  readonly sections: readonly string[];
}

function text(lines: readonly string[]): string {
  return `${lines.join('\n')}\nEOF\n`;
}

function coordinateLines(first: Float64Array, second: Float64Array): string[] {
  return Array.from(first, (value, city) => `${city + 1} ${value} ${second[city]}`);
}

function degreesAndMinutes(decimal: number): number {
  const degrees = Math.trunc(decimal);
  return Number((degrees + ((decimal - degrees) * 3) / 5).toFixed(8));
}

function asCoordinates({ size, costs, points, metric, scale }: Problem): Body | undefined {
  const [term] =
    [...WEIGHT_TYPES].find(([, type]) => type.metric === metric && type.axes === 2) ?? [];
  if (!points || !metric || !term || scale !== 1) return undefined;
  const geo = metric === 'geo';
  const first = geo ? points.y.map(degreesAndMinutes) : points.x;
  const second = geo ? points.x.map(degreesAndMinutes) : points.y;
  const readBack: Points = geo
    ? { surface: 'globe', x: second.map(decimalDegrees), y: first.map(decimalDegrees) }
    : points;
  const cost = metricCost(readBack, metric, 1);
  const same = (value: number, edge: number): boolean =>
    value === Infinity || value === cost(Math.floor(edge / size), edge % size);
  if (!costs.every(same)) return undefined;
  return {
    keywords: [`EDGE_WEIGHT_TYPE: ${term}`],
    sections: ['NODE_COORD_SECTION', ...coordinateLines(first, second)],
  };
}

function asWeights({ size, costs, points }: Problem): Body {
  // Many programs pass over EDGE_DATA_SECTION. For them, a missing edge outweighs any tour.
  const largest = costs.reduce(
    (most, cost) => (cost < Infinity ? Math.max(most, Math.abs(cost)) : most),
    0,
  );
  const missing = 2 * size * largest + 1;
  const rows = Array.from({ length: size }, (_, from) =>
    costs
      .slice(from * size, (from + 1) * size)
      .map((cost, to) => (to === from ? 0 : Math.min(cost, missing)))
      .join(' '),
  );
  return {
    keywords: [
      'EDGE_WEIGHT_TYPE: EXPLICIT',
      'EDGE_WEIGHT_FORMAT: FULL_MATRIX',
      ...(points ? ['DISPLAY_DATA_TYPE: TWOD_DISPLAY'] : []),
    ],
    sections: [
      'EDGE_WEIGHT_SECTION',
      ...rows,
      ...(points ? ['DISPLAY_DATA_SECTION', ...coordinateLines(points.x, points.y)] : []),
    ],
  };
}

function adjacencyLists({ size, costs, symmetric }: Problem): string[] {
  const everyCity = Array.from({ length: size }, (_, city) => city);
  return everyCity.flatMap((from) => {
    const heads = everyCity.filter(
      (to) => costs[from * size + to] < Infinity && (!symmetric || to > from),
    );
    return heads.length > 0 ? [`${[from, ...heads].map((city) => city + 1).join(' ')} -1`] : [];
  });
}
