/** Matches the names along the top of a matrix with those down its side. */
import { MAX_CITIES } from '#problem/limits';
import { listed, quoted } from '../phrases';
import type { Block } from './block';
import { isFiller } from './cells';
import { filledCount, type Row } from './table';

const MOST_NAMED = 4;

export function keyOf(name: string): string {
  return name.toLowerCase().replace(/\s+/g, ' ');
}

/** The cell of each column in its own city's row, which begins with the name. */
export function diagonalOf(rows: readonly Row[], order: readonly number[]): string[] {
  return order.map((row, column) => rows[row].cells[column + 1] ?? '');
}

/** Each column's row. Names that differ are paired by place only if all the others are in place. */
export function paired(
  block: Block,
  header: Row,
  top: readonly string[],
  rows: readonly Row[],
): { order?: readonly number[]; warning?: string } {
  const [heads, keys] = [top.map(keyOf), rows.map(({ cells }) => keyOf(cells[0]))];
  const once = (list: readonly string[], key: string): boolean =>
    list.indexOf(key) === list.lastIndexOf(key);
  const found = heads.map((key) => (once(heads, key) && once(keys, key) ? keys.indexOf(key) : -1));
  if (!found.includes(-1)) return { order: found };
  const places = [...top.keys()];
  const few = (items: readonly string[]): string =>
    listed(items.slice(0, MOST_NAMED), items.length);
  const pair = (column: number, row: number): string =>
    `Column ${column + 1} is headed ${quoted(top[column])}, but row ${row + 1} is ${quoted(rows[row].cells[0])}. They were taken for one city.`;
  if (found.every((row, column) => row < 0 || row === column)) {
    const odd = places.filter((at) => heads[at] !== keys[at]);
    const more =
      odd.length > 1
        ? ` So were ${few(odd.slice(1).map((at) => `${quoted(top[at])} with ${quoted(rows[at].cells[0])}`))}.`
        : '';
    return { warning: pair(odd[0], odd[0]) + more };
  }
  const columns = places.filter((column) => found[column] < 0);
  const spare = places.filter((row) => !found.includes(row));
  const order = found.map((row) => (row < 0 ? spare[0] : row));
  // A cost where the two left over cross shows that they are two cities.
  const diagonal = diagonalOf(rows, order);
  if (spare.length === 1 && (isFiller(diagonal) || new Set(diagonal).size === 1))
    return { order, warning: pair(columns[0], spare[0]) };
  const onTop = columns.map((column) => `${quoted(top[column])} (column ${column + 1})`);
  const onSide = spare.map(
    (row) => `${quoted(rows[row].cells[0])} (${block.place(rows[row]).toLowerCase()})`,
  );
  throw block.error(
    header,
    `the columns come in another order than the rows, and these names cannot be matched: ${few(onTop)} on top; ${few(onSide)} down the side. Give each city one name, the same in both places.`,
  );
}

/** Aligned columns may leave only one space between the names on top. Those down the side show where to cut. */
export function splitAtNames(title: Row, rows: readonly Row[]): Row {
  if (rows.length > MAX_CITIES || filledCount(title.cells) >= rows.length) return title;
  const names = new Set(rows.map(({ cells }) => keyOf(cells[0])).filter(Boolean));
  const patterns = [...names]
    .sort((one, other) => other.length - one.length)
    .map((name) => name.replace(/\W/g, '\\$&'));
  const anyName = new RegExp(`(?<!\\S)(${patterns.join('|')})(?!\\S)`, 'i');
  const cells = title.cells.flatMap((cell) =>
    cell
      .split(anyName)
      .map((part) => part.trim())
      .filter(Boolean),
  );
  const known = cells.filter((cell) => names.has(keyOf(cell))).length;
  return known * 2 > cells.length && cells.length >= rows.length ? { ...title, cells } : title;
}
