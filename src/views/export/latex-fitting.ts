/** Makes a table fit the page with no package: smaller type first, then its columns in blocks. */
import { PAGE } from './latex-text';

/** Widths are of a digit, and lengths in points, for a 10-point article. */
const SIZES = [
  { command: '', digit: 5, gap: 6, line: 12 },
  { command: '\\small', digit: 4.63, gap: 3, line: 11 },
  { command: '\\footnotesize', digit: 4.25, gap: 2.5, line: 9.5 },
  { command: '\\scriptsize', digit: 3.99, gap: 2, line: 8 },
];

/** What a command adds to the width of what it is given, in digits. Any other is a symbol. */
const COMMAND_WIDTHS: Readonly<Record<string, number>> = {
  tbsolution: 1,
  tbzero: 0.3,
  tbevidence: 0.2,
  tbfocus: 0,
  tbnote: 0.2,
  tbleft: 2,
  cdot: 0.7,
};

/** An estimate that errs on the wide side, in digits. */
function widthOf(entry: string): number {
  let width = 0;
  for (const [piece, command] of entry.matchAll(/\\([a-z]+)|[^${}^_\\]/gi)) {
    if (command) width += command === 'infty' ? 2.1 : (COMMAND_WIDTHS[command] ?? 1.7);
    else if (/[.,]/.test(piece)) width += 0.6;
    else
      width += /\d/.test(piece)
        ? 1
        : /[mwMW]/.test(piece)
          ? 2.1
          : /[a-z ]/.test(piece)
            ? 1.12
            : 1.6;
  }
  return width;
}

export interface Fitting {
  /** Declarations to put before the table, inside a group. */
  readonly style: string;
  /** The columns of each block, by index. The first column heads the rows, and is in none. */
  readonly blocks: readonly (readonly number[])[];
}

export function fittingOf(rows: readonly (readonly string[])[]): Fitting {
  const [heading, ...widths] = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => widthOf(row[column] ?? ''))),
  );
  const fittings = SIZES.map(({ command, digit, gap, line }) => {
    const lengthOf = (width: number): number => width * digit + 2 * gap;
    const blocksWithin = (room: number): number[][] => {
      const blocks: number[][] = [];
      let left = 0;
      widths.map(lengthOf).forEach((length, index) => {
        if (length > left) {
          blocks.push([]);
          left = room;
        }
        left -= length;
        blocks[blocks.length - 1].push(index + 1);
      });
      return blocks;
    };
    // As few blocks as the page allows, and those about equally wide.
    let room = PAGE.width - lengthOf(heading);
    const count = blocksWithin(room).length;
    while (count > 1 && room > 5 && blocksWithin(room - 5).length === count) room -= 5;
    const style = command && `${command}\\setlength{\\tabcolsep}{${gap}pt}`;
    return { style, blocks: blocksWithin(room), isLow: rows.length * line * 1.06 <= PAGE.height };
  });
  const smallest = fittings[fittings.length - 1];
  return (
    fittings.find(({ blocks, isLow }) => isLow && blocks.length <= smallest.blocks.length) ??
    smallest
  );
}

/** `tabulars` as paragraphs, between which a page may break, and then `key`. */
export function fitted({ style }: Fitting, tabulars: readonly string[], key?: string): string {
  if (!style && !key && tabulars.length === 1) return `${tabulars[0]}\n`;
  const keyed = key
    ? `\\par\\nobreak\\medskip\n{\\footnotesize\\raggedright ${key}\\par}`
    : '\\par';
  return `\\begingroup${style}\\setlength{\\parindent}{0pt}\n${tabulars.join('\\par\\medskip\n')}${keyed}\n\\endgroup\n`;
}
