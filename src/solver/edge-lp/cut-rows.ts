import type { EdgeId } from '#problem/edges';
import { SparseLines } from '../highs/linear-programme';
import type { Cut } from './cut';
import type { Network } from './network';
import type { Duals } from './pricing';

/**
 * Writes the LP's rows over its columns. Given the degree equations, x(δ(S)) = 2|S| − 2x(E(S)),
 * so each set is written by the edges across it or by those inside it, whichever are fewer.
 */
export class CutRows {
  private readonly columnsAt: number[][];
  /** Each column's two ends, added up: one end gives the other. */
  private readonly endSums: Int32Array;
  private readonly entries: Int32Array;
  private readonly inSet: Uint8Array;
  /** For each cut, the sets that are written by their inside edges. */
  private readonly byInside: Cut['sets'][] = [];
  /** Each cut's right-hand side, as written. */
  readonly sides: number[] = [];

  constructor(network: Network, columns: readonly EdgeId[]) {
    this.columnsAt = Array.from({ length: network.vertices }, () => []);
    this.endSums = new Int32Array(columns.length);
    this.entries = new Int32Array(columns.length);
    this.inSet = new Uint8Array(network.vertices);
    columns.forEach((edge, column) => {
      this.columnsAt[network.tail(edge)].push(column);
      this.columnsAt[network.head(edge)].push(column);
      this.endSums[column] = network.tail(edge) + network.head(edge);
    });
  }

  degreeRows(): SparseLines {
    const rows = new SparseLines();
    for (const columns of this.columnsAt) {
      for (const column of columns) rows.put(column, 1);
      rows.close(2, 2);
    }
    return rows;
  }

  append(cuts: readonly Cut[], rows = new SparseLines()): SparseLines {
    const { entries } = this;
    for (const { sets, least } of cuts) {
      const touched: number[] = [];
      const byInside = sets.filter((set) => this.write(set, touched));
      for (const column of touched) {
        if (entries[column] !== 0) rows.put(column, entries[column]);
        entries[column] = 0;
      }
      const side = byInside.reduce((sum, set) => sum - 2 * set.length, least);
      rows.close(side, Infinity);
      this.sides.push(side);
      this.byInside.push(byInside);
    }
    return rows;
  }

  /** The same duals, for rows that are all written by the edges across. */
  standardised(rowDuals: Float64Array): Duals {
    const duals = rowDuals.slice();
    this.byInside.forEach((sets, cut) => {
      const multiplier = duals[this.columnsAt.length + cut];
      if (multiplier > 0)
        for (const set of sets) for (const vertex of set) duals[vertex] -= multiplier;
    });
    return duals;
  }

  /** Adds one set's entries, and says whether it took the inside edges. */
  private write(set: readonly number[], touched: number[]): boolean {
    const { columnsAt, endSums, entries, inSet } = this;
    for (const vertex of set) inSet[vertex] = 1;
    let ends = 0;
    let insideEnds = 0;
    for (const vertex of set) {
      ends += columnsAt[vertex].length;
      for (const column of columnsAt[vertex]) insideEnds += inSet[endSums[column] - vertex];
    }
    const inside = insideEnds / 2 < ends - insideEnds;
    const wanted = inside ? 1 : 0;
    for (const vertex of set) {
      for (const column of columnsAt[vertex]) {
        if (inSet[endSums[column] - vertex] !== wanted) continue;
        if (entries[column] === 0) touched.push(column);
        // An inside edge is met from both ends, which makes its −2.
        entries[column] += inside ? -1 : 1;
      }
    }
    for (const vertex of set) inSet[vertex] = 0;
    return inside;
  }
}
