/** One edge a row: two cities and a cost. */
import { MAX_CITIES } from '#problem/limits';
import { asymmetryWarnings } from '../asymmetry';
import { counted, listed, quoted } from '../phrases';
import { choiceIn, type ReadAs } from '../reading';
import { scaledCosts } from '../scaling';
import type { Block } from './block';
import { counts, extentOf, isWord, mostly, usualWidth } from './cells';
import {
  EVIDENT,
  LIKELY,
  namesFrom,
  ON_REQUEST,
  POSSIBLE,
  STATED,
  type Candidate,
  type Interpretation,
} from './candidate';
import { isNumber } from './notation';
import { tooManyCities, type Row } from './table';
import { columnsOf, isMeasure } from './vocabulary';

interface EdgeColumns {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly width: number;
}

interface Cities {
  readonly labels: readonly string[];
  readonly cityIn: (row: Row, column: number) => number;
}

/** "OSLO" and "Oslo" are one city, and so are 1 and 1.0. */
function keyOf(label: string): string {
  return /^\d+(\.0+)?$/.test(label) ? String(Number(label)) : label.normalize('NFKC').toLowerCase();
}

/** Named cities come in the order in which they first appear, and numbered ones in the order of their numbers. */
function citiesOf(block: Block, { from, to }: EdgeColumns): Cities {
  const seen = new Map<string, string>();
  const note = (label: string): void => {
    const key = keyOf(label);
    if (label && !seen.has(key)) seen.set(key, /^\d+$/.test(key) ? key : label);
    if (seen.size > MAX_CITIES) throw tooManyCities();
  };
  for (const { cells } of block.rows) [cells[from] ?? '', cells[to] ?? ''].forEach(note);
  const numbered = [...seen.keys()].every((key) => /^\d+$/.test(key));
  const { names = [] } = block.table;
  const listed = new Set(names.map(keyOf));
  // A city that the file announces belongs to the problem, even if no edge reaches it.
  const byName = [...seen.keys()].some((key) => listed.has(key));
  if (byName) names.forEach(note);
  const count = byName ? 0 : (block.count ?? names.length);
  const first = seen.has('0') ? 0 : 1;
  if (numbered && [...seen.keys()].every((key) => Number(key) < first + count))
    for (let city = 0; city < count; city++) note(String(first + city));
  const keys = byName ? [...new Set([...listed, ...seen.keys()])] : [...seen.keys()];
  if (numbered && !byName) keys.sort((one, other) => Number(one) - Number(other));
  const cities = new Map(keys.map((key, city) => [key, city]));
  const cityIn = (row: Row, column: number): number => {
    const city = cities.get(keyOf(row.cells[column] ?? ''));
    if (city === undefined) throw block.error(row, 'a city is missing.', column);
    return city;
  };
  const byIndex = !byName && numbered && names.length === keys.length;
  return { labels: byIndex ? names : keys.map((key) => seen.get(key) ?? key), cityIn };
}

/** A city on a single edge is usually another, misspelt. */
function looseEndWarnings(labels: readonly string[], values: Float64Array): string[] {
  const size = labels.length;
  const joined = (one: number, other: number): boolean =>
    Math.min(values[one * size + other], values[other * size + one]) < Infinity;
  const loose = labels.filter(
    (_, city) => labels.filter((_, other) => joined(city, other)).length < 2,
  );
  if (size < 3 || loose.length === 0) return [];
  return [
    `No tour can pass through a city with fewer than two neighbours: ${listed(loose.slice(0, 5).map(quoted), loose.length)}. Is a name misspelt, or an edge missing?`,
  ];
}

function readEdges(block: Block, columns: EdgeColumns, directed: boolean): Interpretation {
  const { labels, cityIn } = citiesOf(block, columns);
  const size = labels.length;
  const values = new Float64Array(size * size).fill(Infinity);
  const givenIn = new Int32Array(size * size).fill(-1);
  let edges = 0;
  for (const [index, row] of block.rows.entries()) {
    if (extentOf(row.cells) > columns.width || row.cells.length <= columns.cost)
      throw block.error(
        row,
        `an edge needs two cities and a cost in ${columns.width} cells, and this has ${extentOf(row.cells)}.`,
      );
    const [from, to] = [cityIn(row, columns.from), cityIn(row, columns.to)];
    if (from === to) continue;
    const cost = block.cost(row, columns.cost);
    const earlier = givenIn[from * size + to];
    if (earlier >= 0 && values[from * size + to] !== cost)
      throw block.error(
        row,
        `${quoted(labels[from])} to ${quoted(labels[to])} has another cost in ${block.place(block.rows[earlier]).toLowerCase()}.`,
        columns.cost,
      );
    if (earlier < 0 && cost < Infinity) edges++;
    for (const arc of directed ? [from * size + to] : [from * size + to, to * size + from]) {
      values[arc] = cost;
      givenIn[arc] = index;
    }
  }
  const { problem, warnings } = scaledCosts(size, values, namesFrom(labels));
  return {
    problem,
    description: `list of ${counted(edges, directed ? 'one-way arc' : 'undirected edge')}${problem.names ? ' with names' : ''}`,
    warnings: [
      ...warnings,
      ...asymmetryWarnings(problem),
      ...looseEndWarnings(labels, values),
      ...block.omissions(),
    ],
  };
}

/** The first row that gives the way back of an earlier one. */
function firstReturn(block: Block, columns: EdgeColumns): Row | undefined {
  const { labels, cityIn } = citiesOf(block, columns);
  const size = labels.length;
  const given = new Uint8Array(size * size);
  return block.rows.find((row) => {
    if (!row.cells[columns.from] || !row.cells[columns.to]) return false;
    const [from, to] = [cityIn(row, columns.from), cityIn(row, columns.to)];
    given[from * size + to] = 1;
    return from !== to && given[to * size + from] === 1;
  });
}

function bothReadings(
  block: Block,
  columns: EdgeColumns,
  fit: number,
  notes: readonly string[] = [],
  offers: readonly ReadAs[] = [],
): Candidate[] {
  const directed =
    block.table.directed ?? (fit >= LIKELY && firstReturn(block, columns) !== undefined);
  return [directed, !directed].map((asArcs, rank) => ({
    as: asArcs ? 'arcs' : 'edges',
    fit: rank === 0 ? fit : fit >= LIKELY ? POSSIBLE : ON_REQUEST,
    read() {
      const read = readEdges(block, columns, asArcs);
      return { ...read, offers, warnings: [...notes, ...read.warnings] };
    },
  }));
}

export function edgeCandidates(block: Block): Candidate[] {
  const { rows } = block;
  const above = block.titles.at(-1);
  const headings = block.headings();
  const { from, to, cost } = columnsOf(headings.slice(0, 200));
  if (above && from !== undefined && to !== undefined) {
    const numeric = [...headings.keys()].filter(
      (column) =>
        column !== from && column !== to && headings[column] && mostly(rows, column, isNumber),
    );
    const asked = choiceIn(block.as, 'column');
    const measures = numeric.filter((column) => isMeasure(headings[column]));
    // Replies by index leave out a distance of 0, so the order of their columns says nothing.
    const distance = measures.find(
      (column) => /index$/i.test(headings[from]) && /dist|length/i.test(headings[column]),
    );
    const chosen =
      asked === undefined
        ? (distance ?? cost ?? measures[0] ?? numeric.at(-1))
        : headings.indexOf(asked);
    const read = (): never => {
      throw block.error(
        above,
        asked === undefined
          ? 'an edge list needs a column of costs beside its two cities.'
          : `there is no column ${quoted(asked)}.`,
      );
    };
    if (chosen === undefined || chosen < 0) return [{ as: 'edges', fit: EVIDENT, read }];
    const others = (measures.length > 1 ? measures : numeric.filter((column) => column > from))
      .filter((column) => column !== chosen)
      .map((column) => headings[column]);
    const notes =
      others.length > 0
        ? [
            `The costs were taken from the column ${quoted(headings[chosen])}, not from ${listed(others.slice(0, 3).map(quoted), others.length)}.`,
          ]
        : [];
    const offers = others.slice(0, 3).map((heading): ReadAs => `column=${heading}`);
    return bothReadings(
      block,
      { from, to, cost: chosen, width: headings.length },
      STATED,
      notes,
      offers,
    );
  }

  // pandas and R number the rows, under a blank heading.
  const indexed =
    usualWidth(rows) === 4 && headings[0] === '' && counts(rows.map(({ cells }) => cells[0]));
  if (usualWidth(rows) !== 3 && !indexed) return [];
  const first = Number(indexed);
  const columns = { from: first, to: first + 1, cost: first + 2, width: first + 3 };
  const ends = [columns.from, columns.to];
  const isLabel = (cell: string): boolean => isWord(cell) || /^x$/i.test(cell);
  if (
    ends.every(
      (column) =>
        mostly(rows, column, isLabel) && rows.some(({ cells }) => isWord(cells[column] ?? '')),
    )
  )
    return bothReadings(block, columns, EVIDENT);
  if (!ends.every((column) => mostly(rows, column, (cell) => /^\d+(\.0+)?$/.test(cell)))) return [];
  const tails = rows.map(({ cells }) => cells[first]);
  const labels = new Set([...tails, ...rows.map(({ cells }) => cells[first + 1])]);
  // A graph with a tour has as many edges as cities or more. Numbered points seldom look so.
  const repeats = new Set(tails).size < rows.length;
  const dense = labels.size <= rows.length;
  const loops = rows.some(({ cells }) => cells[first] === cells[first + 1]);
  const ordered = counts([...labels].sort((one, other) => Number(one) - Number(other)));
  if (repeats && (dense || (ordered && !loops))) return bothReadings(block, columns, LIKELY);
  return bothReadings(
    block,
    columns,
    dense && !loops ? (counts(tails) ? POSSIBLE : LIKELY) : ON_REQUEST,
  );
}
