/** The data statements of AMPL, GNU MathProg and Pyomo, as a tree of values. */
import { counted, errorAt } from '../phrases';
import { unquoted } from '../tables/delimited';
import { withoutComments } from './model-data';

type Fields = Record<string, unknown>;

export function looksLikeAmpl(text: string): boolean {
  return /^[ \t]*param\b[^;{]{0,20000}:=/m.test(text.slice(0, 200_000));
}

function wordsIn(text: string): string[] {
  return (text.match(/"[^"\n]*"|'[^'\n]*'|[^\s,()[\]]+/g) ?? []).map((word) =>
    word === '.' ? 'x' : unquoted(word),
  );
}

/** `text` is cut into rows of `width` words, however its lines are broken. */
function rowsOf(text: string, width: number, line: number): string[][] {
  const words = wordsIn(text);
  if (words.length % width !== 0) {
    const lines = text.split('\n').map((each) => wordsIn(each).length);
    const odd = lines.findIndex((count) => count % width !== 0);
    throw errorAt(
      line + odd,
      `this has ${counted(lines[odd], 'entry', 'entries')}, but each row of its table needs ${width}, with its labels.`,
    );
  }
  return Array.from({ length: words.length / width }, (_, row) =>
    words.slice(row * width, (row + 1) * width),
  );
}

/** "param cost: A B := A 0 1 B 1 0", perhaps transposed, or in several blocks of columns. */
function matrixOf(body: string, transposed: boolean, line: number): string[][] {
  const header = [''];
  const rows = new Map<string, string[]>();
  for (const { 1: columns, 2: cells, index } of body.matchAll(/:([^:]*):=([^:]*)/g)) {
    const names = wordsIn(columns);
    const first = line + `${body.slice(0, index)}${columns}`.split('\n').length - 1;
    for (const [name, ...costs] of rowsOf(cells.replace(/\(tr\)/g, ''), names.length + 1, first))
      rows.set(name, [...(rows.get(name) ?? [name]), ...costs]);
    header.push(...names);
  }
  const table = [header, ...rows.values()];
  return transposed ? header.map((_, column) => table.map((row) => row[column])) : table;
}

/** "1 2 41  1 3 17": one or two labels, and then a value for each of `names`. */
function listOf(body: string, names: readonly string[], line: number): Fields[] {
  // "[A,*] B 41 C 17" gives the costs from A.
  const text = body.replace(/\[([^,\]]+),\s*\*\s*\]([^[]*)/g, (_, from: string, rest: string) =>
    rest.replace(/\S+\s+\S+/g, (pair) => `${from} ${pair}`),
  );
  const words = wordsIn(text);
  const lines = text
    .split('\n')
    .map((each) => wordsIn(each).length)
    .filter(Boolean);
  const fits = (labels: number): boolean =>
    lines.every((count) => count % (labels + names.length) === 0);
  const firsts = words.filter((_, at) => at % (names.length + 1) === 0);
  const distinct = new Set(firsts).size === firsts.length;
  const single = fits(1) === fits(2) ? distinct && lines[0] !== names.length + 2 : fits(1);
  const headings = [...(single ? ['name'] : ['from', 'to']), ...names];
  return rowsOf(text, headings.length, line).map((row) =>
    Object.fromEntries(headings.map((heading, at) => [heading, row[at]])),
  );
}

export function parseAmpl(source: string): Fields {
  const text = withoutComments(source.replaceAll('%', '_'));
  const tree: Fields = {};
  // Parameters with one index, such as x and y, are the columns of one table.
  const cities = new Map<unknown, Fields>();
  let line = 1;
  for (const statement of text.split(';')) {
    const match = /^([ \t]*param\b\s*)([^\s:{(]*)([^:{]*)(:[^]*)/m.exec(statement);
    const lineOf = (rest: string): number =>
      line + statement.slice(0, statement.length - rest.length).split('\n').length - 1;
    if (match?.[4].includes(':=')) {
      const [, , name, options, body] = match;
      const cut = body.indexOf(':=');
      const values = body.slice(cut + 2);
      if (name && (cut > 0 || /^\s*(\(tr\)\s*)?:/.test(values))) {
        const table = cut > 0 ? body : values;
        tree[name] = matrixOf(
          table,
          `${options}${values.slice(0, 20)}`.includes('(tr)'),
          lineOf(table),
        );
      } else if (wordsIn(values.slice(0, 200)).length > 1) {
        const names = name ? [name] : wordsIn(body.slice(0, cut).replace(/^[^]*:/, ''));
        const records = listOf(values, names, lineOf(values));
        if (records.length > 0 && 'from' in records[0]) tree[names.join(', ')] = records;
        else
          for (const record of records)
            cities.set(record.name, { ...cities.get(record.name), ...record });
      }
    }
    line = lineOf('');
  }
  return cities.size > 0 ? { ...tree, points: [...cities.values()] } : tree;
}
