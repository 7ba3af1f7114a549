import type { Basis, Highs, Model } from 'highs';
import type { Work } from '../search/step';

/** Rows or columns, each with its bounds and its nonzero entries. */
export class SparseLines {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly starts = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];

  put(index: number, value: number): void {
    this.indices.push(index);
    this.values.push(value);
  }

  /** Ends the line that the last entries were put in. */
  close(lower: number, upper: number): void {
    this.lower.push(lower);
    this.upper.push(upper);
    this.starts.push(this.indices.length);
  }
}

/** `failed` stands for every other status. It proves nothing, and neither do the rest until checked. */
export type LpStatus = 'optimal' | 'infeasible' | 'unfinished' | 'failed';

export interface LpSolution {
  readonly objective: number;
  readonly values: Float64Array;
  readonly duals: Float64Array;
  readonly activities: Float64Array;
  readonly reducedCosts: Float64Array;
}

/** The status of a column or row in a basis. */
export const AT_LOWER = 0;
export const BASIC = 1;

/** Starting again can undo some of a slice's work, so each is longer than the last. */
const PIVOTS = { first: 300, more: 100 };
/** A solve this long has stalled on ties, which perturbed costs break. */
const SLICES_UNPERTURBED = 15;
/** Far more than any solve needs: only a simplex method that is cycling gets here. */
const MOST_SLICES = 200;
/** HiGHS's tolerances are absolute, so it is given no cost above this. */
const LARGEST_COST = 2 ** 20;

const PERTURBATION = 'dual_simplex_cost_perturbation_multiplier';
const STRATEGIES = { dual: 1, primal: 4 };
const OPTIONS = {
  output_flag: false,
  // Both would be redone at each of many short solves, and the entries are small whole numbers.
  presolve: 'off',
  simplex_scale_strategy: 0,
  // Devex, since steepest-edge weights take longer to set up than a warm start takes to finish.
  simplex_dual_edge_weight_strategy: 1,
  // Perturbing large costs swamps the small differences that strong branching reads.
  [PERTURBATION]: 0,
};

/** A minimisation on HiGHS's simplex method. It holds WebAssembly memory: `dispose` it in `finally`. */
export class LinearProgramme {
  private readonly model: Model;
  /** One of HiGHS's cost units, in ours. */
  readonly unit: number = 1;
  private rows = 0;
  private columns = 0;
  private pivotLimit = 0;

  constructor(
    private readonly highs: Highs,
    largest: number,
    /** New rows leave a basis fit for the dual method, and new columns for the primal. */
    method: keyof typeof STRATEGIES = 'dual',
  ) {
    while (largest > LARGEST_COST * this.unit) this.unit *= 2;
    this.model = highs.createModel();
    this.model.options.set({ ...OPTIONS, simplex_strategy: STRATEGIES[method] });
  }

  /** Worth its setting up where a solve takes hundreds of pivots, of which it saves about half. */
  useSteepestEdge(): void {
    this.model.options.set('simplex_dual_edge_weight_strategy', 2);
  }

  dispose(): void {
    this.model.dispose();
  }

  clear(): void {
    this.model.clearModel();
    this.rows = this.columns = 0;
  }

  addColumns(costs: readonly number[], lines: SparseLines): void {
    const cost = scaled(new Float64Array(costs), 1 / this.unit);
    this.model.addCols({ cost, ...packed(lines, 'csc', this.rows, costs.length) });
    this.columns += costs.length;
  }

  addRows(lines: SparseLines): void {
    this.model.addRows(packed(lines, 'csr', lines.lower.length, this.columns));
    this.rows += lines.lower.length;
  }

  /** In rising order. The basis outlasts the loss of slack rows, and of columns that are not in it. */
  remove(rows: readonly number[], columns: readonly number[]): void {
    if (rows.length > 0) this.model.deleteRows({ kind: 'set', indices: new Int32Array(rows) });
    if (columns.length > 0)
      this.model.deleteCols({ kind: 'set', indices: new Int32Array(columns) });
    this.rows -= rows.length;
    this.columns -= columns.length;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.model.changeColBounds(column, lower, upper);
  }

  setCost(column: number, cost: number): void {
    this.model.changeColCost(column, cost / this.unit);
  }

  get basis(): Basis {
    return this.model.getBasis();
  }

  /** One that HiGHS turns down costs only the warm start. */
  startFrom(basis: Basis): void {
    this.model.raw.setBasis(basis);
  }

  /** In slices that are counted in pivots, so that the result depends on no clock. */
  *solve(): Work<Exclude<LpStatus, 'unfinished'>> {
    let restarted = false;
    for (let slice = 0; slice < MOST_SLICES; slice++) {
      if (slice === SLICES_UNPERTURBED) this.model.options.set(PERTURBATION, 1);
      const status = this.pivot(PIVOTS.first + slice * PIVOTS.more);
      yield;
      if (status === 'unfinished') continue;
      if (status !== 'failed' || restarted) return status;
      // Numerical trouble usually lies in the basis, so try once from none.
      this.model.clearSolver();
      restarted = true;
    }
    return 'failed';
  }

  pivot(most: number): LpStatus {
    if (most !== this.pivotLimit) this.model.options.set('simplex_iteration_limit', most);
    this.pivotLimit = most;
    const { status, modelStatus } = this.highs.constants;
    if (this.model.raw.run().status === status.error) return 'failed';
    switch (this.model.getModelStatus()) {
      case modelStatus.optimal:
        return 'optimal';
      case modelStatus.infeasible:
        return 'infeasible';
      case modelStatus.iterationLimit:
        return 'unfinished';
      default:
        return 'failed';
    }
  }

  solution(): LpSolution {
    const { colValue, colDual, rowDual, rowValue } = this.model.getSolution();
    return {
      objective: this.model.getObjectiveValue() * this.unit,
      values: colValue,
      duals: scaled(rowDual, this.unit),
      activities: rowValue,
      reducedCosts: scaled(colDual, this.unit),
    };
  }

  /** After `infeasible`: row multipliers that are meant to prove it, by Farkas' lemma. */
  ray(): Float64Array | undefined {
    return this.model.raw.getDualRay().value?.values;
  }
}

function scaled(values: Float64Array, factor: number): Float64Array {
  return factor === 1 ? values : values.map((value) => value * factor);
}

function packed(
  lines: SparseLines,
  format: 'csc' | 'csr',
  numRows: number,
  numCols: number,
): Parameters<Model['addRows']>[0] {
  return {
    lower: new Float64Array(lines.lower),
    upper: new Float64Array(lines.upper),
    matrix: {
      format,
      numRows,
      numCols,
      starts: new Int32Array(lines.starts),
      indices: new Int32Array(lines.indices),
      values: new Float64Array(lines.values),
    },
  };
}
