/**
 * The moves of the Hungarian method. It keeps duals u and v whose reduced costs c − u − v are never
 * negative, so every assignment, and so every tour, costs at least Σu + Σv. It assigns only cells of
 * reduced cost zero, so a complete assignment costs exactly that sum and is optimal.
 */
import type { EdgeId } from '#problem/edges';

export const UNASSIGNED = -1;

/** All that a child needs of its parent's solution: u follows, since assigned cells are zero. */
export interface Solution {
  readonly successor: readonly number[];
  readonly columnDuals: readonly number[];
}

export class Hungarian {
  /** Each row's column, and each column's row. */
  readonly successor: Int32Array;
  readonly predecessor: Int32Array;
  readonly rowDuals: Float64Array;
  readonly columnDuals: Float64Array;
  /** Σu + Σv. */
  total = 0;

  /** Each column's least reduced cost in a labelled row, and that row. */
  private readonly slack: Float64Array;
  private readonly slackRow: Int32Array;
  /** The labelled columns come first, in the order in which they were labelled. */
  private readonly columns: Int32Array;
  private labelled = 0;
  private firstRow = 0;
  private newestRow = 0;
  /** Where in `columns` the least slack is. */
  private nearest = 0;

  /** A cell that may not be used costs `Infinity`. */
  constructor(
    readonly size: number,
    private readonly costs: Float64Array,
  ) {
    this.successor = new Int32Array(size);
    this.predecessor = new Int32Array(size);
    this.rowDuals = new Float64Array(size);
    this.columnDuals = new Float64Array(size);
    this.slack = new Float64Array(size);
    this.slackRow = new Int32Array(size);
    this.columns = new Int32Array(size);
  }

  reducedCost(row: number, column: number): number {
    return this.costs[row * this.size + column] - this.rowDuals[row] - this.columnDuals[column];
  }

  /** Starts afresh. An empty line keeps a dual of 0, and labelling will find it out. */
  reduceRows(): void {
    const { size, costs } = this;
    this.successor.fill(UNASSIGNED);
    this.predecessor.fill(UNASSIGNED);
    this.columnDuals.fill(0);
    this.total = 0;
    for (let row = 0; row < size; row++) {
      let least = Infinity;
      for (let cell = row * size; cell < (row + 1) * size; cell++)
        if (costs[cell] < least) least = costs[cell];
      this.total += this.rowDuals[row] = least < Infinity ? least : 0;
    }
  }

  reduceColumns(): void {
    const { size } = this;
    const least = this.slack.fill(Infinity);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++)
        least[column] = Math.min(least[column], this.reducedCost(row, column));
    }
    for (let column = 0; column < size; column++)
      this.total += this.columnDuals[column] = least[column] < Infinity ? least[column] : 0;
  }

  /** Gives each row its first zero in a column that is still open. */
  assignZeros(): void {
    const { size, successor, predecessor } = this;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size && successor[row] === UNASSIGNED; column++) {
        if (predecessor[column] === UNASSIGNED && this.reducedCost(row, column) === 0)
          this.assign(row, column);
      }
    }
  }

  /**
   * Starts from a solution that was optimal before some cells were barred, which leaves its duals
   * feasible. Returns the arcs that it has lost.
   */
  resume({ successor, columnDuals }: Solution, unbarredCosts: Float64Array): EdgeId[] {
    const { size } = this;
    const lost: EdgeId[] = [];
    let total = 0;
    for (let row = 0; row < size; row++) {
      const column = successor[row];
      const arc = row * size + column;
      this.columnDuals[column] = columnDuals[column];
      this.rowDuals[row] = unbarredCosts[arc] - columnDuals[column];
      total += unbarredCosts[arc];
      if (this.costs[arc] < Infinity) {
        this.assign(row, column);
      } else {
        this.successor[row] = this.predecessor[column] = UNASSIGNED;
        lost.push(arc);
      }
    }
    this.total = total;
    return lost;
  }

  solution(): Solution {
    // Plain arrays are quicker to make than typed ones, and smaller at this length.
    const successor = new Array<number>(this.size);
    const columnDuals = new Array<number>(this.size);
    for (let city = 0; city < this.size; city++) {
      successor[city] = this.successor[city];
      columnDuals[city] = this.columnDuals[city];
    }
    return { successor, columnDuals };
  }

  startLabelling(row: number): void {
    for (let column = 0; column < this.size; column++) {
      this.columns[column] = column;
      this.slack[column] = Infinity;
    }
    this.labelled = 0;
    this.firstRow = this.newestRow = row;
  }

  /** Takes in the newest row. Returns the least reduced cost in a labelled row and unlabelled column. */
  scan(): number {
    const { size, costs, columns, slack, slackRow, columnDuals, predecessor, newestRow } = this;
    const offset = newestRow * size;
    const rowDual = this.rowDuals[newestRow];
    let least = Infinity;
    let nearest = this.labelled;
    for (let place = this.labelled; place < size; place++) {
      const column = columns[place];
      const reduced = costs[offset + column] - rowDual - columnDuals[column];
      let value = slack[column];
      if (reduced < value) {
        slack[column] = value = reduced;
        slackRow[column] = newestRow;
      }
      // Among equals, an open column ends the labelling at once.
      if (value <= least && (value < least || predecessor[column] === UNASSIGNED)) {
        least = value;
        nearest = place;
      }
    }
    this.nearest = nearest;
    return least;
  }

  /** The cell that gave the last scan its result. */
  get nearestArc(): EdgeId {
    const column = this.columns[this.nearest];
    return this.slackRow[column] * this.size + column;
  }

  /** One more row than columns is labelled, so the total rises by `change`. */
  changeDuals(change: number): void {
    const { size, columns, labelled } = this;
    this.rowDuals[this.firstRow] += change;
    for (let place = 0; place < labelled; place++) {
      this.columnDuals[columns[place]] -= change;
      this.rowDuals[this.predecessor[columns[place]]] += change;
    }
    for (let place = labelled; place < size; place++) this.slack[columns[place]] -= change;
    this.total += change;
  }

  /** Labels the nearest column and its assigned row. False if it has none: a breakthrough. */
  label(): boolean {
    const { columns, nearest } = this;
    const column = columns[nearest];
    if (this.predecessor[column] === UNASSIGNED) return false;
    columns[nearest] = columns[this.labelled];
    columns[this.labelled++] = column;
    this.newestRow = this.predecessor[column];
    return true;
  }

  /** Shifts the assignment along the path of zeros to the open column: one more row is assigned. */
  augment(): void {
    for (let column = this.columns[this.nearest]; column !== UNASSIGNED;) {
      const row = this.slackRow[column];
      const released = this.successor[row];
      this.assign(row, column);
      column = released;
    }
  }

  labels(): { rows: number[]; columns: number[] } {
    const columns = [...this.columns.subarray(0, this.labelled)];
    return { rows: [this.firstRow, ...columns.map((column) => this.predecessor[column])], columns };
  }

  private assign(row: number, column: number): void {
    this.successor[row] = column;
    this.predecessor[column] = row;
  }
}
