/** Rows from JSON objects, JSON lines, GeoJSON, and Python's dictionaries. */
import { InputError } from '#problem/input-error';
import { errorAt } from '../phrases';
import type { Table } from './table';
import { isHeadingRow, plainHeading } from './vocabulary';

type Fields = Readonly<Record<string, unknown>>;

interface Found extends Pick<Table, 'names' | 'directed'> {
  readonly headings?: readonly string[];
  readonly entries: Iterable<readonly unknown[]>;
}

/** Where a file has several of these, costs come before coordinates. */
const DATA_KEYS = [
  /^(.*matrix|distances?|dist|costs?|weights|durations)$/,
  /^(edges|arcs|links)$/,
  /^(points|coordinates|coords|locations|positions|features)$/,
  /^(cities|nodes|places|stops|data|items|rows|records)$/,
];
const NAME_KEYS = /^(names|labels|citynames|cities|nodes|columns)$/;

/** Strings, comments, and what Python or a person writes that JSON does not allow. */
const LOOSE =
  /"(?:[^"\\\n]|\\.)*"|float\(['"]inf['"]\)|'([^'\n]*)'|(?:\/\/|#)[^\n]*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[\]})])|[()]|-?\d[\d.]*(?:e[+-]?\d+)?(\s*:)?|[a-z_][\w.]*/gi;

export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 5000).replace(/^(#|\/\/).*$/gm, '');
  return /^\s*(\w+\s*=\s*)?[[{]/.test(start) && /\{\s*("[^"\n]*"|'[^'\n]*'|\w+)\s*:/.test(start);
}

function strict(text: string): string {
  return text
    .replace(/^([ \t]*)\w+\s*=/m, '$1')
    .replace(LOOSE, (token, inner?: string, colon?: string) => {
      if (token[0] === '"') return token;
      if (inner !== undefined) return JSON.stringify(inner);
      if (colon) return `"${token.slice(0, -colon.length)}"${colon}`;
      if (/^[\d-]/.test(token)) return token;
      if (token === '(' || token === ')') return token === '(' ? '[' : ']';
      if (/^[,#/]/.test(token)) return token.replace(/[^\n]/g, '');
      if (/^(true|false|null)$/i.test(token)) return token.toLowerCase();
      return /^(float\(|(np|math)\.inf)/.test(token) ? '"inf"' : `"${token}"`;
    });
}

function parse(text: string): unknown {
  const attempts = [
    () => text,
    () =>
      `[${strict(text)
        .trim()
        .replace(/\}[ \t]*\n(?=\s*\{)/g, '},\n')}]`,
    () => strict(text),
  ];
  let message = '';
  for (const attempt of attempts) {
    try {
      return JSON.parse(attempt());
    } catch (error) {
      message = (error as Error).message;
    }
  }
  // Engines word this differently, and some give no place.
  const position = /position (\d+)/.exec(message)?.[1];
  const before = strict(text).slice(0, position ? Number(position) : undefined);
  const line =
    position || /end of/i.test(message)
      ? before.split('\n').length
      : Number(/line (\d+)/.exec(message)?.[1]);
  const cause = `the JSON is not valid (${message
    .replace(/ (in JSON )?at (position|line).*|\s+/gs, ' ')
    .trim()
    .slice(0, 100)}).`;
  throw line ? errorAt(line, cause) : new InputError(`T${cause.slice(1)}`);
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isPlain(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/** One level of nesting is opened: a GeoJSON feature, { position: { x, y } }, { coordinates: [x, y] }. */
function flattened(record: Fields): Fields {
  const { geometry, properties } = record;
  if (isFields(geometry) && Array.isArray(geometry.coordinates)) {
    const [longitude, latitude] = geometry.coordinates;
    return { longitude, latitude, ...(isFields(properties) && properties) };
  }
  const entries = Object.entries(record).flatMap(([key, value]): [string, unknown][] => {
    if (isFields(value)) return Object.entries(value);
    const isPlace =
      Array.isArray(value) && value.length === 2 && /^(coord|pos|loc|point|xy)/i.test(key);
    return isPlace
      ? [
          ['x', value[0]],
          ['y', value[1]],
        ]
      : [[key, value]];
  });
  return Object.fromEntries(entries);
}

function fromRecords(records: readonly Fields[]): Found {
  const headings = [
    ...new Set(records.slice(0, 50).flatMap((record) => Object.keys(flattened(record)))),
  ].slice(0, 200);
  function* entries(): Generator<unknown[]> {
    for (const record of records) {
      const fields = new Map(Object.entries(flattened(record)));
      yield headings.map((heading) => fields.get(heading) ?? '');
    }
  }
  return { headings, entries: entries() };
}

function namesIn(fields: Fields): string[] | undefined {
  for (const [key, value] of Object.entries(fields)) {
    if (!NAME_KEYS.test(plainHeading(key)) || !Array.isArray(value)) continue;
    const names = value.map((item: unknown) => (isFields(item) ? (item.name ?? item.id) : item));
    if (names.every((name) => name !== undefined && isPlain(name))) return names.map(String);
  }
  return undefined;
}

function fromFields(fields: Fields, depth: number): Found | undefined {
  const entries = Object.entries(fields);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  if (
    isHeadingRow(lists.map(([key]) => key)) &&
    new Set(lists.map(([, list]) => list.length)).size === 1 &&
    lists.length < lists[0][1].length + 2 &&
    !lists.some(([key]) => /^[wW]$/.test(key))
  ) {
    const rows = lists[0][1].map((_, index) => lists.map(([, list]) => list[index]));
    return { headings: lists.map(([key]) => key), entries: rows };
  }
  for (const pattern of DATA_KEYS) {
    for (const [key, value] of entries) {
      const found = pattern.test(plainHeading(key)) && find(value, depth + 1);
      if (!found) continue;
      const stated = typeof fields.directed === 'boolean' ? fields.directed : undefined;
      return { names: namesIn(fields), directed: key === 'arcs' || stated, ...found };
    }
  }
  const records = entries.filter((entry): entry is [string, Fields] => isFields(entry[1]));
  if (
    entries.length > 1 &&
    lists.length === entries.length &&
    lists.every(([, list]) => list.every(isPlain))
  )
    return { entries: lists.map(([, list]) => list), names: lists.map(([key]) => key) };
  if (entries.length > 1 && records.length === entries.length) {
    if (isHeadingRow(Object.keys(records[0][1])))
      return fromRecords(records.map(([name, record]) => ({ name, ...record })));
    if (records.every(([, record]) => Object.values(record).every(isPlain))) {
      const arcs = records.flatMap(([from, heads]) =>
        Object.entries(heads).map((head) => [from, ...head]),
      );
      return {
        headings: ['from', 'to', 'cost'],
        entries: arcs,
        names: records.map(([key]) => key),
      };
    }
  }
  for (const [, value] of entries) {
    const found = find(value, depth + 1);
    if (found) return { names: namesIn(fields), ...found };
  }
  return undefined;
}

function find(value: unknown, depth: number): Found | undefined {
  if (depth > 5) return undefined;
  if (isFields(value)) return fromFields(value, depth);
  if (!Array.isArray(value) || value.length === 0) return undefined;
  if (value.every(Array.isArray)) return { entries: value };
  if (!value.every(isFields)) return undefined;
  return (value.length === 1 && find(value[0], depth + 1)) || fromRecords(value);
}

function cellOf(value: unknown): string {
  if (value === undefined) return '';
  return isPlain(value) ? String(value).trim() : Array.isArray(value) ? '[…]' : '{…}';
}

export function splitJson(
  text: string,
  add: (number: number, cells: readonly string[]) => void,
): Pick<Table, 'names' | 'directed'> {
  const found = find(parse(text), 0);
  if (!found)
    throw new InputError(
      'The JSON holds no problem. Give a list of rows, or an object with "matrix", "edges" or "points".',
    );
  if (found.headings) add(0, found.headings);
  let number = 0;
  for (const entry of found.entries) add(++number, entry.map(cellOf));
  return { names: found.names, directed: found.directed };
}
