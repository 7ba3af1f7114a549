/** An ascent as a textbook prints it, a row an iteration. Amounts are in scaled units. */
import type { Move } from '#solver/subgradient/schedules';

/** What is absent is left blank. */
export interface AscentRow {
  readonly iteration: number;
  /** By city. Where cities are split there are twice as many: the entrances, then the exits. */
  readonly multipliers: ArrayLike<number>;
  readonly degrees?: ArrayLike<number>;
  /** L(π), and the best of the ascent up to here. */
  readonly value?: number;
  readonly best?: number;
  /** The α and t of the move that leads on from this row. */
  readonly alpha?: number;
  readonly length?: number;
  /** The volume algorithm's f, which it has in place of α. */
  readonly factor?: number;
  /** Whether `degrees` counts only the arcs that leave a city. */
  readonly outDegrees?: boolean;
  /** Whether `value` is no bound, because only candidate edges were looked at. */
  readonly unproved?: boolean;
  /** Says why a further ascent starts at this row. */
  readonly heading?: string;
  /** The ordinary step of the visit that shows it. */
  readonly step?: number;
}

/** Enters `move` in the last row, which is the one that it leads on from. */
export function enterMove(rows: AscentRow[], move: Move): void {
  const last = rows.pop();
  if (!last) return;
  rows.push({
    ...last,
    length: move.length,
    ...(move.rule === 'held-karp' && { alpha: move.alpha }),
    ...(move.rule === 'volume' && { factor: move.factor }),
  });
}

/** How many iterations were passed over just before row `index`. */
export function skippedBefore(rows: readonly AscentRow[], index: number): number {
  return index > 0 ? Math.max(0, rows[index].iteration - rows[index - 1].iteration - 1) : 0;
}
