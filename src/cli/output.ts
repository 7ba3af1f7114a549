/** Rows with their columns aligned. */
export function columns(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  const line = (row: readonly string[]): string =>
    row.map((cell, column) => cell.padEnd(width(column))).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}

/** Names come from a file, and a terminal would obey their control characters. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** One line on standard error that each call overwrites, on a terminal only. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}
