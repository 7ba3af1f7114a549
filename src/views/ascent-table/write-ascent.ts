import type { Problem } from '#problem/problem';
import { csvOf } from '../export/csv';
import { fitted, fittingOf } from '../export/latex-fitting';
import { latexComment, latexText } from '../export/latex-text';
import { tex } from '../notation';
import { columnsOf, UNPROVED_NOTE, type Column } from './columns';
import { skippedBefore, type AscentRow } from './rows';

/** More would take too many blocks of columns. */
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
  const names = [
    '$k$',
    ...columns.map(({ name, city }) => (city === undefined ? heading : latexText)(name)),
  ];
  const body = rows.map((row) => [
    String(row.iteration),
    ...columns.map((column) => inMaths(column.text(row))),
  ]);
  const tabular = (block: readonly number[]): string => {
    const within = (entries: string[]): string[] => [0, ...block].map((index) => entries[index]);
    const counts = parts.map(
      (part) => block.filter((index) => part.includes(columns[index - 1])).length,
    );
    const groups = [multipliers, degrees].flatMap((group, index) =>
      counts[index] > 0 ? across(counts[index], 'c|', heading(group.name)) : [],
    );
    return [
      `\\begin{tabular}{r|${counts
        .filter(Boolean)
        .map((count) => 'r'.repeat(count))
        .join('|')}}`,
      ...(groups.length > 0 ? [line('', ...groups)] : []),
      line(...within(names)),
      '  \\hline',
      ...rows.flatMap((row, index) => [
        ...(row.heading ? [line(across(block.length + 1, 'l', latexText(row.heading)))] : []),
        ...(skippedBefore(rows, index) > 0 ? [line('$\\vdots$', ...block.map(() => ''))] : []),
        line(...within(body[index])),
      ]),
      '\\end{tabular}',
    ].join('\n');
  };
  const fitting = fittingOf([names, ...body]);
  return [
    latexComment(`The ascent: ${title}`),
    ...(rows.some(({ unproved }) => unproved) ? [latexComment(UNPROVED_NOTE)] : []),
    fitted(fitting, fitting.blocks.map(tabular)),
  ].join('\n');
}

export const ASCENT_FORMATS = [
  { name: 'CSV', ending: '-ascent.csv', write: ascentCsv },
  { name: 'LaTeX', ending: '-ascent.tex', write: ascentLatex },
];
