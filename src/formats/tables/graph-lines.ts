/** Edge lists with a syntax of their own: DIMACS, Pajek, and networkx's lines such as 0 1 {'weight': 41}. */
import { checkCityCount, grouped } from '#problem/limits';
import { counted, errorAt } from '../phrases';
import { linesOf } from '../text';
import { unquoted } from './delimited';
import type { Cut } from './parts';

const EDGES = ['from', 'to', 'cost'];
const POINTS = ['id', 'x', 'y'];

function wordsIn(line: string): string[] {
  return (line.match(/"[^"]*"|\S+/g) ?? []).map(unquoted);
}

/** "p sp 6 30", then "a 1 2 73" for an arc, "e 1 2 73" for an edge, or "v 1 12 40" for a point. */
function dimacs(text: string): Cut {
  return (add) => {
    const kinds = /^[ \t]*[ae][ \t]/m.test(text) ? /^[ae]$/ : /^v$/;
    let announced: { line: number; edges: number } | undefined;
    let given = 0;
    let directed = false;
    for (const { number, text: line } of linesOf(text)) {
      const [kind, ...cells] = line.split(/\s+/);
      if (kind === 'p') {
        const [count, edges] = cells.filter((cell) => /^\d+$/.test(cell));
        checkCityCount(Number(count), `Line ${number}: the graph has`);
        announced = { line: number, edges: Number(edges) };
        add(number, [count]);
        add(number, kinds.test('v') ? POINTS : EDGES);
      } else if (kinds.test(kind)) {
        if (given++ === 0 && !announced) add(number, kind === 'v' ? POINTS : EDGES);
        add(number, cells);
        directed ||= kind === 'a';
      }
    }
    // Some programs count each edge in both directions.
    if (announced && given < announced.edges && (directed || 2 * given !== announced.edges))
      throw errorAt(
        announced.line,
        `this announces ${counted(announced.edges, directed ? 'arc' : 'edge')}, but the file has ${grouped(given)}. Is it complete?`,
      );
    return { unit: 'Line', directed: directed || undefined };
  };
}

function pajek(text: string): Cut {
  return (add) => {
    const names: string[] = [];
    let section = '';
    for (const { number, text: line } of linesOf(text)) {
      const cells = wordsIn(line);
      if (line.startsWith('*')) {
        section = cells[0].toLowerCase();
        if (section === '*vertices') add(number, EDGES);
      } else if (section === '*vertices')
        checkCityCount(names.push(cells[1] ?? cells[0]), `Line ${number}: the graph has at least`);
      else if (!line.startsWith('%'))
        add(number, [
          ...cells.slice(0, 2).map((id) => names[Number(id) - 1] ?? id),
          ...cells.slice(2, 3),
        ]);
    }
    return { unit: 'Line', names, directed: /^\*arcs\s+\d/im.test(text) };
  };
}

const WITH_DATA = /^([^{}\n]*[^{}\s,;:=([])[ \t,;]+"?\{((?:['"][^{}\n]*)?)\}"?$/;

/** In a multi-line adjacency list, a line without data names the city that the next lines leave from. */
function networkx(text: string): Cut {
  return (add) => {
    let keys: string[] | undefined;
    let tail = '';
    for (const { number, text: line } of linesOf(text)) {
      if (line.startsWith('#')) continue;
      const [, labels = line, data] = WITH_DATA.exec(line) ?? [];
      const ends = /[,;\t]/.test(labels) ? labels.split(/[,;\t]/).map(unquoted) : wordsIn(labels);
      if (data === undefined && ends.length === 2) [tail] = ends;
      else {
        const pairs = [...(data ?? '').matchAll(/['"]([^'"]*)['"]\s*:\s*(?:np\.\w+\()?([^,)]*)/g)];
        const fields = new Map(pairs.map(([, key, value]) => [key, unquoted(value)]));
        if (!keys) add(number, ['from', 'to', ...(keys = [...fields.keys()])]);
        if (ends.length > 2 || data === undefined)
          throw errorAt(
            number,
            'an edge needs two cities and then its data in braces. If names have spaces, write the list with delimiter=",".',
          );
        add(number, [
          ...(ends.length === 1 ? [tail] : []),
          ...ends,
          ...keys.map((key) => fields.get(key) ?? ''),
        ]);
      }
    }
    return { unit: 'Line' };
  };
}

export function graphCut(text: string): Cut | undefined {
  const start = text.slice(0, 20_000);
  const announced =
    /^[ \t]*p[ \t]+([a-z]+[ \t]+)+\d+([ \t]+\d+)?[ \t]*$/m.test(start) &&
    /^[ \t]*[aev][ \t]+\d/m.test(start);
  if (announced || /^(c .*\n)*(a( \d+){3}\n){4}/.test(start)) return dimacs(text);
  if (/^\*vertices\b/im.test(start)) return pajek(text);
  const lines = start.split('\n', 40).filter((line) => line.trim() && !line.startsWith('#'));
  const withData = lines.filter((line) => WITH_DATA.test(line.trim()));
  return withData.length * 2 >= lines.length && withData.length > 0 && !/^\s*[[{]/.test(start)
    ? networkx(text)
    : undefined;
}
