/** How the questions and the key write a problem's amounts, cities and matrices. */
import { listed } from '#formats/phrases';
import { endsOf, type EdgeId } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import { fromFirstCity, type Tour } from '#problem/tour';
import { upTo } from '#solver/by-hand/amounts';
import type { Cell, Graph, Table } from './exercise';

export const BLANK_GRAPH: Graph = { type: 'graph', edges: [] };

export class Words {
  readonly labels: readonly string[];

  constructor(
    readonly problem: Problem,
    private readonly directed: boolean,
  ) {
    this.labels = upTo(problem.size).map((city) => cityLabel(problem, city));
  }

  /** In the user's units. */
  value(amount: number): number | undefined {
    return Number.isFinite(amount)
      ? Number((amount / this.problem.scale).toFixed(8)) + 0
      : undefined;
  }

  amount(amount: number): string {
    return String(this.value(amount) ?? '∞').replace('-', '−');
  }

  /** To follow an operator. */
  term(amount: number): string {
    return amount < 0 ? `(${this.amount(amount)})` : this.amount(amount);
  }

  amounts(amounts: Iterable<number>): string {
    return `(${Array.from(amounts, (amount) => this.amount(amount)).join(', ')})`;
  }

  city(city: number): string {
    return this.problem.names ? this.labels[city] : `city ${city + 1}`;
  }

  set(cities: readonly number[]): string {
    const sorted = [...cities].sort((one, other) => one - other);
    return `{${sorted.map((city) => this.labels[city]).join(', ')}}`;
  }

  edge(edge: EdgeId): string {
    return endsOf(this.problem.size, edge)
      .map((city) => this.labels[city])
      .join(this.directed ? '→' : '–');
  }

  edges(edges: readonly EdgeId[]): string {
    const sorted = [...edges].sort((one, other) => one - other);
    return listed(sorted.map((edge) => this.edge(edge))) || 'none';
  }

  cycle(cities: Tour): string {
    const labels = fromFirstCity(cities).map((city) => this.labels[city]);
    return [...labels, labels[0]].join(this.directed ? '→' : '–');
  }

  /** "rows 1 and 2, and column 4". */
  lines({
    rows = [],
    columns = [],
  }: Partial<Record<'rows' | 'columns', readonly number[]>>): string {
    return Object.entries({ row: rows, column: columns })
      .filter(([, cities]) => cities.length > 0)
      .map(([line, cities]) => {
        const names = listed(cities.map((city) => this.labels[city]));
        return `${line}${cities.length > 1 ? 's' : ''} ${names}`;
      })
      .join(', and ');
  }

  /** An undirected matrix has only its upper half. */
  matrix(caption: string, entry: (edge: EdgeId) => Cell | string): Table {
    const { size } = this.problem;
    const rows = this.labels.map((label, row) => [
      label,
      ...upTo(size).map((column) =>
        column === row || (column < row && !this.directed) ? '·' : entry(row * size + column),
      ),
    ]);
    return { type: 'table', caption, head: ['', ...this.labels], rows };
  }

  blankMatrix(caption: string): Table {
    return roomy(this.matrix(caption, () => ''));
  }
}

/** With room to write in each cell. */
export function roomy(table: Table): Table {
  return { ...table, widths: table.head.map((_, column) => (column === 0 ? 0.8 : 1.35)) };
}

/** `columns` are headings with their widths. Each of `names` starts a row. */
export function blankTable(
  columns: readonly (readonly [string, number])[],
  names: readonly string[],
): Table {
  return {
    type: 'table',
    head: columns.map(([heading]) => heading),
    widths: columns.map(([, width]) => width),
    rows: names.map((name) => [name, ...columns.slice(1).map(() => '')]),
  };
}
