/** Objects as the rows of a table. */
import { MAX_CITIES } from '#problem/limits';
import { counts } from '../tables/cells';
import { columnsOf, has } from '../tables/vocabulary';

export type Fields = Readonly<Record<string, unknown>>;

export interface Grid {
  readonly headings?: readonly string[];
  /** It is called only if the table is read. */
  readonly rows: () => Iterable<readonly unknown[]>;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isPlain(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

const PLACE = /^(coord|pos|loc|point|xy)/i;

/**
 * With its nested objects opened: { position: { x, y } }, { distance: { value } }, a GeoJSON feature.
 * `axes` head a pair of numbers such as { location: [8.7, 49.4] }.
 */
export function flattened(
  record: Fields,
  axes: readonly string[] = ['x', 'y'],
  outer = '',
  depth = 0,
): Map<string, unknown> {
  const { geometry, properties } = record;
  if (isFields(geometry) && Array.isArray(geometry.coordinates)) {
    const [longitude, latitude] = geometry.coordinates;
    return new Map(
      Object.entries({ longitude, latitude, ...(isFields(properties) && properties) }),
    );
  }
  const fields = new Map<string, unknown>();
  const put = (key: string, value: unknown): unknown => fields.has(key) || fields.set(key, value);
  for (const [key, value] of Object.entries(record)) {
    if (isFields(value) && depth < 3)
      flattened(value, axes, key, depth + 1).forEach((inner, name) => put(name, inner));
    else if (Array.isArray(value) && value.length === 2 && PLACE.test(key))
      axes.forEach((axis, at) => put(axis, value[at]));
    else put(headingOf(outer, key), value);
  }
  return fields;
}

/** { distance: { value } } gives a distance, and { from: { name, lat } } a city and its own latitude. */
function headingOf(outer: string, key: string): string {
  if (!/^(from|to|source|target|origin|destination)$/.test(outer))
    return key === 'value' && outer && outer !== 'data' ? outer : key;
  return /^(id|name|index|value)$/.test(key) ? outer : `${outer} ${key}`;
}

/** Labels that only count say nothing, and would be taken for data. */
export function labelled(
  columns: readonly string[],
  index: readonly unknown[] | undefined,
  rows: () => Iterable<readonly unknown[]>,
): Grid {
  const headings = counts(columns) ? undefined : columns;
  if (!index || counts(index.map(String))) return { headings, rows };
  return {
    headings: headings && ['', ...headings],
    rows: () => [...rows()].map((cells, row) => [index[row], ...cells]),
  };
}

export interface RecordOptions {
  /** A label for each record. */
  readonly index?: readonly unknown[];
  readonly axes?: readonly string[];
  /** The name of each city that edges give by its ID. */
  readonly aliases?: ReadonlyMap<string, string>;
}

export function fromRecords(
  records: readonly Fields[],
  { index, axes, aliases }: RecordOptions = {},
): Grid {
  const keys = new Set(
    records.slice(0, 50).flatMap((record) => [...flattened(record, axes).keys()]),
  );
  // JavaScript puts numbers first among keys, and so pandas' index last.
  const own = keys.has('0') && keys.delete('index') ? records.map((record) => record.index) : index;
  const headings = [...keys].slice(0, MAX_CITIES + 20);
  const columns = columnsOf(headings.slice(0, 200));
  const ends = has(columns, 'from', 'to') ? [columns.from, columns.to] : [];
  function* rows(): Generator<unknown[]> {
    for (const record of records) {
      const fields = flattened(record, axes);
      yield headings.map((heading, column) => {
        const value = fields.get(heading);
        if (!ends.includes(column)) return value;
        // Google's replies leave out an index that is 0.
        return aliases?.get(String(value)) ?? value ?? (/index$/i.test(heading) ? 0 : '');
      });
    }
  }
  return labelled(headings, own, rows);
}
