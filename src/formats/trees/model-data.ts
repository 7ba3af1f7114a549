/** Named values as MiniZinc, OPL, R and programs assign them, and GML's nested lists, as a tree of values. */
import { errorAt } from '../phrases';
import { unquoted } from '../tables/delimited';

const COMMENT = /("[^"\n]*"|'[^'\n]*')|(?:[%#]|\/\/)[^\n]*|\/\*[^]*?(?:\*\/|$)/g;
const ASSIGNMENT =
  /(?:^|;)[ \t]*(?:[^=;\n]{0,80}[ :])?([A-Za-z_][\w.]*)(?:\[\w*\])*[ \t]*(?:=|<-)(?!=)/gm;
const TOKEN = /"[^"\n]*"|'[^'\n]*'|float\(['"]inf['"]\)|<>|[[\](){}<>,;|\n]|[^\s[\](){}<>,;|]+/g;

/** Lines keep their numbers. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT, (comment, quote?: string) => quote ?? comment.replace(/[^\n]/g, ''));
}

/** A single list in brackets is read as it is printed, which keeps the lines of its rows. */
export function looksLikeModelData(text: string): boolean {
  const start = withoutComments(text.slice(0, 200_000));
  if (/\[\||\barray2d\s*\(|\b(matrix|structure)\s*\(\s*(data\s*=\s*)?c\(/.test(start)) return true;
  const values = [...start.matchAll(ASSIGNMENT)].map(({ 0: head, index }) =>
    start.slice(index + head.length, index + head.length + 200),
  );
  const lists = values.filter(
    (value) =>
      /^\s*([\w.]*array\w*\([^[\n]*)?[[{]/.test(value) && !/^\s*\[?\s*\{\s*\S+\s*:/.test(value),
  );
  return lists.length > 1 || (lists.length === 1 && values.length > 1 && /;\s*$/.test(start));
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}

function valueOf(token: string): string | number {
  if (/^(float\(|(np|numpy|math)\.inf)|^(<>|_)$/.test(token)) return 'inf';
  return /^-?\d+(\.\d+)?L?$/.test(token) ? parseFloat(token) : unquoted(token);
}

/** The list that opens at `start`. Bars and semicolons part its rows, and so do line ends if it has no commas. */
function listAt(text: string, start: number): unknown[] {
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = start;
  const open: { rows: unknown[][]; lines: number[]; commas: boolean }[] = [];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    const list = open[open.length - 1];
    if ('[({<'.includes(token)) open.push({ rows: [[]], lines: [], commas: false });
    else if ('])}>'.includes(token)) {
      open.pop();
      const [only] = list.rows;
      const byLine = list.rows.length === 1 && !list.commas && !only.some(Array.isArray);
      const ends = [...list.lines, only.length];
      const all = byLine ? ends.map((end, at) => only.slice(ends[at - 1] ?? 0, end)) : list.rows;
      const rows = all.filter(({ length }) => length > 0);
      const value = rows.length > 1 && rows.some(({ length }) => length > 1) ? rows : rows.flat();
      if (open.length === 0) return value;
      open[open.length - 1].rows.at(-1)?.push(value);
    } else if (token === '|' || token === ';') list.rows.push([]);
    else if (token === '\n') list.lines.push(list.rows[0].length);
    else if (token === ',') list.commas = true;
    else if (!token.endsWith(':')) list.rows.at(-1)?.push(valueOf(token));
  }
  throw errorAt(
    lineAt(text, start),
    'a bracket opens here and is never closed. Is the file complete?',
  );
}

/** R fills a matrix column by column, unless it is told otherwise. */
function rMatrix(text: string, call: number): Record<string, unknown> {
  const flat = listAt(text, text.indexOf('c(', text.indexOf('(', call)) + 1);
  const rest = text.slice(call);
  const columns = Number(/\bncol\s*=\s*(\d+)/.exec(rest)?.[1] ?? NaN);
  const count = Number(
    /\b(?:nrow\s*=|\.?dim\s*=\s*c\()\s*(\d+)/i.exec(rest)?.[1] ??
      (flat.length / columns || Math.sqrt(flat.length)),
  );
  if (!Number.isInteger(flat.length / count) || !Number.isInteger(count))
    throw errorAt(
      lineAt(text, call),
      `these ${flat.length} values do not fill the rows of a matrix.`,
    );
  const width = flat.length / count;
  const byRow = /\bbyrow\s*=\s*T/.test(rest);
  const names = /dimnames\s*=\s*list\(\s*c(?=\()/i.exec(text);
  return {
    names: names && listAt(text, names.index + names[0].length),
    matrix: Array.from({ length: count }, (_, row) =>
      Array.from(
        { length: width },
        (_, column) => flat[byRow ? row * width + column : column * count + row],
      ),
    ),
  };
}

export function parseModelData(source: string): Record<string, unknown> {
  const text = withoutComments(source);
  const call = text.search(/\b(matrix|structure)\s*\(\s*(data\s*=\s*)?c\(/);
  if (call >= 0) return rMatrix(text, call);
  const heads = [...text.matchAll(ASSIGNMENT)];
  const entries = heads.map(({ 0: head, 1: name, index }, at): [string, unknown] => {
    const start = index + head.length;
    const value = text.slice(start, heads[at + 1]?.index);
    const bracket = value.search(/^\s*\{/.test(value) ? /\{/ : /\[/);
    if (bracket < 0) return [name, valueOf(value.trim().replace(/;$/, ''))];
    const list = listAt(text, start + bracket);
    // The last index set of array2d gives the length of a row.
    const [, first, last] =
      /array2d[^[]*,\s*(\d+)\s*\.\.\s*(\d+)\s*,\s*$/.exec(value.slice(0, bracket)) ?? [];
    const width = Number(last) - Number(first) + 1;
    if (!(width > 0) || list.some(Array.isArray)) return [name, list];
    return [
      name,
      Array.from({ length: Math.ceil(list.length / width) }, (_, row) =>
        list.slice(row * width, (row + 1) * width),
      ),
    ];
  });
  const names = entries.find(
    ([, list]) =>
      Array.isArray(list) &&
      list.length > 0 &&
      list.every((item) => typeof item === 'string' && /\p{L}/u.test(item) && item !== 'inf'),
  );
  // Lists that are the rows of a matrix must stay among themselves.
  return Object.fromEntries(
    names ? [...entries.filter((entry) => entry !== names), ['names', names[1]]] : entries,
  );
}

export function looksLikeGml(text: string): boolean {
  return /^\s*graph\s*\[/m.test(text.slice(0, 500)) && /\bnode\s*\[/.test(text.slice(0, 5000));
}

/** GML: in brackets, keys and their values take turns. */
export function parseGml(source: string): Record<string, unknown> {
  const text = withoutComments(source).replaceAll('\n', '\n,');
  const pairsOf = (list: readonly unknown[]): [string, unknown][] =>
    list.flatMap((key, at) =>
      at % 2 === 0 ? [[String(key), list[at + 1]] as [string, unknown]] : [],
    );
  const fieldsOf = (value: unknown): unknown =>
    Array.isArray(value)
      ? Object.fromEntries(
          pairsOf(value).map(([key, inner]) => [
            key,
            Array.isArray(inner) ? Object.fromEntries(pairsOf(inner)) : inner,
          ]),
        )
      : value;
  const pairs = pairsOf(listAt(text, text.indexOf('[')));
  const all = (name: string): unknown[] =>
    pairs.filter(([key]) => key === name).map(([, value]) => fieldsOf(value));
  return { directed: all('directed')[0] === 1, nodes: all('node'), edges: all('edge') };
}
