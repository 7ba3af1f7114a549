/** Cells of text in rows: what every format but TSPLIB is turned into first. */
import { InputError } from '#problem/input-error';
import { CityLimitError, grouped, MAX_CITIES } from '#problem/limits';
import { listed, quoted } from '../phrases';

export interface Row {
  /** Its line, its row in a sheet or its place in a list, from 1. */
  readonly number: number;
  /** Trimmed. A blank cell is ''. */
  readonly cells: readonly string[];
}

export interface Table {
  /** None is blank. */
  readonly rows: readonly Row[];
  /** What a row is called in a message. */
  readonly unit: 'Line' | 'Row' | 'Entry';
  readonly separator?: string;
  /** The cities' names, where the file gives them apart from the rows. */
  readonly names?: readonly string[];
  /** Where the file says whether its edges are one-way. */
  readonly directed?: boolean;
  readonly warnings?: readonly string[];
}

export function placeOf({ unit }: Table, { number }: Row): string {
  return number === 0 ? 'The keys' : `${unit} ${number}`;
}

export function leftOutWarnings(table: Table, rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const named = rows
    .slice(0, 3)
    .map(
      (row) =>
        `${placeOf(table, row).toLowerCase()} (${quoted(row.cells.filter(Boolean).join(' '))})`,
    );
  return [`Left out as no part of the table: ${listed(named, rows.length)}.`];
}

/** Beyond this many rows only an edge list can be within the limit. */
const MANY_ROWS = 10 * MAX_CITIES;
/** Names, coordinates and totals may stand beside the costs. */
const WIDEST = MAX_CITIES + 12;
const MOST_ROWS = MAX_CITIES ** 2 + 100;
const MOST_CELLS = 4 * MOST_ROWS;

export function tooManyCities(): CityLimitError {
  return new CityLimitError(`The file has more than the limit of ${grouped(MAX_CITIES)} cities.`);
}

export function filledCount(cells: readonly string[]): number {
  return cells.reduce((count, cell) => count + Number(cell !== ''), 0);
}

/** Gathers rows, and refuses a file that is over the limit while most of it is still unread. */
export class RowCollector {
  readonly rows: Row[] = [];
  private cells = 0;
  private wideRows = 0;

  /** `preview` reads the first rows of a long file, and throws if they hold too many cities. */
  constructor(private readonly preview: (rows: readonly Row[]) => void) {}

  add(number: number, cells: readonly string[]): void {
    const filled = filledCount(cells);
    if (filled === 0) return;
    this.rows.push({ number, cells });
    this.cells += cells.length;
    // Only a whole matrix on one line can be so long.
    if (filled > WIDEST && (++this.wideRows > 1 || !Number.isInteger(Math.sqrt(filled))))
      throw new CityLimitError(
        `The file has a row of ${grouped(filled)} values, and the limit is ${grouped(MAX_CITIES)} cities.`,
      );
    if (this.rows.length === MANY_ROWS) this.preview(this.rows);
    if (this.rows.length > MOST_ROWS || this.cells > MOST_CELLS)
      throw new InputError(
        `The file has more cells than any problem within the limit of ${grouped(MAX_CITIES)} cities.`,
      );
  }
}
