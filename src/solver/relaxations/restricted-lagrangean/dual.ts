/**
 * A feasible solution to the dual of the assignment problem with extra inequalities:
 *
 *     c̄ = c − u − v − Σ multiplier × the arc's coefficient ≥ 0 on every allowed arc
 *     L = Σu + Σv + Σ multiplier × right-hand side
 *
 * A tour costs L, plus the c̄ of its arcs, plus each multiplier times its slack, so at least L.
 * Every move keeps c̄ = 0 on the assignment, and all numbers stay integers.
 */
import type { EdgeId } from '#problem/edges';
import type { Cheapest, Tableau } from '../assignment/index';
import {
  COEFFICIENTS,
  isSame,
  rightHandSide,
  sidesOf,
  type Inequality,
  type Term,
} from './inequality';

/** A multiplier moving up or down, and the u and v that move with it. */
export interface Shift {
  readonly inequality: Inequality;
  readonly sign: 1 | -1;
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
}

/** The arcs that a move made admissible, and those that it took away. */
export interface Changes {
  readonly entered: readonly EdgeId[];
  readonly left: readonly EdgeId[];
}

/** The lines whose u or v a move changed. */
export interface Moved {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface DualValues {
  readonly rowDuals: Float64Array;
  readonly columnDuals: Float64Array;
  readonly terms: readonly Term[];
  /** L. */
  readonly bound: number;
}

export class Dual {
  readonly size: number;
  /** The allowed arcs, in rising order, and their reduced costs. */
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly reducedCosts: Float64Array;
  /** Row i's arcs are those from `rowStarts[i]` up to `rowStarts[i + 1]`. */
  readonly rowStarts: Int32Array;
  /** The admissible graph: each city's neighbours by arcs with c̄ = 0. */
  readonly successors: number[][];
  readonly predecessors: number[][];
  /** Replaced, never changed, so that steps can share it. */
  values: DualValues;
  /** How fast each c̄ falls in the move that was last aimed. */
  private readonly rates: Int32Array;
  private shifts: readonly Shift[] = [];

  /** `values` may be left out to start from the duals of the assignment. */
  constructor({ size, costs, arcsLeft, hungarian, lists }: Tableau, values?: DualValues) {
    this.size = size;
    this.values = values ?? {
      rowDuals: hungarian.rowDuals.slice(),
      columnDuals: hungarian.columnDuals.slice(),
      terms: [],
      bound: hungarian.total,
    };
    const { rowDuals, columnDuals, terms } = this.values;
    const tails = (this.tails = new Int32Array(arcsLeft));
    const heads = (this.heads = new Int32Array(arcsLeft));
    const reducedCosts = (this.reducedCosts = new Float64Array(arcsLeft));
    this.rowStarts = new Int32Array(size + 1);
    this.rates = new Int32Array(arcsLeft);
    for (let from = 0, index = 0; from < size; from++) {
      for (let place = lists.rowStart[from]; place < lists.rowStart[from + 1]; place++) {
        const to = lists.heads[place];
        const arc = from * size + to;
        if (costs[arc] === Infinity) continue;
        tails[index] = from;
        heads[index] = to;
        reducedCosts[index++] = costs[arc] - rowDuals[from] - columnDuals[to];
      }
      this.rowStarts[from + 1] = index;
    }
    for (const term of terms) this.addCoefficients(reducedCosts, term, -term.multiplier);
    this.successors = Array.from({ length: size }, () => []);
    this.predecessors = Array.from({ length: size }, () => []);
    for (let index = 0; index < arcsLeft; index++)
      if (reducedCosts[index] === 0) this.admit(tails[index], heads[index]);
  }

  get bound(): number {
    return this.values.bound;
  }

  arcAt(index: number): EdgeId {
    return this.tails[index] * this.size + this.heads[index];
  }

  /**
   * Sets the direction of the next move. Returns the arc whose c̄ would reach zero first, and the
   * longest whole step that keeps it from going below.
   */
  aim(shifts: readonly Shift[]): Cheapest {
    const { size, rates, tails, heads, reducedCosts } = this;
    this.shifts = shifts;
    rates.fill(0);
    for (const { inequality, sign } of shifts) this.addCoefficients(rates, inequality, sign);
    if (shifts.some(({ rows, columns }) => rows ?? columns)) {
      const rowRates = this.moved(new Float64Array(size), 'rows', 1);
      const columnRates = this.moved(new Float64Array(size), 'columns', 1);
      for (let index = 0; index < rates.length; index++)
        rates[index] += rowRates[tails[index]] + columnRates[heads[index]];
    }
    let least = Infinity;
    let first = -1;
    for (let index = 0; index < rates.length; index++) {
      if (rates[index] <= 0 || reducedCosts[index] >= least * rates[index]) continue;
      least = Math.floor(reducedCosts[index] / rates[index]);
      first = index;
    }
    return { arc: first < 0 ? -1 : this.arcAt(first), reducedCost: least };
  }

  /** Goes `step` in the direction last aimed. */
  move(step: number): Changes {
    const changes = this.lower(this.rates, step);
    let { bound, terms } = this.values;
    for (const { inequality, sign, rows = [], columns = [] } of this.shifts) {
      bound += sign * step * (rightHandSide(inequality) + rows.length + columns.length);
      terms = withChange(terms, inequality, sign * step);
    }
    const rowDuals = this.moved(this.values.rowDuals, 'rows', step);
    const columnDuals = this.moved(this.values.columnDuals, 'columns', step);
    this.values = { rowDuals, columnDuals, terms, bound };
    return changes;
  }

  /**
   * Raises each u by `rows`, and lowers the v of that row's assigned column by as much, which leaves
   * L alone. Adds `term` too, if it is given. The caller sees to it that no c̄ goes negative.
   */
  moveLines(rows: Float64Array, predecessor: Int32Array, term?: Term): Changes & Moved {
    const { tails, heads } = this;
    const columns = rows.map((_, column) => -rows[predecessor[column]]);
    const falls = new Float64Array(tails.length);
    for (let index = 0; index < falls.length; index++)
      falls[index] = rows[tails[index]] + columns[heads[index]];
    let { bound, terms } = this.values;
    if (term) {
      this.addCoefficients(falls, term, term.multiplier);
      bound += term.multiplier * rightHandSide(term);
      terms = withChange(terms, term, term.multiplier);
    }
    const rowDuals = this.values.rowDuals.map((value, row) => value + rows[row]);
    const columnDuals = this.values.columnDuals.map((value, column) => value + columns[column]);
    this.values = { rowDuals, columnDuals, terms, bound };
    const moved = (changes: Float64Array): number[] =>
      [...changes.keys()].filter((line) => changes[line] !== 0);
    return { ...this.lower(falls, 1), rows: moved(rows), columns: moved(columns) };
  }

  private lower(rates: Int32Array | Float64Array, step: number): Changes {
    const { tails, heads, reducedCosts } = this;
    const entered: EdgeId[] = [];
    const left: EdgeId[] = [];
    for (let index = 0; index < rates.length; index++) {
      if (rates[index] === 0) continue;
      if (reducedCosts[index] === 0) {
        this.dismiss(tails[index], heads[index]);
        left.push(this.arcAt(index));
      }
      reducedCosts[index] -= step * rates[index];
      if (reducedCosts[index] === 0) {
        this.admit(tails[index], heads[index]);
        entered.push(this.arcAt(index));
      }
    }
    return { entered, left };
  }

  private moved(duals: Float64Array, lines: 'rows' | 'columns', step: number): Float64Array {
    if (!this.shifts.some((shift) => shift[lines])) return duals;
    const result = duals.slice();
    for (const shift of this.shifts)
      for (const city of shift[lines] ?? []) result[city] += shift.sign * step;
    return result;
  }

  private addCoefficients(
    to: Int32Array | Float64Array,
    inequality: Inequality,
    weight: number,
  ): void {
    const { tails, heads } = this;
    const sides = sidesOf(this.size, inequality);
    const coefficients = COEFFICIENTS[inequality.kind];
    for (let index = 0; index < tails.length; index++) {
      const coefficient = coefficients[3 * sides[tails[index]] + sides[heads[index]]];
      if (coefficient !== 0) to[index] += weight * coefficient;
    }
  }

  private admit(from: number, to: number): void {
    this.successors[from].push(to);
    this.predecessors[to].push(from);
  }

  private dismiss(from: number, to: number): void {
    this.successors[from].splice(this.successors[from].indexOf(to), 1);
    this.predecessors[to].splice(this.predecessors[to].indexOf(from), 1);
  }
}

/** A term whose multiplier reaches zero is dropped. */
function withChange(terms: readonly Term[], inequality: Inequality, change: number): Term[] {
  const { kind, cities, pivot } = inequality;
  const index = terms.findIndex((term) => isSame(term, inequality));
  const term = { kind, cities, pivot, multiplier: (terms[index]?.multiplier ?? 0) + change };
  const changed = [...terms];
  if (index < 0) changed.push(term);
  else if (term.multiplier > 0) changed[index] = term;
  else changed.splice(index, 1);
  return changed;
}

/**
 * With u moving on all of S, a subtour inequality acts exactly as the cutset of S does: only the
 * arcs that leave S change. So any multiplier can be lowered without making a c̄ negative.
 */
export function asCut(inequality: Inequality, sign: 1 | -1): Shift {
  return { inequality, sign, rows: inequality.kind === 'subtour' ? inequality.cities : undefined };
}
