/** Rows from the sheets of an .xlsx file. */
import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { decode as decodeEntities } from 'saxen';
import { InputError } from '#problem/input-error';
import { grouped, MAX_CITIES } from '#problem/limits';
import { narrowed } from '../text';
import type { Workbook } from '../archives';
import type { Contents, Part } from './parts';

/** The parser fills in every cell up to the last, so one far cell would take all memory. */
const MOST_CELLS = 1.2 * MAX_CITIES ** 2;
/** A year in seconds. Anything later is a real date. */
const LONGEST_TIME = 365 * 86_400;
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

/** A time is kept as a date, that long after the day from which the workbook counts. */
function cellText(value: unknown, epoch: number): string {
  if (!(value instanceof Date))
    return narrowed(String(value ?? ''))
      .replace(/\s+/g, ' ')
      .trim();
  const seconds = Math.round((value.getTime() - epoch) / 1000);
  if (!(seconds >= 0 && seconds < LONGEST_TIME))
    return `the date ${Number.isNaN(seconds) ? '' : value.toISOString().slice(0, 10)}`;
  const twoDigits = (count: number): string => String(Math.floor(count) % 60).padStart(2, '0');
  const clock = `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}`;
  return seconds % 60 === 0 ? clock : `${clock}:${twoDigits(seconds)}`;
}

/** The sheets that are not empty, the hidden ones last. */
export async function sheetsIn(workbook: Workbook): Promise<Contents> {
  const index = strFromU8(workbook.get('xl/workbook.xml') ?? new Uint8Array());
  const epoch = /\bdate1904=["'](1|true)/.test(index)
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, 30);
  const hidden = [...index.matchAll(/<(?:\w+:)?sheet\s[^<>]*>/g)]
    .filter(([tag]) => /\bstate=["'](hidden|veryHidden)/.test(tag))
    .map(([tag]) => decodeEntities(/\bname=(["'])(.*?)\1/.exec(tag)?.[2] ?? ''));
  const parts = (await sheetsOf(workbook))
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }): Part => ({
      name: sheet,
      isSheet: true,
      hidden: hidden.includes(sheet),
      cuts: [
        (add) => {
          data.forEach((cells, row) =>
            add(
              row + 1,
              cells.map((cell) => cellText(cell, epoch)),
            ),
          );
          return { unit: 'Row' };
        },
      ],
    }));
  if (parts.length === 0) throw new InputError('The workbook is empty.');
  return { parts: parts.sort((one, other) => Number(one.hidden) - Number(other.hidden)) };
}
