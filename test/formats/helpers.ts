import { strToU8, zipSync } from 'fflate';
import { readProblem } from '#formats/read-input';

export function read(content, ...as) {
  return readProblem(typeof content === 'string' ? strToU8(content) : content, 'test.txt', as);
}

/** The costs in the user's units, row by row. */
export function matrixOf({ size, costs, scale }) {
  return Array.from({ length: size }, (_, row) =>
    [...costs.subarray(row * size, (row + 1) * size)].map((cost) => cost / scale),
  );
}

function cellXml(value, reference) {
  if (value === null) return '';
  if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
  if (typeof value === 'object') return `<c r="${value.at ?? reference}" ${value.xml}</c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** A small .xlsx file. A cell is a number, text, `null`, or `{ xml, at }` for anything else. A style's number is that of its format. */
export function workbook(sheets, hidden = []) {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const entries = Object.entries(sheets);
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (row + 1))).join('')}</row>`;
  const parts = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relations}"><sheets>${entries.map(([name], at) => `<sheet name="${name}" sheetId="${at + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${entries.map((_, at) => `<Relationship Id="r${at}" Type="${relations}/worksheet" Target="worksheets/sheet${at}.xml"/>`).join('')}<Relationship Id="s" Type="${relations}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${main}><cellXfs>${Array.from({ length: 50 }, (_, format) => `<xf numFmtId="${format}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      entries.map(([, rows], at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet ${main}><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
