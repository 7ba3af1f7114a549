/** The few lines around a fault, with its place marked. */

export interface ExcerptLine {
  readonly number: number;
  readonly text: string;
  /** Where in `text` the fault starts and ends. */
  readonly mark?: readonly [number, number];
}

export type Excerpt = readonly ExcerptLine[];

/** A row's cells, and which of them is at fault, if not the whole row. */
export interface Spot {
  readonly number: number;
  readonly cells?: readonly string[];
  readonly column?: number;
}

const AROUND = { before: 2, after: 1 };
const WIDTH = 60;

/** Where a cell stands in its line. One that is blank or missing is marked just after the last before it. */
export function rangeOf(line: string, { cells, column }: Spot): [number, number] {
  if (column === undefined) return [line.length - line.trimStart().length, line.trimEnd().length];
  const fields = cells ?? line.split(/[\s,;]+/).filter(Boolean);
  let end = 0;
  let blanks = 0;
  for (const [at, cell] of fields.slice(0, column + 1).entries()) {
    const start = cell ? line.indexOf(cell, end) : -1;
    if (start >= 0 && at === column) return [start, start + cell.length];
    if (start >= 0) end = start + cell.length;
    blanks = start >= 0 ? 0 : blanks + 1;
  }
  if (fields[column]) return rangeOf(line, { number: 0 });
  const place = Math.min(line.length, end + Math.max(1, blanks));
  return [place, place + 1];
}

/** Long lines are all cut to the same stretch, which holds the start of the mark. */
function windowed(lines: Excerpt): Excerpt {
  const [start, end] = lines.find(({ mark }) => mark)?.mark ?? [0, 0];
  const from = end <= WIDTH || start < WIDTH / 2 ? 0 : start - WIDTH / 3;
  return lines.map(({ number, text, mark }) => {
    const stretch = text.slice(from, from + WIDTH).replace(/\p{Cc}/gu, ' ');
    const shown = `${from > 0 ? stretch.replace(/^./, '…') : stretch}${text.length > from + WIDTH ? '…' : ''}`;
    if (!mark) return { number, text: shown };
    const last = Math.min(end - from, WIDTH);
    return { number, text: shown.padEnd(last), mark: [start - from, last] };
  });
}

export function excerptOfText(text: string, spot: Spot): Excerpt {
  const lines: ExcerptLine[] = [];
  for (
    let start = 0, number = 1;
    start <= text.length && number <= spot.number + AROUND.after;
    number++
  ) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    if (number >= spot.number - AROUND.before) {
      const line = text.slice(start, end);
      lines.push({
        number,
        text: line,
        ...(number === spot.number && { mark: rangeOf(line, spot) }),
      });
    }
    start = end + 1;
  }
  return lines.some(({ mark }) => mark) ? windowed(lines) : [];
}

/** For cells that never were lines of text: those of a sheet or of a list. They are set in columns. */
export function excerptOfRows(
  rows: readonly Required<Omit<Spot, 'column'>>[],
  spot: Spot,
): Excerpt {
  const index = rows.findIndex(({ number }) => number === spot.number);
  if (index < 0) return [];
  const near = rows.slice(Math.max(0, index - AROUND.before), index + AROUND.after + 1);
  const count = Math.max(...near.map(({ cells }) => cells.length), (spot.column ?? 0) + 1);
  const widths = Array.from({ length: count }, (_, column) =>
    Math.max(1, ...near.map(({ cells }) => cells[column]?.length ?? 0)),
  );
  return windowed(
    near.map(({ number, cells }) => {
      const text = widths
        .map((width, column) => (cells[column] ?? '').padEnd(width))
        .join('  ')
        .trimEnd();
      if (number !== spot.number) return { number, text };
      if (spot.column === undefined) return { number, text, mark: rangeOf(text, spot) };
      const start = widths.slice(0, spot.column).reduce((sum, width) => sum + width + 2, 0);
      return { number, text, mark: [start, start + (cells[spot.column]?.length || 1)] };
    }),
  );
}
