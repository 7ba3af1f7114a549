/**
 * Held and Karp's programme (2) over the 1-trees found so far: weights y_k ≥ 0 that add up to 1 and
 * give each city an average degree of 2, at least cost. The first city has degree 2 in every 1-tree,
 * and the last one's follows from the rest, so neither has a row and their π is 0.
 */
import type { Highs } from 'highs';
import { AT_LOWER, BASIC, LinearProgramme, SparseLines } from '../../highs/linear-programme';
import type { CostRange } from '#problem/cost-range';
import type { Work } from '../../search/step';
import { pricedAt } from './columns';
import type { Column, Weighted } from './steps';

export interface MasterSolution {
  readonly basis: readonly Weighted[];
  readonly theta: number;
  readonly multipliers: Float64Array;
  /** By how much the degrees miss 2, all told. */
  readonly missed: number;
}

const NEGLIGIBLE = 1e-9;
/** In columns a city: the master is cut back to the second once it has grown to the first. */
const [MOST_COLUMNS, COLUMNS_KEPT] = [6, 3];

export class Master {
  private readonly programme: LinearProgramme;
  private readonly rows: number;
  /** Taken off every column, since the weights add up to 1: what is left suits HiGHS's tolerances. */
  private readonly commonCost: number;
  private slacks = 0;
  columns: Column[] = [];
  /** The price of a degree that misses 2 by one. At `Infinity`, none may miss. */
  penalty = Infinity;

  constructor(
    highs: Highs,
    private readonly size: number,
    { least, most }: CostRange,
  ) {
    this.rows = size - 1;
    this.commonCost = size * least;
    this.programme = new LinearProgramme(highs, size * (most - least), 'primal');
  }

  dispose(): void {
    this.programme.dispose();
  }

  /** Reduced costs this near 0 are beyond HiGHS. */
  get tolerance(): number {
    return 2e-7 * this.programme.unit;
  }

  load(columns: readonly Column[], penalty: number): void {
    const rows = new SparseLines();
    for (let row = 0; row < this.rows; row++) rows.close(row === 0 ? 1 : 0, row === 0 ? 1 : 0);
    const slacks = new SparseLines();
    for (let row = 1; row < this.rows && penalty < Infinity; row++) {
      for (const sign of [1, -1]) {
        slacks.put(row, sign);
        slacks.close(0, Infinity);
      }
    }
    [this.columns, this.penalty, this.slacks] = [[], penalty, slacks.lower.length];
    this.programme.clear();
    this.programme.addRows(rows);
    if (this.slacks > 0)
      this.programme.addColumns(
        slacks.lower.map(() => penalty),
        slacks,
      );
    this.add(columns);
  }

  add(columns: readonly Column[]): void {
    const lines = new SparseLines();
    for (const { excess } of columns) {
      lines.put(0, 1);
      for (let city = 1; city < this.rows; city++)
        if (excess[city] !== 0) lines.put(city, -excess[city]);
      lines.close(0, Infinity);
    }
    this.programme.addColumns(
      columns.map(({ cost }) => cost - this.commonCost),
      lines,
    );
    this.columns.push(...columns);
  }

  has({ cost, edges }: Column): boolean {
    return this.columns.some(
      (known) => known.cost === cost && known.edges.every((edge, index) => edge === edges[index]),
    );
  }

  raisePenalty(penalty: number): void {
    this.penalty = penalty;
    for (let slack = 0; slack < this.slacks; slack++) this.programme.setCost(slack, penalty);
  }

  /** Just after a solve: drops the columns that are furthest from entering, if there are many. */
  tidy(multipliers: Float64Array): void {
    const { columns, size, slacks } = this;
    if (columns.length < MOST_COLUMNS * size) return;
    const { colStatus, rowStatus } = this.programme.basis;
    const kept = columns
      .map((column, index) => ({
        column,
        basic: colStatus[slacks + index] === BASIC,
        price: pricedAt(column, multipliers),
      }))
      .sort((one, other) => Number(other.basic) - Number(one.basic) || one.price - other.price)
      .slice(0, COLUMNS_KEPT * size);
    this.load(
      kept.map(({ column }) => column),
      this.penalty,
    );
    const statuses = kept.map(({ basic }) => (basic ? BASIC : AT_LOWER));
    this.programme.startFrom({
      colStatus: new Int32Array([...colStatus.slice(0, slacks), ...statuses]),
      rowStatus,
    });
  }

  /** The master always has a solution, so any other status is a failure: then there is nothing. */
  *solve(): Work<MasterSolution | undefined> {
    if ((yield* this.programme.solve()) !== 'optimal') return undefined;
    const { values, duals } = this.programme.solution();
    const basis = this.columns
      .map((column, index) => ({ column, weight: values[this.slacks + index] }))
      .filter(({ weight }) => weight > NEGLIGIBLE)
      .sort((one, other) => one.column.number - other.column.number);
    const multipliers = new Float64Array(this.size);
    multipliers.set(duals.subarray(1), 1);
    const missed = values.subarray(0, this.slacks).reduce((sum, value) => sum + value, 0);
    return {
      basis,
      theta: duals[0] + this.commonCost,
      multipliers,
      missed: missed > 1e-7 ? missed : 0,
    };
  }
}
