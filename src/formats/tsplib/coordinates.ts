import { checkCityCount } from '#problem/limits';
import { cities, counted, errorAt } from '../phrases';
import { fieldsOf, numberAt, type Section } from './document';

export interface Coordinates {
  /** One array for each axis. */
  readonly axes: readonly Float64Array[];
  /** The file's number for each city. */
  readonly ids: readonly number[];
}

/** Lines of "number x y", or of "x y" alone. Cities come in the order of their numbers. */
export function readCoordinates(section: Section, axes: number, dimension?: number): Coordinates {
  const { name, line } = section;
  const lines = section.lines.filter(({ text }, index) => {
    const isHeading = index === 0 && !/\d/.test(text);
    return !isHeading && text !== '-1';
  });
  if (lines.length === 0 || (dimension !== undefined && lines.length !== dimension)) {
    const expected = dimension === undefined ? '' : `, but DIMENSION is ${dimension}`;
    throw errorAt(line, `${name} has ${cities(lines.length)}${expected}.`);
  }
  checkCityCount(lines.length, `Line ${line}: ${name} has`);
  const numbered = lines.some((each) => fieldsOf(each).length > axes);
  // A column of 1, 2, 3 … is the cities' numbers, so it is a coordinate that is missing.
  const counts = lines.length > 2 && lines.every((each, at) => fieldsOf(each)[0] === `${at + 1}`);
  const width = numbered || counts ? axes + 1 : axes;
  const seen = new Map<number, number>();
  const rows = lines.map((each, index) => {
    const fields = fieldsOf(each);
    if (fields.length !== width)
      throw errorAt(
        each.number,
        `a city needs its number and ${axes} coordinates, and this line has ${counted(fields.length, 'value')}.`,
      );
    const values = fields.map((field, cell) => numberAt(field, each, cell));
    const id = width > axes ? values[0] : index + 1;
    if (!Number.isInteger(id)) throw errorAt(each.number, `${id} is not a city's number.`, 1);
    if (seen.has(id)) throw errorAt(each.number, `city ${id} is on line ${seen.get(id)} too.`, 1);
    seen.set(id, each.number);
    return { id, place: values.slice(-axes) };
  });
  rows.sort((one, other) => one.id - other.id);
  return {
    axes: Array.from({ length: axes }, (_, axis) =>
      Float64Array.from(rows, ({ place }) => place[axis]),
    ),
    ids: rows.map(({ id }) => id),
  };
}

/** TSPLIB writes 38° 24′ as 38.24. */
export function decimalDegrees(degreesAndMinutes: number): number {
  const degrees = Math.trunc(degreesAndMinutes);
  return degrees + (5 * (degreesAndMinutes - degrees)) / 3;
}
