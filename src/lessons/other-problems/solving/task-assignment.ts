/**
 * The assignment problem by gap minimisation (Held and Karp, §7).
 *
 * Adding π_j to column j raises every assignment by Σπ, so w(π) = Σ_i min_j (c_ij + π_j) − Σπ is a
 * lower bound. While some rows have fewer cheapest columns between them than they number, raising
 * those columns raises w. By Hall's theorem that ends only when the cheapest entries hold an
 * assignment, so the gap closes. This is the Hungarian method.
 */
import { InputError } from '#problem/input-error';

export interface AssignmentStep {
  /** By column. */
  readonly multipliers: readonly number[];
  /** w(π). */
  readonly bound: number;
  /** By row: a cheapest column under c + π, with as few clashes as the ties allow. */
  readonly picks: readonly number[];
  /** By column: the rows that pick it, less one. */
  readonly excess: readonly number[];
  /** The move to the next step. The last step has none: its picks are an optimal assignment. */
  readonly move?: AssignmentMove;
}

export interface AssignmentMove {
  /** These rows have all their cheapest entries in these columns, which are fewer. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** What π rises by on those columns; w gains it once for each row too many. */
  readonly distance: number;
  /** The entry that then ties with its row's cheapest. */
  readonly crossover: { readonly row: number; readonly column: number };
}

/** `costs` is a square matrix of whole numbers. */
export function closeAssignmentGap(costs: readonly (readonly number[])[]): AssignmentStep[] {
  check(costs);
  const steps: AssignmentStep[] = [];
  for (let multipliers = costs.map(() => 0); ;) {
    const weights = costs.map((row) => row.map((cost, column) => cost + multipliers[column]));
    const least = weights.map((row) => Math.min(...row));
    const slack = weights.map((row, index) => row.map((weight) => weight - least[index]));
    const { rowOf, rows, columns } = matchCheapest(slack);
    const picks = slack.map((row, index) =>
      rowOf.includes(index) ? rowOf.indexOf(index) : row.indexOf(0),
    );
    const excess = costs.map((_, column) => picks.filter((pick) => pick === column).length - 1);
    const bound = least.reduce((sum, weight, index) => sum + weight - multipliers[index], 0);
    const step = { multipliers, bound, picks, excess };
    if (rows.length === 0) return [...steps, step];

    const outside = [...costs.keys()].filter((column) => !columns.includes(column));
    const crossover = rows
      .flatMap((row) => outside.map((column) => ({ row, column })))
      .reduce((best, entry) =>
        slack[entry.row][entry.column] < slack[best.row][best.column] ? entry : best,
      );
    const distance = slack[crossover.row][crossover.column];
    steps.push({ ...step, move: { rows, columns, distance, crossover } });
    multipliers = multipliers.map((value, column) =>
      columns.includes(column) ? value + distance : value,
    );
  }
}

/** A largest matching on the entries with no slack, and all that the unmatched rows compete for. */
function matchCheapest(slack: number[][]): { rowOf: number[]; rows: number[]; columns: number[] } {
  const rowOf = slack.map(() => -1);
  const place = (row: number, tried: Set<number>): boolean =>
    slack[row].some((amount, column) => {
      if (amount > 0 || tried.has(column)) return false;
      tried.add(column);
      if (rowOf[column] >= 0 && !place(rowOf[column], tried)) return false;
      rowOf[column] = row;
      return true;
    });
  const contested = new Set<number>();
  const unmatched = [...slack.keys()].filter((row) => !place(row, new Set()));
  for (const row of unmatched) place(row, contested);
  const ascending = (one: number, other: number): number => one - other;
  const columns = [...contested].sort(ascending);
  const rows = [...unmatched, ...columns.map((column) => rowOf[column])].sort(ascending);
  return { rowOf, rows, columns };
}

function check(costs: readonly (readonly number[])[]): void {
  costs.forEach((row, index) => {
    if (row.length !== costs.length)
      throw new InputError(`Row ${index + 1} needs ${costs.length} entries, not ${row.length}.`);
    const column = row.findIndex((cost) => !Number.isInteger(cost) || Math.abs(cost) > 1e12);
    if (column >= 0) {
      throw new InputError(
        `The entry in row ${index + 1}, column ${column + 1} must be a whole number of at most 12 digits.`,
      );
    }
  });
}
