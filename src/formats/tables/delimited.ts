/** Rows from lines whose cells stand between separators: CSV, TSV, spaces, Markdown, LaTeX. */
import Papa from 'papaparse';
import { meansNoEdge } from '../numbers';
import { errorAt } from '../phrases';
import { linesOf } from '../text';
import { isNumber } from './notation';
import type { AddRow } from './parts';
import { isHeadingRow } from './vocabulary';

export interface Splitter {
  readonly separator: string;
  readonly split: (text: string, add: AddRow) => void;
}

/** Without the quotes that programs and spreadsheets put round text. */
export function unquoted(cell: string): string {
  const text = cell.trim();
  if (text.length < 2 || !`"'”`.includes(text[text.length - 1])) return text;
  return /^(?:=?"([^"]*)"|'([^']*)'|“([^”]*)”)$/.exec(text)?.slice(1).join('').trim() ?? text;
}

function separatedBy(separator: string): Splitter {
  const split = (text: string, add: AddRow): void => {
    let line = 1;
    Papa.parse<string[]>(text.replace(new RegExp(`(^|[${separator}]) +"`, 'gm'), '$1"'), {
      delimiter: separator,
      newline: '\n',
      // The fast mode splits the whole file before a limit could stop it.
      fastMode: false,
      step({ data, errors }) {
        if (errors.length > 0)
          throw errorAt(
            line,
            'a quotation mark opens here, and is not closed at the end of its cell.',
          );
        const start = line++;
        const cells = data.map((cell) => {
          if (!cell.includes('\n')) return cell.startsWith('"') ? cell.trim() : unquoted(cell);
          line += cell.split('\n').length - 1;
          return cell.replace(/\s+/g, ' ').trim();
        });
        add(start, cells);
      },
    });
  };
  return { separator, split };
}

function byLine(separator: string, cellsOf: (line: string) => readonly string[]): Splitter {
  const split = (text: string, add: AddRow): void => {
    for (const line of linesOf(text)) {
      const isRule = /^[\s|+:=_─-]+$/.test(line.text) && /[=_─-]{3}/.test(line.text);
      if (!isRule) add(line.number, cellsOf(line.text));
    }
  };
  return { separator, split };
}

function words(line: string): string[] {
  // "A-B: 7" is an edge.
  const edge = /^(\p{L}+|\d+)[-–](\p{L}+|\d+) ?[:= ] *(\S+)$/u.exec(line);
  if (edge) return edge.slice(1);
  return (line.match(/"[^"]*"(?!\S)|\d+ days? [\d:.]+|\S+/g) ?? [])
    .filter((word) => !/^(\||:|->|→|<->|↔)$/.test(word))
    .map((word) => unquoted(word.replace(/(.)[:;,]$/, '$1')));
}

/** "New York 40.7 -74.0": the words before the first value are one name. */
function nameThenWords(line: string): string[] {
  const cells = words(line);
  const first = cells.findIndex((cell) => isNumber(cell) || meansNoEdge(cell));
  const isName = first > 1 && cells.some(isNumber) && !/\d/.test(cells[first - 1]);
  return isName ? [cells.slice(0, first).join(' '), ...cells.slice(first)] : cells;
}

function latexCells(line: string): string[] {
  return line
    .replace(/\\(begin|end)\{.*|\\(hline|toprule|midrule|bottomrule)|\\\\|\$/g, '')
    .replace(/\\infty/g, '∞')
    .replace(/\\(?:textbf|mathbf|text)\{([^{}]*)\}/g, '$1')
    .split(/(?<!\\)&/)
    .map((cell) => cell.replace(/\\([&%_#])/g, '$1').trim());
}

/** In order of preference. */
const SPLITTERS: readonly Splitter[] = [
  separatedBy('\t'),
  separatedBy(';'),
  separatedBy(','),
  byLine('|', (line) =>
    line
      .replace(/^\||\|$/g, '')
      .split('|')
      .map(unquoted),
  ),
  byLine('&', latexCells),
  byLine(' ', (line) => line.split(/\s{2,}|\t/).map(unquoted)),
  byLine(' ', words),
  byLine(' ', nameThenWords),
];

/** The digits that a splitter leaves in numbers, less those that it leaves in a muddle of several. */
function score({ split }: Splitter, sample: string): number {
  let total = 0;
  const count = (number: number, cells: readonly string[]): void => {
    if (cells.length < 2) return;
    // Headings that come out whole settle it, whatever is wrong with the cells below.
    if (number <= 30 && isHeadingRow(cells) && !cells.some(isNumber)) total += 1000;
    for (const cell of cells) {
      const digits = cell.replace(/\D/g, '').length;
      if (isNumber(cell) || /^[NSEW]? ?[\d.,-]+ ?(°[^,;\t]*|[NSEW])$/.test(cell)) total += digits;
      else if (/^(x|-|inf|∞)$/i.test(cell)) total += 0.01;
    }
  };
  try {
    split(sample, count);
  } catch {
    // A stray quotation mark is reported by the reading proper, if this splitter is chosen.
  }
  return total;
}

/** The splitters that suit `text` about as well as the best, the likeliest first. */
export function splittersFor(text: string): Splitter[] {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  if (declared && ',;\t|:'.includes(declared)) return [separatedBy(declared)];
  const sample = text.trimStart().slice(0, 20_000);
  const scores = SPLITTERS.map((splitter) => score(splitter, sample));
  const best = Math.max(...scores);
  if (best === 0) return [separatedBy(',')];
  // Words find the numbers of a title too, so a few digits more must not win it for them.
  const firstLines = sample.split('\n', 4).filter((line) => /\p{L}{3}/u.test(line));
  const slack = Math.min(best / 2, firstLines.join('').replace(/\D/g, '').length) + 0.005;
  const exact = SPLITTERS.filter((_, index) => scores[index] >= best - 0.005);
  const near = SPLITTERS.filter(
    ({ separator }, index) =>
      separator !== ' ' && scores[index] > 0 && scores[index] >= best - slack,
  );
  return exact[0].separator === ' ' ? [...new Set([...near, ...exact])] : exact;
}
