/** A document to print, as data. Worked solutions, question sheets and keys are all written from it. */
import type { Table } from '#exercises/exercise';
import type { Drawing } from '../drawing/drawing';

export interface Picture {
  readonly type: 'picture';
  readonly drawing: Drawing;
  /** For a reader who cannot see it. */
  readonly name: string;
  readonly caption?: string;
  /** The most that it takes, in ems. */
  readonly width: number;
}

export type Block =
  | {
      readonly type: 'text';
      readonly lead?: string;
      readonly text: string;
      readonly quiet?: boolean;
    }
  | { readonly type: 'formula'; readonly tex: string }
  | { readonly type: 'link'; readonly text: string; readonly url: string }
  /** Side by side, as far as they fit. */
  | { readonly type: 'figures'; readonly figures: readonly (Table | Picture)[] }
  /** Room to write in, in ems. */
  | { readonly type: 'room'; readonly height: number; readonly label?: string };

/** It is kept on one page if it can be, and is one slide. */
export interface Section {
  readonly heading?: string;
  readonly blocks: readonly Block[];
  readonly beside?: Picture;
}

/** It starts a page. */
export interface Part {
  readonly title: string;
  readonly sections: readonly Section[];
}

export interface Paper {
  readonly title: string;
  readonly parts: readonly Part[];
}

export function text(words: string, lead?: string): Block {
  return { type: 'text', text: words, lead };
}

export function figures(...shown: readonly (Table | Picture)[]): Block {
  return { type: 'figures', figures: shown };
}

export function inChunks<Item>(items: readonly Item[], most: number): Item[][] {
  const length = Math.ceil(items.length / Math.ceil(items.length / most));
  return items.flatMap((_, start) =>
    start % length === 0 ? [items.slice(start, start + length)] : [],
  );
}

/** Tables of at most `most` rows, since none breaks across pages. */
export function splitTable(table: Table, most: number): Table[] {
  return inChunks(table.rows, most).map((rows) => ({ ...table, rows }));
}

/** Whether it is written into, and so needs a rule round every cell. */
export function isBlank({ widths, rows }: Table): boolean {
  return (
    widths !== undefined &&
    rows.every((row) => row.slice(1).every((cell) => cell === '' || cell === '·'))
  );
}
