/** Results as plain data, which the page draws and docs/reproduction.md prints. */
import type { Outcome } from '#worker/lab/protocol';

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** How many columns, from the left, name the row. One, unless it says otherwise. */
  readonly labels?: number;
  readonly note?: string;
  /** The run that a cell stands for, if it is just one: the page lets it be opened. */
  readonly outcomeAt?: (row: number, column: number) => Outcome | undefined;
}

export interface Sample {
  readonly value: number;
  /** Its run hit the limit, so the true value is larger. */
  readonly capped?: boolean;
  /** Its run, which the page lets be opened. */
  readonly outcome?: Outcome;
}

export interface StripRow {
  readonly label: string;
  readonly samples: readonly Sample[];
  /** The mean, where there are several samples. */
  readonly centre?: number;
  /** One figure, or the two ends of a range. */
  readonly published?: readonly number[];
  /** Written at the end of the row. */
  readonly remark?: string;
}

/** A row of dots for each thing measured. */
export interface StripChart {
  readonly kind: 'strips';
  readonly title: string;
  readonly axis: string;
  readonly logarithmic?: boolean;
  /** A value to rule a line at, such as 100%. */
  readonly reference?: number;
  /** What `centre` is. Without it, each row is one value and is drawn as a bar. */
  readonly centre?: string;
  readonly rows: readonly StripRow[];
}

export type XY = readonly [number, number];

/** Effort, on a logarithmic scale, against the number of cities. */
export interface SizeChart {
  readonly kind: 'sizes';
  readonly title: string;
  readonly axis: string;
  readonly groups: readonly { readonly size: number; readonly samples: readonly Sample[] }[];
  readonly published?: readonly XY[];
  readonly curves?: readonly { readonly label: string; readonly points: readonly XY[] }[];
}

export type Chart = StripChart | SizeChart;

export interface Report {
  readonly charts: readonly Chart[];
  readonly tables: readonly Table[];
}
