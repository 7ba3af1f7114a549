/** The data of a table, with what it takes to read a cell and to say where a fault is. */
import { InputError } from '#problem/input-error';
import { checkCityCount, MAX_COST } from '#problem/limits';
import { excerptOfRows } from '../excerpt';
import { meansNoEdge } from '../numbers';
import { quoted } from '../phrases';
import { firstRowIn, ReadError, type Mark, type ReadAs } from '../reading';
import { costFault } from '../scaling';
import { counts, extentOf, isWord } from './cells';
import { firstRowOf } from './first-row';
import { numberIn } from './notation';
import { outlineOf, valueCount } from './outline';
import { withoutSideLabel } from './side-label';
import { leftOutWarnings, placeOf, type Row, type Table } from './table';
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
  /** What is said and offered about a first row that could be headings or data. */
  readonly doubts: string[] = [];
  readonly offers: ReadAs[] = [];
  private readonly margin: number;
  /** The first row, if it was taken for headings although it holds numbers. */
  private readonly numberedHeader?: number;

  constructor(
    readonly table: Table,
    readonly mark: Mark,
    readonly as: readonly ReadAs[],
  ) {
    if (table.rows.length === 0) throw new InputError('The file is empty.');
    const outline = outlineOf(withoutSideLabel(table));
    const { counter, footers } = outline;
    let { titles, data } = outline;
    if (
      this.startsWithHeadings(
        data,
        counter !== undefined || isHeadingRow(titles.at(-1)?.cells ?? []),
      )
    ) {
      this.numberedHeader = data[0].number;
      [titles, data] = [[...titles, data[0]], data.slice(1)];
    }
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

  private startsWithHeadings(data: readonly Row[], headed: boolean): boolean {
    const asked = firstRowIn(this.as);
    if (data.length < 2 || (headed && !asked)) return false;
    const guess = firstRowOf(data);
    const isHeading = asked ? asked === 'first-row-headings' : guess.isHeading;
    if (asked || guess.doubtful)
      this.offers.push(isHeading ? 'first-row-data' : 'first-row-headings');
    if (guess.doubtful && !asked)
      this.doubts.push(
        `${this.place(data[0])} (${quoted(data[0].cells.join(' ').trim())}) could be a city or a heading. It was read as a ${isHeading ? 'heading' : 'city'}.`,
      );
    return isHeading;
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
    return placeOf(this.table, row) + (row.number === 0 ? '' : cell);
  }

  error(row: Row, cause: string, column?: number): InputError {
    const { rows, unit } = this.table;
    const { number } = row;
    const { cells } = rows.find((each) => each.number === number) ?? row;
    const spot = { number, cells, column: column === undefined ? column : column + this.margin };
    const fault = unit === 'Line' ? { spot } : { excerpt: excerptOfRows(rows, spot) };
    return new ReadError(`${this.place(row, column)}: ${cause}`, fault);
  }

  /** The warning about rows that were left out but might have been data. Those in `used` were not left out. */
  omissions(used: readonly Row[] = []): string[] {
    const doubtful = [
      ...this.titles.filter((row) => valueCount(row) > 1 && row.number !== this.numberedHeader),
      ...this.footers.filter(({ cells }) => !/^(EOF|END)$/i.test(cells.join(''))),
    ];
    return leftOutWarnings(
      this.table,
      doubtful.filter(({ number }) => !used.some((row) => row.number === number)),
    );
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
    if (/^(\.{3}|…)$/.test(text))
      throw this.error(
        row,
        'the table was shortened here when it was printed. Save all of it, as CSV.',
        column,
      );
    throw this.error(row, costFault(text, value), column);
  }
}
