import type { Problem } from '#problem/problem';
import { csvOf } from '../export/csv';
import { latexComment, latexText } from '../export/latex-text';
import { tex } from '../notation';
import { columnsOf, UNPROVED_NOTE, type Column } from './columns';
import { skippedBefore, type AscentRow } from './rows';

/** More would not fit across a page, even on its side. */
const MOST_CITIES_ON_PAPER = 15;

/** Every city's columns, however many, and without the rounding of the page. */
export function ascentCsv(problem: Problem, rows: readonly AscentRow[]): string {
  const { multipliers, degrees, figures } = columnsOf(problem, rows);
  const columns = [...multipliers.columns, ...degrees.columns, ...figures];
  const valueIn = (row: AscentRow, column: Column): number | undefined => {
    const value = column.value(row);
    return value === undefined ? undefined : Number(value.toPrecision(13));
  };
  return csvOf(
    [
      'iteration',
      ...columns.map(({ city, name, meaning }) => (city === undefined ? name : meaning)),
      'note',
    ],
    rows.map((row) => [
      row.iteration,
      ...columns.map((column) => valueIn(row, column)),
      row.unproved ? 'No bound: candidate edges only' : row.heading,
    ]),
  );
}

/** A `tabular` to `\input`, which needs no package. */
export function ascentLatex(
  problem: Problem,
  rows: readonly AscentRow[],
  title = problem.name,
): string {
  const { multipliers, degrees, figures } = columnsOf(problem, rows, MOST_CITIES_ON_PAPER);
  const parts = [multipliers.columns, degrees.columns, figures];
  const columns = parts.flat();
  const line = (...entries: string[]): string => `  ${entries.join(' & ')} \\\\`;
  const across = (count: number, align: string, content: string): string =>
    `\\multicolumn{${count}}{${align}}{${content}}`;
  const inMaths = (text: string): string => text && `$${tex(text)}$`;
  const heading = (name: string): string => latexText(name).replace(/\b[Ltfd]$/, '$$$&$$');
  return [
    latexComment(`The ascent: ${title}`),
    ...(rows.some(({ unproved }) => unproved) ? [latexComment(UNPROVED_NOTE)] : []),
    `\\begin{tabular}{r|${parts.map(({ length }) => 'r'.repeat(length)).join('|')}}`,
    line(
      '',
      ...[multipliers, degrees].map((group) =>
        across(group.columns.length, 'c|', heading(group.name)),
      ),
    ),
    line(
      '$k$',
      ...columns.map(({ name, city }) => (city === undefined ? heading : latexText)(name)),
    ),
    '  \\hline',
    ...rows.flatMap((row, index) => [
      ...(row.heading ? [line(across(columns.length + 1, 'l', latexText(row.heading)))] : []),
      ...(skippedBefore(rows, index) > 0 ? [line('$\\vdots$', ...columns.map(() => ''))] : []),
      line(String(row.iteration), ...columns.map((column) => inMaths(column.text(row)))),
    ]),
    '\\end{tabular}\n',
  ].join('\n');
}

export const ASCENT_FORMATS = [
  { name: 'CSV', ending: '-ascent.csv', write: ascentCsv },
  { name: 'LaTeX', ending: '-ascent.tex', write: ascentLatex },
];
