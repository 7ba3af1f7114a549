/** Rows from the sheets of an .xlsx file. */
import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '#problem/input-error';
import { grouped, MAX_CITIES } from '#problem/limits';
import { quoted } from '../phrases';
import type { ProblemReading, ReadAs } from '../reading';
import type { Workbook } from '../unpack';
import { collectorFor, readTable } from './read-table';
import type { Table } from './table';

/** The parser fills in every cell up to the last, so one far cell would take all memory. */
const MOST_CELLS = 1.2 * MAX_CITIES ** 2;
const CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g;
const UNCALCULATED =
  /<c\s[^<>]*?\br="(\w+)"(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/;

/** Returns the sheet's XML, and how many cells it spans. */
function checkedSheet(xml: string): [string, number] {
  let rows = 0;
  let columns = 1;
  for (const [, number] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br=["']([^"']*)/g))
    rows = Math.max(rows, Number(number));
  let lastFilled = 0;
  for (const [, letters, number] of xml.matchAll(CELL)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
    lastFilled = Math.max(lastFilled, Number(number));
  }
  const formula = UNCALCULATED.exec(xml);
  if (formula)
    throw new InputError(
      `Cell ${formula[1]} has a formula but no value. Open the file in a spreadsheet and save it again.`,
    );
  // The parser would make #DIV/0! a blank, and so a missing edge. As text, it is reported.
  return [
    xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"'),
    Math.max(rows, lastFilled * columns),
  ];
}

async function sheetsOf(workbook: Workbook): ReturnType<typeof readXlsxFile<number>> {
  let cells = 0;
  const parts = [...workbook].map(([path, bytes]) => {
    const text = strFromU8(bytes);
    if (!text.includes('sheetData')) return [path, bytes];
    const [xml, span] = checkedSheet(text);
    if (!((cells += span) <= MOST_CELLS))
      throw new InputError(
        `The sheets span more cells than a matrix at the limit of ${grouped(MAX_CITIES)} cities. Copy the table to a new file.`,
      );
    return [path, strToU8(xml)];
  });
  try {
    return await readXlsxFile(new Blob([zipSync(Object.fromEntries(parts), { level: 0 }).slice()]));
  } catch {
    throw new InputError('The .xlsx file is damaged. Save it again, or as CSV.');
  }
}

function cellText(value: unknown): string {
  if (value instanceof Date)
    return `the date ${Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10)}`;
  return String(value ?? '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The first sheet that holds a problem. A sheet of a few numbers or none is a cover, and is passed over. */
export async function readWorkbook(
  workbook: Workbook,
  name: string,
  as: readonly ReadAs[],
): Promise<ProblemReading> {
  const sheets = (await sheetsOf(workbook)).filter(({ data }) => data.length > 0);
  if (sheets.length === 0) throw new InputError('The workbook is empty.');
  const withNumbers = sheets.filter(
    ({ data }) =>
      data.flat().filter((value) => typeof value === 'number' || /^[\d.,-]+$/.test(String(value)))
        .length > 3,
  );
  const { sheet, data } = withNumbers[0] ?? sheets[0];
  const table = (): Table => {
    const collector = collectorFor(as);
    data.forEach((cells, index) => collector.add(index + 1, cells.map(cellText)));
    return { rows: collector.rows, unit: 'Row' };
  };
  try {
    const reading = readTable([table], name, as);
    if (withNumbers.length < 2) return reading;
    const warning = `Only the sheet ${quoted(sheet)} was read. To read another, move it to the front.`;
    return { ...reading, warnings: [...reading.warnings, warning] };
  } catch (error) {
    if (!(error instanceof InputError) || sheets.length < 2) throw error;
    throw new InputError(`Sheet ${quoted(sheet)}. ${error.message}`);
  }
}
