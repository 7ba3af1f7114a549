/** Objects whose keys are the cities, or the headings of columns. */
import { counts, isWord } from '../tables/cells';
import { columnsOf, isHeadingRow } from '../tables/vocabulary';
import { grid, isList, type Found, type Setting } from './found';
import { fromRecords, isFields, isPlain, labelled, type Fields } from './records';

/** An object whose values are the columns of a table, or its rows, each as a list or as an object. */
export function asTable(fields: Fields, setting: Setting): Found | undefined {
  const all = Object.entries(fields);
  const lines = all.flatMap(([key, value]) => {
    const cells = isList(value) ? value : isFields(value) ? Object.values(value) : undefined;
    return cells?.every(isPlain)
      ? [{ key, cells, index: isList(value) ? undefined : Object.keys(value as Fields) }]
      : [];
  });
  if (lines.length < 2) return undefined;
  const keys = lines.map(({ key }) => key);
  const byColumn = (columns: typeof lines): Found => ({
    ...setting,
    ...labelled(
      columns.map(({ key }) => key),
      columns[0].index,
      () =>
        columns[0].cells.map((_, row) =>
          columns.map(
            ({ cells, index }) =>
              cells[
                index && columns[0].index && index[row] !== columns[0].index[row]
                  ? index.indexOf(columns[0].index[row])
                  : row
              ],
          ),
        ),
    ),
  });
  // Keys that come again one level down are cities, even if they are called X and Y.
  const isGraph = lines.some(({ index }) => index?.some((key) => key in fields));
  const areRows =
    lines.every(({ cells }) => cells.length + 2 <= lines.length) ||
    isHeadingRow(lines[0].index ?? []);
  if (isHeadingRow(keys) && !isGraph && !areRows && !keys.some((key) => /^w$/i.test(key))) {
    const { x, latitude, from } = columnsOf(keys);
    const { length } = lines[x ?? latitude ?? from ?? 0].cells;
    const columns = lines.filter(({ cells }) => cells.length === length);
    if (isHeadingRow(columns.map(({ key }) => key))) return byColumn(columns);
  }
  if (lines.length < all.length) return undefined;
  const [{ cells, index }] = lines;
  const even = lines.every(
    (line) => line.cells.length === cells.length && line.index?.join() === index?.join(),
  );
  const fewAndLong = lines.length <= 4 && cells.length > lines.length + 1;
  if (even && (fewAndLong || (index && !isGraph && counts(index) && !counts(keys))))
    return byColumn(lines);
  if (!index)
    return {
      ...grid(
        lines.map((line) => line.cells),
        setting,
      ),
      names: keys,
    };
  // A full square with a key that heads no row has a misspelt name, not one more city.
  const strays = index.filter((key) => !Object.hasOwn(fields, key)).length;
  const misspelt =
    cells.length === lines.length &&
    strays > 0 &&
    strays * 2 <= lines.length &&
    index.every(isWord);
  if (even && (!isGraph || misspelt || lines.length > cells.length + 1))
    return { ...setting, ...labelled(index, keys, () => lines.map((line) => line.cells)) };
  return undefined;
}

/** { from: { to: cost } }, where a cost may be an object, as networkx has it. */
export function asGraph(fields: Fields, setting: Setting): Found | undefined {
  const tails = Object.entries(fields).filter((entry): entry is [string, Fields] =>
    isFields(entry[1]),
  );
  if (tails.length < 2 || tails.length < Object.keys(fields).length) return undefined;
  const [names, records] = [tails.map(([key]) => key), tails.map(([, heads]) => heads)];
  const isGraph = records.some((heads) =>
    Object.keys(heads).some((key) => Object.hasOwn(fields, key)),
  );
  if (!isGraph) {
    const table = fromRecords(records, { index: names });
    return isHeadingRow(table.headings ?? []) ? { ...setting, ...table } : undefined;
  }
  const arcs = tails.flatMap(([from, heads]) =>
    Object.entries(heads).map(([to, cost]) => ({
      from,
      to,
      ...(isFields(cost) ? cost : { cost }),
    })),
  );
  return { ...setting, ...fromRecords(arcs), names };
}
