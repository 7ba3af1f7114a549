/** One city a row: in the plane, in space, or on the globe. */
import { checkCityCount } from '#problem/limits';
import { cityLabel, type Problem } from '#problem/problem';
import { counted, quoted } from '../phrases';
import type { Layout } from '../reading';
import { scaledDistances } from '../scaling';
import { problemInSpace } from '../space';
import type { Block } from './block';
import { counts, extentOf, isAngle, isWord, mostly, usualWidth } from './cells';
import {
  EVIDENT,
  LIKELY,
  namesFrom,
  ON_REQUEST,
  POSSIBLE,
  renumberingWarnings,
  STATED,
  type Candidate,
  type Interpretation,
} from './candidate';
import { angleIn, isTime, numberIn } from './notation';
import type { Row } from './table';
import { columnsOf, has, type Columns } from './vocabulary';

const ANGLES = {
  latitude: { hemispheres: 'NS', least: -90, most: 90 },
  longitude: { hemispheres: 'EW', least: -180, most: 360 },
};

function angle(block: Block, row: Row, column: number, what: keyof typeof ANGLES): number {
  const { hemispheres, least, most } = ANGLES[what];
  const text = row.cells[column] ?? '';
  // No angle has thousands, so a comma in one is decimal.
  const written = angleIn(text, hemispheres);
  const value = Number.isNaN(written) ? block.number(row, column, `the ${what}`) : written;
  if (value >= least && value <= most) return value;
  throw block.error(
    row,
    `a ${what} is from ${least} to ${most} degrees, and cannot be ${quoted(text)}.`,
    column,
  );
}

function twinWarnings(problem: Problem, axes: readonly Float64Array[]): string[] {
  const seen = new Map<string, number>();
  for (let city = 0; city < problem.size; city++) {
    const place = axes.map((axis) => axis[city]).join();
    const twin = seen.get(place);
    if (twin !== undefined)
      return [
        `Cities ${cityLabel(problem, twin)} and ${cityLabel(problem, city)} are at the same place. Both were kept.`,
      ];
    seen.set(place, city);
  }
  return [];
}

/** `columns` are those of x, y and perhaps z; on the globe, of longitude and latitude. */
function readPoints(
  block: Block,
  as: Layout,
  columns: readonly number[],
  label: number | undefined,
  width: number,
): Interpretation {
  const { rows, table } = block;
  checkCityCount(rows.length, 'The file has');
  const globe = as.includes('latitude');
  const places = rows.map((row) => {
    if (extentOf(row.cells) > width)
      throw block.error(
        row,
        `this has ${counted(extentOf(row.cells), 'cell')}, where ${width} were expected.`,
        width,
      );
    return columns.map((column, axis) =>
      globe
        ? angle(block, row, column, axis === 0 ? 'longitude' : 'latitude')
        : block.number(row, column, `the ${'xyz'[axis]} coordinate`),
    );
  });
  const axes = columns.map((_, axis) => Float64Array.from(places, (place) => place[axis]));
  const labels = label === undefined ? table.names : rows.map(({ cells }) => cells[label] ?? '');
  const details = labels?.length === rows.length && !counts(labels) ? namesFrom(labels) : {};
  const [x, y] = axes;
  const { problem, warnings } =
    axes.length === 3
      ? problemInSpace(axes, 'euclidean', false, details)
      : scaledDistances(
          { surface: globe ? 'globe' : 'plane', x, y },
          globe ? 'great-circle' : 'euclidean',
          details,
        );
  const what = globe
    ? as.replace('-', ' and ')
    : `points in ${axes.length === 3 ? 'space' : 'the plane'}`;
  return {
    problem,
    description: `${what}${problem.names ? ' with names' : ''}${globe ? ', great-circle km' : ''}`,
    warnings: [
      ...renumberingWarnings(labels),
      ...warnings,
      ...twinWarnings(problem, axes),
      ...block.omissions(),
    ],
  };
}

type Offer = (as: Layout, fit: number, columns: readonly number[]) => Candidate;

function headed(block: Block, headings: readonly string[], columns: Columns): Candidate[] {
  const { x, y, z, latitude, longitude } = columns;
  const used = [x, y, z, latitude, longitude];
  const words = headings.findIndex(
    (_, column) => !used.includes(column) && mostly(block.rows, column, isWord),
  );
  const label = columns.name ?? (words >= 0 ? words : columns.id);
  const offer: Offer = (as, fit, axes) => ({
    as,
    fit,
    read: () => readPoints(block, as, axes, label, headings.length),
  });
  const found: Candidate[] = [];
  if (latitude !== undefined && longitude !== undefined) {
    const order = ['latitude-longitude', 'longitude-latitude'] as const;
    const stated = Number(longitude < latitude);
    found.push(
      offer(order[stated], STATED, [longitude, latitude]),
      offer(order[1 - stated], ON_REQUEST, [latitude, longitude]),
    );
    if (x === undefined || y === undefined)
      found.push(offer('points', ON_REQUEST, [longitude, latitude]));
  }
  if (x !== undefined && y !== undefined) {
    if (z !== undefined) found.push(offer('points-3d', STATED, [x, y, z]));
    found.push(
      offer('points', STATED, [x, y]),
      offer('longitude-latitude', ON_REQUEST, [x, y]),
      offer('latitude-longitude', ON_REQUEST, [y, x]),
    );
  }
  return found;
}

export function pointCandidates(block: Block): Candidate[] {
  const headings = block.headings();
  const columns = columnsOf(headings.slice(0, 200));
  // Coordinates at both ends of each edge do not make a list of points.
  const latitudes = headings
    .slice(0, 200)
    .filter((heading) => has(columnsOf([heading]), 'latitude'));
  if (has(columns, 'from', 'to') && latitudes.length > 1) return [];
  if (has(columns, 'x', 'y') || has(columns, 'latitude', 'longitude'))
    return headed(block, headings, columns);

  const { rows } = block;
  const width = usualWidth(rows);
  const sample = rows.slice(0, 200);
  const even = sample.filter(({ cells }) => extentOf(cells) === width).length * 2 >= sample.length;
  if (width > 6 || !even) return [];
  const all = Array.from({ length: width }, (_, column) => column);
  const words = all.filter((column) => mostly(rows, column, isWord));
  const values = all.filter(
    (column) =>
      !words.includes(column) && mostly(rows, column, (cell) => cell !== '' && !isTime(cell)),
  );
  const firsts = rows.map(({ cells }) => cells[values[0]]);
  const numbered = values.length > 2 && counts(firsts);
  const distinct =
    values.length === 3 &&
    firsts.every((cell) => /^\d+$/.test(cell ?? '')) &&
    new Set(firsts).size === rows.length;
  // Without a header, these could as well be a matrix that has lost a column.
  const identified = distinct && headings.length === width ? POSSIBLE : ON_REQUEST;
  const label = words[0] ?? (numbered || distinct ? values[0] : undefined);
  const offer: Offer = (as, fit, axes) => ({
    as,
    fit,
    read: () => readPoints(block, as, axes, axes.includes(label ?? -1) ? undefined : label, width),
  });
  const found: Candidate[] = [];
  if (values.length === 2 || (values.length === 3 && (numbered || distinct))) {
    const [first, second] = values.slice(-2);
    const degrees = mostly(rows, first, isAngle);
    const eastFirst = degrees && mostly(rows, first, (cell) => /[EW]/i.test(cell));
    const fractional = rows.some(
      ({ cells }) => !Number.isInteger(numberIn(cells[first] ?? '', block.mark)),
    );
    const globe =
      (values.length === 2 || numbered) && (fractional || words.length > 0) ? POSSIBLE : ON_REQUEST;
    found.push(
      offer('points', values.length === 2 || numbered ? LIKELY : identified, [first, second]),
      offer('latitude-longitude', degrees && !eastFirst ? EVIDENT : globe, [second, first]),
      offer('longitude-latitude', eastFirst ? EVIDENT : globe, [first, second]),
    );
  }
  if (values.length === 3 || (values.length === 4 && numbered))
    found.push(offer('points-3d', ON_REQUEST, values.slice(-3)));
  return found;
}
