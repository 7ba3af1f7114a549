/** The outline of a TSPLIB file, in any of its dialects: its keywords, and the lines of its sections. */
import { checkCityCount, grouped, MAX_CITIES } from '#problem/limits';
import { plainNumber } from '../numbers';
import { errorAt, quoted } from '../phrases';
import { linesOf, type Line } from '../text';

const KEYWORDS = [
  'NAME',
  'TYPE',
  'COMMENT',
  'DIMENSION',
  'CAPACITY',
  'EDGE_WEIGHT_TYPE',
  'EDGE_WEIGHT_FORMAT',
  'EDGE_DATA_FORMAT',
  'NODE_COORD_TYPE',
  'DISPLAY_DATA_TYPE',
];
const KEYWORD = new RegExp(
  `^(${KEYWORDS.join('|').replaceAll('_', '[_ ]')}|[A-Z_]{1,40}_SECTION|NODE COORD SECTION|EDGE WEIGHT SECTION|EOF)\\b[\\s:=,;]*(.*)$`,
  'is',
);
const REMARK = /^(#|%|\/\/)/;
const ASSIGNMENT = /^[A-Z_][A-Z_ ]{0,40}[:=]/i;

const OTHER_TYPES = new Map([
  ['CVRP', 'a capacitated vehicle routing problem'],
  ['SOP', 'a sequential ordering problem'],
  ['HCP', 'a Hamiltonian cycle problem'],
]);

const SECTIONS = /^(NODE_COORD|EDGE_WEIGHT|DISPLAY_DATA|EDGE_DATA|FIXED_EDGES?|TOUR)_SECTION$/;

const TYPES_READ = 'Tourbound reads TSP, ATSP and TOUR.';

export interface Section {
  readonly name: string;
  readonly line: number;
  readonly lines: Line[];
}

export interface TsplibDocument {
  readonly keywords: ReadonlyMap<string, Line>;
  readonly comments: readonly string[];
  readonly sections: ReadonlyMap<string, Section>;
  readonly dimension?: number;
  /** The first line of data after EOF. */
  readonly beyondEnd?: number;
}

export function looksLikeTsplib(text: string): boolean {
  return /^[ \t"]*((NODE[_ ]COORD|EDGE[_ ]WEIGHT|EDGE_DATA|TOUR)[_ ]SECTION|EDGE_WEIGHT_TYPE\b|DIMENSION[ \t]*[:=]|TYPE[ \t]*:[ \t]*(A?TSP|TOUR|CVRP|SOP|HCP)\b)/im.test(
    text.slice(0, 200_000),
  );
}

export function parseDocument(text: string): TsplibDocument {
  const keywords = new Map<string, Line>();
  const sections = new Map<string, Section>();
  const comments: string[] = [];
  let section: Section | undefined;
  let dimension: number | undefined;
  let ended = false;
  for (const line of linesOf(text)) {
    if (REMARK.test(line.text)) continue;
    const match = KEYWORD.exec(line.text);
    if (ended) {
      if (/^\d/.test(line.text))
        return { keywords, comments, sections, dimension, beyondEnd: line.number };
      continue;
    }
    if (!match) {
      // Outside a section this is a title, a comment's next line, or another program's keyword.
      if (ASSIGNMENT.test(line.text)) section = undefined;
      if (section) addLine(section, line);
      continue;
    }
    const name = match[1].toUpperCase().replaceAll(' ', '_');
    const value = { number: line.number, text: match[2] };
    section = undefined;
    if (name === 'EOF') ended = true;
    else if (name === 'COMMENT') comments.push(value.text);
    else if (name.endsWith('_SECTION')) {
      checkSection(name, line);
      if (sections.has(name)) throw errorAt(line.number, `this is a second ${name}.`);
      section = { name, line: line.number, lines: value.text ? [value] : [] };
      sections.set(name, section);
    } else {
      keywords.set(name, value);
      if (name === 'TYPE') checkType(termOf({ keywords }, name));
      if (name === 'DIMENSION') dimension = dimensionOf(value);
    }
  }
  return { keywords, comments, sections, dimension };
}

function checkType(type: Line | undefined): void {
  if (!type || ['TSP', 'STSP', 'ATSP', 'TOUR'].includes(type.text)) return;
  const meaning = OTHER_TYPES.get(type.text);
  const subject = meaning ? `${type.text} is ${meaning}` : `${quoted(type.text)} is unknown`;
  throw errorAt(type.number, `TYPE ${subject}. ${TYPES_READ}`);
}

function checkSection(name: string, { number }: Line): void {
  if (SECTIONS.test(name)) return;
  const kind = /^(DEMAND|DEPOT)/.test(name) ? 'belongs to a CVRP' : 'is not a section of a TSP';
  throw errorAt(number, `${name} ${kind}. ${TYPES_READ}`);
}

/** A file need not state its DIMENSION, or state it truly, so its length is watched too. */
function addLine({ name, lines }: Section, line: Line): void {
  const most = /^(NODE|DISPLAY)/.test(name) ? MAX_CITIES : MAX_CITIES ** 2;
  if (lines.push(line) > most + 2)
    throw errorAt(
      line.number,
      `${name} is longer than the limit of ${grouped(MAX_CITIES)} cities allows.`,
    );
}

function dimensionOf({ number, text }: Line): number {
  const digits = /^\d{1,3}([, ]\d{3})+$/.test(text) ? text.replace(/\D/g, '') : text;
  const size = plainNumber(digits.split(/[\s;]|,(?!\d)/, 1)[0]);
  if (!Number.isInteger(size) || size < 1)
    throw errorAt(number, `DIMENSION must be a whole number of cities, not ${quoted(text)}.`);
  checkCityCount(size, `Line ${number}: DIMENSION is`);
  return size;
}

/** A keyword's value as TSPLIB spells it, without any remark after it: "TSP (M. Hofmeister)" is TSP. */
export function termOf(
  { keywords }: Pick<TsplibDocument, 'keywords'>,
  keyword: string,
): Line | undefined {
  const value = keywords.get(keyword);
  if (!value?.text) return undefined;
  const joined = value.text
    .slice(0, 100)
    .toUpperCase()
    .replace(/[ -](?=([23]D|DIAG|ROW|COL|MATRIX|LIST)\b)/g, '_');
  return { number: value.number, text: /\w+/.exec(joined)?.[0] ?? value.text };
}

/** Fields stand between blanks, semicolons or commas. A comma inside a field of a spaced line is a decimal comma. */
export function fieldsOf({ text }: Line): string[] {
  if (!/[,;]/.test(text)) return text.split(/\s+/);
  const spaced = text.split(/[\s;]+/).filter(Boolean);
  const decimal =
    spaced.length > 1 && spaced.every((field) => /^[^,]+$|^[^,.]+,\d[^,]*$/.test(field));
  if (decimal) return spaced.map((field) => field.replace(',', '.'));
  return text.split(/[\s,;]+/).filter(Boolean);
}

export function numberAt(field: string, line: Line, cell: number): number {
  // Fortran writes its exponents with a D.
  const value = plainNumber(field) || plainNumber(field.replace(/d/i, 'e'));
  if (Number.isNaN(value))
    throw errorAt(line.number, `${quoted(field)} is not a number.`, cell + 1);
  return value;
}

export interface Entry {
  readonly value: number;
  readonly line: number;
  readonly cell: number;
}

/** The numbers of a section, however its lines are broken. */
export function* entriesOf({ lines }: Section): Generator<Entry> {
  for (const line of lines) {
    for (const [cell, field] of fieldsOf(line).entries())
      yield { value: numberAt(field, line, cell), line: line.number, cell: cell + 1 };
  }
}
