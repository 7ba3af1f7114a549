import type { EdgeId } from '#problem/edges';
import { SparseLines } from '../highs/linear-programme';
import { surcharged, type Cut } from './cut';
import type { Network } from './network';
import type { Duals } from './pricing';
import { Support } from './support';

interface Row {
  readonly cut: Cut;
  /** For each of its sets, whether it is written by the edges inside. */
  readonly inside: boolean[];
  /** The right-hand side, as written. */
  side: number;
}

/**
 * Writes the LP's rows over its columns. Given the degree equations, x(δ(S)) = 2|S| − 2x(E(S)),
 * so each set is written by the edges across it or by those inside it, whichever are fewer.
 */
export class CutRows {
  rows: Row[] = [];
  /** Its edges are the columns. */
  private graph: Support;
  private entries: Int32Array;
  private readonly inSet: Uint8Array;

  constructor(
    private readonly network: Network,
    columns: readonly EdgeId[],
  ) {
    this.graph = graphOf(network, columns);
    this.entries = new Int32Array(columns.length);
    this.inSet = new Uint8Array(network.vertices);
  }

  setColumns(columns: readonly EdgeId[]): void {
    this.graph = graphOf(this.network, columns);
    this.entries = new Int32Array(columns.length);
  }

  degreeRows(): SparseLines {
    const { vertices, starts, edgeOf } = this.graph;
    const lines = new SparseLines();
    for (let vertex = 0; vertex < vertices; vertex++) {
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) lines.put(edgeOf[arc], 1);
      lines.close(2, 2);
    }
    return lines;
  }

  append(cuts: readonly Cut[], lines = new SparseLines()): SparseLines {
    for (const cut of cuts) {
      const row = { cut, inside: cut.sets.map((set) => this.fewerInside(set)), side: cut.least };
      cut.sets.forEach((set, index) => (row.side -= row.inside[index] ? 2 * set.length : 0));
      this.write(row, lines);
      this.rows.push(row);
    }
    return lines;
  }

  /** The columns of free `edges`, in the rows as they are written. */
  columnsOf(edges: readonly EdgeId[]): SparseLines {
    const { network } = this;
    const theirs = new CutRows(network, edges);
    const byRow = theirs.degreeRows();
    for (const row of this.rows) theirs.write(row, byRow);
    const places = edges.map((): number[] => []);
    for (let row = 0; row < byRow.lower.length; row++)
      for (let at = byRow.starts[row]; at < byRow.starts[row + 1]; at++)
        places[byRow.indices[at]].push(row, byRow.values[at]);
    const lines = new SparseLines();
    for (const column of places) {
      for (let at = 0; at < column.length; at += 2) lines.put(column[at], column[at + 1]);
      lines.close(0, 1);
    }
    return lines;
  }

  /** The same duals, for rows that are all written by the edges across. */
  standardised(rowDuals: Float64Array): Duals {
    const duals = rowDuals.slice();
    this.rows.forEach(({ cut, inside }, row) => {
      const multiplier = duals[this.graph.vertices + row];
      for (let index = 0; multiplier > 0 && index < inside.length; index++) {
        const set = cut.sets[index];
        for (let at = 0; inside[index] && at < set.length; at++) duals[set[at]] -= multiplier;
      }
    });
    return duals;
  }

  private write({ cut, inside, side }: Row, lines: SparseLines): void {
    const { entries } = this;
    const touched: number[] = [];
    for (let index = 0; index < inside.length; index++)
      this.enter(cut.sets[index], inside[index], touched);
    if (cut.halves) {
      for (const column of surcharged(this.graph, cut)) {
        touched.push(column);
        entries[column] += 2;
      }
    }
    for (let index = 0; index < touched.length; index++) {
      const column = touched[index];
      if (entries[column] !== 0) lines.put(column, entries[column]);
      entries[column] = 0;
    }
    lines.close(side, Infinity);
  }

  private fewerInside(set: readonly number[]): boolean {
    const { inSet } = this;
    const { starts, heads } = this.graph;
    this.mark(set, 1);
    let ends = 0;
    let insideEnds = 0;
    for (let index = 0; index < set.length; index++) {
      const end = starts[set[index] + 1];
      ends += end - starts[set[index]];
      for (let arc = starts[set[index]]; arc < end; arc++) insideEnds += inSet[heads[arc]];
    }
    this.mark(set, 0);
    return insideEnds / 2 < ends - insideEnds;
  }

  private enter(set: readonly number[], inside: boolean, touched: number[]): void {
    const { entries, inSet } = this;
    const { starts, heads, edgeOf } = this.graph;
    const wanted = inside ? 1 : 0;
    this.mark(set, 1);
    for (let index = 0; index < set.length; index++) {
      const end = starts[set[index] + 1];
      for (let arc = starts[set[index]]; arc < end; arc++) {
        if (inSet[heads[arc]] !== wanted) continue;
        if (entries[edgeOf[arc]] === 0) touched.push(edgeOf[arc]);
        // An inside edge is met from both ends, which makes its −2.
        entries[edgeOf[arc]] += inside ? -1 : 1;
      }
    }
    this.mark(set, 0);
  }

  private mark(set: readonly number[], value: number): void {
    for (let index = 0; index < set.length; index++) this.inSet[set[index]] = value;
  }
}

function graphOf(network: Network, columns: readonly EdgeId[]): Support {
  const edges = columns.map((edge) => ({
    one: network.tail(edge),
    other: network.head(edge),
    weight: 1,
  }));
  return new Support(network.vertices, edges);
}
