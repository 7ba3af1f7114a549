/** The data of a table, with what it takes to read a cell and to say where a fault is. */
import { InputError } from '#problem/input-error';
import { checkCityCount, MAX_COST } from '#problem/limits';
import { meansNoEdge } from '../numbers';
import { listed, quoted } from '../phrases';
import type { Mark } from '../reading';
import { COST_LIMIT } from '../scaling';
import { counts, extentOf, isWord } from './cells';
import { numberIn } from './notation';
import { outlineOf, valueCount } from './outline';
import type { Row, Table } from './table';
import { isHeadingRow } from './vocabulary';

/** The blank columns on the left, but for the first of a square matrix in which no arc enters city 1. */
function marginOf(rows: readonly Row[]): number {
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  const isSquare = rows.every(({ cells }, row) => cells.length === rows.length && !cells[row]);
  return isSquare ? 0 : margin;
}

export class Block {
  readonly rows: readonly Row[];
  /** The rows of text above the data, the nearest last. It may be a header. */
  readonly titles: readonly Row[];
  readonly footers: readonly Row[];
  /** A number of cities that the file gives first. */
  readonly count?: number;
  readonly width: number;
  private readonly margin: number;

  constructor(
    readonly table: Table,
    readonly mark: Mark,
  ) {
    if (table.rows.length === 0) throw new InputError('The file is empty.');
    const { titles, counter, data, footers } = outlineOf(table.rows);
    this.margin = marginOf([
      ...titles.slice(-1).filter(({ cells }) => isHeadingRow(cells)),
      ...data,
    ]);
    const shifted = (row: Row): Row =>
      row.cells.findIndex(Boolean) >= this.margin && this.margin > 0
        ? { ...row, cells: row.cells.slice(this.margin) }
        : row;
    this.rows = data.map(shifted);
    this.titles = titles.map(shifted);
    this.footers = footers.map(shifted);
    this.width = this.rows.reduce((most, { cells }) => Math.max(most, extentOf(cells)), 0);
    this.count = counter && Number(counter.cells.find(Boolean));
    if (counter && this.width !== 3)
      checkCityCount(this.count ?? 0, `${this.place(counter)} gives`);
  }

  /** One for each column, if there is a header. R leaves the column of row names without one. */
  headings(): readonly string[] {
    const { cells = [] } = this.titles.at(-1) ?? {};
    const sample = this.rows.slice(0, 200);
    const labels = sample.map((row) => row.cells[0]);
    const short = sample.every((row) => extentOf(row.cells) === cells.length + 1);
    return short && (counts(labels) || labels.every(isWord)) ? ['', ...cells] : cells;
  }

  place(row: Row, column?: number): string {
    const cell = column === undefined ? '' : `, cell ${column + this.margin + 1}`;
    return row.number === 0 ? 'The keys' : `${this.table.unit} ${row.number}${cell}`;
  }

  error(row: Row, cause: string, column?: number): InputError {
    return new InputError(`${this.place(row, column)}: ${cause}`);
  }

  /** The warning about rows that were left out but might have been data. Those in `used` were not left out. */
  omissions(used: readonly Row[] = []): string[] {
    const doubtful = [
      ...this.titles.filter((row) => valueCount(row) > 1),
      ...this.footers.filter(({ cells }) => !/^(EOF|END)$/i.test(cells.join(''))),
    ].filter((row) => !used.includes(row));
    if (doubtful.length === 0) return [];
    const named = doubtful
      .slice(0, 3)
      .map(
        (row) =>
          `${this.place(row).toLowerCase()} (${quoted(row.cells.filter(Boolean).join(' '))})`,
      );
    return [`Left out as a title or a footer: ${listed(named, doubtful.length)}.`];
  }

  /** `what` names the value in an error: "the latitude". */
  number(row: Row, column: number, what: string): number {
    const text = row.cells[column] ?? '';
    const value = numberIn(text, this.mark);
    if (!Number.isNaN(value)) return value;
    throw this.error(
      row,
      text ? `${quoted(text)} is not a number.` : `${what} is missing.`,
      column,
    );
  }

  /** `Infinity` for no edge. */
  cost(row: Row, column: number): number {
    const text = row.cells[column] ?? '';
    const value = numberIn(text, this.mark);
    if (Math.abs(value) <= MAX_COST) return value;
    if (meansNoEdge(text)) return Infinity;
    const cause = Number.isNaN(value) ? 'is not a number' : `is too large: ${COST_LIMIT}`;
    throw this.error(row, `${quoted(text)} ${cause}. For no edge, write x or inf.`, column);
  }
}
