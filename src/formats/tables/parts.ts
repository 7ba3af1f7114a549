/** A file is a list of parts, each of which may be a table: its sheets, its lists, or all its text. */
import type { Table } from './table';

export type AddRow = (number: number, cells: readonly string[]) => void;

/** Gives its rows to `add`, which may stop it by throwing, and returns what else it knows. */
export type Cut = (add: AddRow) => Omit<Table, 'rows'>;

export interface Part {
  /** Left out if it is the whole file. */
  readonly name?: string;
  readonly isSheet?: boolean;
  readonly hidden?: boolean;
  /** Nothing says that it has to do with the problem, so only its own shape or headings can. */
  readonly incidental?: boolean;
  /** The ways to cut it into cells, the likeliest first. */
  readonly cuts: readonly Cut[];
}

export interface Contents {
  /** The likeliest first. */
  readonly parts: readonly Part[];
  /** How many numbers the file holds, where some may be in no part. */
  readonly numbers?: number;
}
