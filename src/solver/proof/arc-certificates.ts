/** The duals of the matrix methods, as multipliers on the checker's departures and arrivals. */
import type { Certificate } from './evidence';

export class ArcCertificate implements Certificate {
  readonly potentials: Float64Array;
  readonly cuts: { sets: number[][]; multiplier: number }[] = [];

  constructor(
    private readonly size: number,
    rows: ArrayLike<number> = [],
    columns: ArrayLike<number> = [],
  ) {
    this.potentials = new Float64Array(2 * size);
    this.potentials.set(rows);
    this.potentials.set(columns, size);
  }

  /** Adds to the duals of some rows, and of some columns. */
  raise(
    rows: readonly number[],
    byRow: number,
    columns: readonly number[] = [],
    byColumn = 0,
  ): this {
    for (const row of rows) this.potentials[row] += byRow;
    for (const column of columns) this.potentials[this.size + column] += byColumn;
    return this;
  }

  /** At least two arcs cross the border of `cities`, one way or the other. */
  crossing(cities: readonly number[], multiplier: number): this {
    const set = [...cities, ...cities.map((city) => this.size + city)];
    this.cuts.push({ sets: [set], multiplier });
    return this;
  }

  /**
   * Some arc leaves `cities`. The arcs out are half of those across, plus half of what their
   * departures have beyond their arrivals.
   */
  leaving(cities: readonly number[], multiplier: number): this {
    const half = multiplier / 2;
    return this.crossing(cities, half).raise(cities, half, cities, -half);
  }

  /** Some arc enters `cities`. */
  entering(cities: readonly number[], multiplier: number): this {
    const half = multiplier / 2;
    return this.crossing(cities, half).raise(cities, -half, cities, half);
  }
}

export function costless({ potentials, cuts, children }: Certificate): Certificate {
  return { potentials, cuts, children, costless: true };
}
