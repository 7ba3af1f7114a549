/** The tables anywhere in a tree of lists and objects, whether it was JSON, XML or a model's data. */
import { InputError } from '#problem/input-error';
import { MAX_CITIES } from '#problem/limits';
import { isNumber } from '../tables/notation';
import type { Contents, Part } from '../tables/parts';
import { columnsOf, has, isHeadingRow, isMeasure, plainHeading } from '../tables/vocabulary';
import { cellOf, grid, isList, type Found, type Setting } from './found';
import { asGraph, asTable } from './keyed-tables';
import { flattened, fromRecords, isFields, isPlain, labelled, type Fields } from './records';

/** Where a file has several of these, costs come before coordinates. */
const DATA_KEYS = [
  /^(.*matrix|distances?|dist|costs?|weights|durations)$/,
  /^(edges?|arcs|links)$/,
  /^(points|coordinates|coords|locations|positions|features|waypoints|placemarks)$/,
  /^(cities|nodes|places|stops|data|items|rows|records)$/,
];
const NAME_KEYS =
  /^((city|node|location)?names|labels|city|cities|nodes?|columns|stops|locations|originaddresses)$/;
/** Routing services give these their places as [longitude, latitude]. */
const ROUTING_KEYS = /^(sources|destinations|waypoints|jobs)$/;
/** Beside a matrix, these only say what its rows and columns are. */
const RIM_KEYS = /^(sources|destinations|origins|targets)$/;
const DEEPEST = 9;

const within = (setting: Setting, key: string): Setting => ({
  ...setting,
  path: [...setting.path, key],
});

function settingIn(fields: Fields, outer: Setting): Setting {
  const directed = typeof fields.directed === 'boolean' ? fields.directed : outer.directed;
  for (const [key, list] of Object.entries(fields)) {
    if (!NAME_KEYS.test(plainHeading(key)) || !isList(list) || list.length > 10_000) continue;
    const records = list.map((item) =>
      isFields(item) ? flattened(item) : new Map([['name', item]]),
    );
    const given = records.map(
      (record) => record.get('name') ?? record.get('label') ?? record.get('id'),
    );
    if (list.length === 0 || !given.every((name) => name !== undefined && isPlain(name))) continue;
    const names = given.map(String);
    const aliased =
      new Set(names).size === names.length && records.every((record) => record.has('id'));
    const aliases = new Map(
      aliased ? records.map((record, at) => [String(record.get('id')), names[at]]) : [],
    );
    return { ...outer, directed, names, aliases };
  }
  return { ...outer, directed, names: waypointNames(fields.sources) ?? outer.names };
}

/** A waypoint is named after its street, which may have no name, or several waypoints. */
function waypointNames(list: unknown): string[] | undefined {
  if (!isList(list) || list.length > MAX_CITIES || !list.every(isFields)) return undefined;
  const names = list.map(({ name }) => cellOf(name ?? ''));
  if (!names.some(Boolean)) return undefined;
  return names.map((name, at) =>
    name && names.indexOf(name) !== names.lastIndexOf(name) ? `${name} (${at + 1})` : name,
  );
}

/** Cells such as { distance, duration } make a matrix of each measure. */
function* inCells(rows: readonly (readonly unknown[])[], setting: Setting): Generator<Found> {
  const opened = (cell: unknown): Map<string, unknown> =>
    isFields(cell) ? flattened(cell) : new Map();
  const sample = rows.slice(0, 3).flatMap((row) => row.slice(0, 50).map(opened));
  // networkx lists only the neighbours of each city.
  if (sample.every((cell) => cell.has('id'))) {
    const tails = [...(setting.aliases?.keys() ?? [])];
    const arcs = rows.flatMap((row, at) =>
      row.filter(isFields).map(({ id, ...rest }) => ({ from: tails[at] ?? at, to: id, ...rest })),
    );
    return yield { ...setting, ...fromRecords(arcs, setting) };
  }
  const keys = sample.flatMap((cell) =>
    [...cell].filter(([, value]) => isNumber(cellOf(value))).map(([key]) => key),
  );
  const measures = keys.filter(isMeasure);
  for (const key of new Set(
    measures.length > 0 ? measures : keys.filter((each) => !/status|index/i.test(each)),
  ))
    yield {
      ...within(setting, key),
      isMatrix: true,
      rows: () => rows.map((row) => row.map((cell) => opened(cell).get(key) ?? 'x')),
    };
}

function* inRows(rows: readonly (readonly unknown[])[], setting: Setting): Generator<Found> {
  const [first] = rows;
  if (first.length > 0 && first.every(isList)) {
    for (const inner of rows.slice(0, 5)) yield* inList(inner, setting);
  } else if (first.length === 3 && isPlain(first[0]) && first[0] !== null && isFields(first[2])) {
    const edges = rows.map(([from, to, rest]) => ({ from, to, ...(isFields(rest) && rest) }));
    yield { ...setting, ...fromRecords(edges) };
  } else if (first.some(isFields)) yield* inCells(rows, setting);
  else yield grid(rows, setting);
}

function* inRecords(records: readonly Fields[], setting: Setting): Generator<Found> {
  // Each record may hold its row of a matrix.
  const rowKeys = Object.keys(records[0]).filter(
    (key) =>
      records.length > 1 &&
      !/^(coord|pos|loc)/i.test(key) &&
      records.every(
        (record) =>
          isList(record[key]) && (record[key].length === records.length || key === 'elements'),
      ),
  );
  const { names } = settingIn({ names: records }, setting);
  for (const key of rowKeys)
    yield* inRows(
      records.map((record) => record[key] as unknown[]),
      { ...within(setting, key), names },
    );
  const isPoint = ({ geometry }: Fields): boolean =>
    isFields(geometry) && geometry.type === 'Point';
  const axes = ROUTING_KEYS.test(setting.path.at(-1) ?? '') ? ['longitude', 'latitude'] : undefined;
  const kept = records.some(isPoint) ? records.filter(isPoint) : records;
  const table = { ...setting, ...fromRecords(kept, { axes, aliases: setting.aliases }) };
  const inner = records
    .slice(0, rowKeys.length > 0 ? 0 : 5)
    .flatMap((record) => [...inFields(record, setting)]);
  if (records.length === 1 && inner.length > 0) return yield* inner;
  yield* inner.filter(({ isMatrix }) => isMatrix);
  if (rowKeys.length === 0 || isHeadingRow(table.headings ?? [])) yield table;
}

function* inList(list: readonly unknown[], setting: Setting): Generator<Found> {
  if (list.length === 0 || setting.path.length > DEEPEST) return;
  if (list.every(isList)) return yield* inRows(list, setting);
  if (list.every(isFields)) return yield* inRecords(list, setting);
  const size = Math.sqrt(list.length);
  if (!Number.isInteger(size) || !list.every(isPlain)) return;
  const found = grid(
    Array.from({ length: size }, (_, row) => list.slice(row * size, (row + 1) * size)),
    setting,
  );
  if (found.isMatrix) yield found;
}

function* inFields(fields: Fields, outer: Setting): Generator<Found> {
  if (outer.path.length > DEEPEST) return;
  const setting = settingIn(fields, outer);
  const { columns, index, data, type, coordinates } = fields;
  // pandas, with orient="split".
  if (isList(columns) && isList(data) && data.every(isList))
    return yield {
      ...outer,
      ...labelled(columns.map(String), isList(index) ? index : undefined, () => data),
    };
  if (
    /^(MultiPoint|LineString)$/.test(String(isPlain(type) && type)) &&
    isList(coordinates) &&
    coordinates.every(isList)
  )
    return yield {
      ...outer,
      headings: ['longitude', 'latitude'],
      rows: () => coordinates.map((place) => place.slice(0, 2)),
    };
  const table = asTable(fields, setting) ?? asGraph(fields, setting);
  if (table) yield table;
  for (const [key, value] of Object.entries(fields).slice(0, table ? 4 : 200)) {
    const inner = { ...within(setting, key), directed: key === 'arcs' || setting.directed };
    if (isList(value) && key !== 'fields') yield* inList(value, inner);
    else if (isFields(value) && !table) yield* inFields(value, inner);
  }
}

function rankOf({ path, isMatrix, headings = [] }: Found): number {
  const key = plainHeading(path.at(-1) ?? 'data');
  const columns = columnsOf(headings.slice(0, 200));
  const byKey = DATA_KEYS.findIndex((pattern) => pattern.test(key));
  const byShape = isMatrix
    ? 0
    : has(columns, 'from', 'to')
      ? 1
      : isHeadingRow(headings)
        ? 3
        : DATA_KEYS.length;
  return Math.min(byKey < 0 ? DATA_KEYS.length : byKey, byShape);
}

function numbersIn(value: unknown, isRim: (key: string) => boolean, depth = 0): number {
  if (isPlain(value)) return Number(typeof value === 'number');
  const inner = isList(value)
    ? value
    : Object.entries(value as Fields).flatMap(([key, each]) => (isRim(key) ? [] : [each]));
  return depth > 2 * DEEPEST
    ? 0
    : inner.reduce((sum: number, each) => sum + numbersIn(each, isRim, depth + 1), 0);
}

/** `format` is what the file is called if it holds no table. */
export function tablesInTree(tree: unknown, format: string): Contents {
  const root = { path: [] };
  const all = isList(tree)
    ? [...inList(tree, root)]
    : isFields(tree)
      ? [...inFields(tree, root)]
      : [];
  const isRim = (key: string): boolean =>
    RIM_KEYS.test(key) && all.some(({ isMatrix, path }) => isMatrix && !path.includes(key));
  const ranked = all
    .filter(({ path }) => !path.some(isRim))
    .map((found) => ({ found, rank: rankOf(found) }))
    .sort((one, other) => one.rank - other.rank);
  if (all.length === 0)
    throw new InputError(
      `The ${format} holds no table: no matrix, no list of edges with their costs, and no list of points.`,
    );
  const parts = ranked.map(({ found, rank }): Part => {
    const { path, headings, rows, names, directed } = found;
    const shared = all.some(
      (other) => other.path.at(-1) === path.at(-1) && other.path.join() !== path.join(),
    );
    return {
      name: path.slice(shared ? -2 : -1).join('.') || (all.length > 1 ? 'top level' : undefined),
      // A graph's nodes often have numbers that are no coordinates.
      incidental:
        rank === DATA_KEYS.length ||
        (rank === DATA_KEYS.length - 1 && path.length > 0 && !!headings && !isHeadingRow(headings)),
      cuts: [
        (add) => {
          if (headings) add(0, headings);
          let number = 0;
          for (const cells of rows()) add(++number, cells.map(cellOf));
          return { unit: 'Entry', names, directed };
        },
      ],
    };
  });
  return { parts, numbers: numbersIn(tree, isRim) };
}
