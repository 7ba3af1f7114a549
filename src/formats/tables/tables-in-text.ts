import { InputError } from '#problem/input-error';
import type { ReadAs } from '../reading';
import { isBracketed, splitBracketed } from './bracketed';
import { splittersFor } from './delimited';
import { looksLikeJson, splitJson } from './json';
import { collectorFor } from './read-table';
import type { Table } from './table';

/** The ways to cut `text` into cells, the likeliest first. Each is cut only if it is called. */
export function tablesIn(text: string, as: readonly ReadAs[]): (() => Table)[] {
  const table =
    (unit: Table['unit'], split: typeof splitJson | typeof splitBracketed, separator?: string) =>
    (): Table => {
      const collector = collectorFor(as);
      const details = split(text, (number, cells) => collector.add(number, cells));
      return { rows: collector.rows, unit, separator, ...(details ?? {}) };
    };
  if (/^\s*<(\?xml|!doctype|html)/i.test(text.slice(0, 200)))
    throw new InputError(
      'This is a web page or XML. Copy its table and paste that, or give the plain file.',
    );
  if (looksLikeJson(text)) return [table('Entry', splitJson)];
  if (isBracketed(text)) return [table('Line', splitBracketed)];
  return splittersFor(text).map(({ split, separator }) => table('Line', split, separator));
}
