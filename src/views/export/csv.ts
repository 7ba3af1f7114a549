import Papa from 'papaparse';

export type CsvValue = string | number | boolean | null | undefined;

/** Text that a spreadsheet would take for a formula gets an apostrophe. What is not finite is left empty. */
export function csvOf(header: readonly string[], rows: readonly (readonly CsvValue[])[]): string {
  const data = rows.map((row) =>
    row.map((value) => (typeof value === 'number' && !Number.isFinite(value) ? '' : value)),
  );
  // The byte-order mark makes Excel read UTF-8.
  return `\uFEFF${Papa.unparse([[...header], ...data], { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
