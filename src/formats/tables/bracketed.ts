/** Rows from lists as programs print them: Python, NumPy, MATLAB, C, and pairs such as (3, 4). */
import { errorAt } from '../phrases';
import { unquoted } from './delimited';
import type { AddRow } from './parts';

const TOKEN =
  /(?:#|\/\/|%\s)[^\n]*|float\(["']inf\w*["']\)|(?:np|numpy)\.(?:float|int)\d+\([^()\n]*\)|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[[\](){},;:=\n]|[^\s[\](){},;:=]+/gi;

/** Whether most digits stand in brackets that hold several values, unlike those of "Frankfurt (Main)". */
export function isBracketed(text: string): boolean {
  const sample = text.slice(0, 50_000).replace(/^(#|\/\/).*$/gm, '');
  const digits = (part: string): number => part.replace(/\D/g, '').length;
  const plain = sample.replace(
    /float\(["']inf\w*["']\)|\b(?:np|numpy)\.(?:float|int)\d+\(([^()\n]*)\)/gi,
    '$1',
  );
  const groups = plain.match(/[[({][^[\](){}]*([\])}]|$)/g) ?? [];
  const inside = groups.filter((group) => /[,;]|[\d.x∞]\s+[\d-]/.test(group)).join('');
  return digits(inside) > 0 && digits(inside) >= digits(plain) * 0.4;
}

function cellOf(token: string): string {
  if (/^(float\(|(np|numpy|math|number)\.(positive_)?inf|int_max$)/i.test(token)) return 'inf';
  if (/^(np|numpy)\.nan$/i.test(token)) return 'nan';
  if (/^".*\\/.test(token)) {
    try {
      return String(JSON.parse(token));
    } catch {
      // Not JSON's escapes: the text stays as it is.
    }
  }
  return /^(?:np|numpy)\.\w+\((.*)\)$/.exec(token)?.[1] ?? unquoted(token);
}

/**
 * Each innermost list is a row, with any name before it ("Oslo: (3, 4)") and any value after it
 * ("(1, 2): 7"). In a single list, semicolons and line ends part the rows.
 */
export function splitBracketed(text: string, add: AddRow): void {
  const nested = /[\])}][\s,;]*[[({]/.test(text);
  const opened: number[] = [];
  let cells: string[] = [];
  let line = 1;
  let start = 1;
  /** The row's list has closed, and only a value after a colon can still join it. */
  let closed = false;
  let previous = '';
  const flush = (): void => {
    add(start, cells);
    cells = [];
    closed = false;
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^(#|\/\/|%\s)/.test(token)) continue;
    if (token === '\n') {
      if (closed || opened.length === 0 || !nested) flush();
      line++;
    } else if ('[({'.includes(token)) {
      if (closed) flush();
      // What comes before is a call such as array(…), a declaration, or the name of this row.
      if (
        /^([\w.]*array|[\w.]*matrix|c|list|tensor|point)$/i.test(previous) &&
        text[index - 1] !== ' ' &&
        previous !== 'C'
      )
        cells.pop();
      else if (opened.length === 0 && cells.length > 1) cells = [cells.join(' ')];
      opened.push(line);
    } else if ('])}'.includes(token)) {
      if (opened.pop() === undefined) throw errorAt(line, `this "${token}" closes no bracket.`);
      closed = cells.length > 0;
    } else if (token === '=') {
      // "Oslo = (3, 4)" names a row, and "costs = [[…" only the whole.
      if (!closed && !/^\s*\([^([]*\)/.test(text.slice(index + 1, index + 99))) cells = [];
    } else if (token === ',' || token === ';') {
      if (closed || (token === ';' && !nested)) flush();
    } else if (token !== ':') {
      if (closed && previous !== ':' && previous !== '=' && opened.length > 0) flush();
      if (cells.length === 0) start = line;
      cells.push(cellOf(token));
    }
    previous = token;
  }
  flush();
  const unclosed = opened.pop();
  if (unclosed)
    throw errorAt(unclosed, 'a bracket opens here and is never closed. Is the file complete?');
}
