/** A table that was found in a tree, before it is cut into cells of text. */
import { isFiller } from '../tables/cells';
import { isPlain, type Grid } from './records';

/** What the objects around a table say of it. */
export interface Setting {
  readonly path: readonly string[];
  readonly names?: readonly string[];
  readonly aliases?: ReadonlyMap<string, string>;
  readonly directed?: boolean;
}

export interface Found extends Grid, Setting {
  /** It is a square with nothing on its diagonal, whatever it is called. */
  readonly isMatrix?: boolean;
}

export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

export function cellOf(value: unknown): string {
  if (value === undefined) return '';
  if (!isPlain(value)) return isList(value) ? '[…]' : '{…}';
  // Google gives a duration as "160s".
  return typeof value === 'string' ? value.trim().replace(/^([\d.]+)s$/, '$1') : String(value);
}

export function grid(rows: readonly (readonly unknown[])[], setting: Setting): Found {
  const isSquare = rows.length > 2 && rows.every(({ length }) => length === rows.length);
  return {
    ...setting,
    rows: () => rows,
    isMatrix: isSquare && isFiller(rows.map((row, at) => cellOf(row[at]))),
  };
}
