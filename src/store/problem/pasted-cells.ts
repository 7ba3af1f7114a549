/** A block of cells copied from a spreadsheet, as changes to a matrix. */
import { meansNoEdge } from '#formats/numbers';
import { isWord } from '#formats/tables/cells';
import { InputError } from '#problem/input-error';
import type { CityPair } from '#problem/problem';
import { typedCost, type CostChange } from './edits';

/**
 * The block's top left cell goes to `corner`. At the matrix's own corner, a block with names or of
 * another size is a whole problem for the readers, and there are no changes.
 */
export function pastedCosts(
  text: string,
  corner: CityPair,
  size: number,
  bothWays: boolean,
): CostChange[] | undefined {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n|\r/);
  const rows = lines.map((line) =>
    text.includes('\t') ? line.split('\t') : line.trim().split(/;|,\s+|\s+/),
  );
  const [top, left] = corner;
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const fits = top + rows.length <= size && left + width <= size;
  const isTable = rows.length > 1 && (!text.includes('\t') || rows[0].length === rows.length);
  const isWhole =
    rows.length !== size || !text.includes('\t') || rows[0].some((cell) => isWord(cell.trim()));
  if (top === 0 && left === 0 && (!fits || (isTable && isWhole))) return undefined;
  if (!fits)
    throw new InputError(
      `The pasted block of ${rows.length} × ${width} cells does not fit from row ${top + 1}, column ${left + 1}. To replace the whole matrix, paste into its first cell.`,
    );
  return rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const [from, to] = [top + row, left + column];
      // The blank half of a triangle takes its costs from the other half.
      const mirror = rows[to - top]?.[from - left];
      const mirrored =
        bothWays && !cell.trim() && mirror !== undefined && !meansNoEdge(mirror.trim());
      if (from === to || mirrored) return [];
      return [{ from, to, cost: typedCost(cell, `Pasted row ${row + 1}, cell ${column + 1}`) }];
    }),
  );
}
