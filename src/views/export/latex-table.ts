import { arcId } from '#problem/edges';
import { InputError } from '#problem/input-error';
import { cityLabel, type Problem } from '#problem/problem';
import { cellsOf, keptLines, wordsFor, wordsForNotes } from '../matrix/cells';
import type { CellLook } from '../matrix/cell-looks';
import { amount, tex } from '../notation';
import type { MatrixRim, MatrixScene } from '../scene';
import { fitted, fittingOf } from './latex-fitting';
import { latexComment, latexText } from './latex-text';

export const MOST_CITIES_IN_A_TABLE = 60;

/** Each is a macro, so that a whole meaning can be restyled in one place. */
const MARKUP: Partial<Record<CellLook, readonly [name: string, body: string]>> = {
  zero: ['tbzero', '\\mathbf{#1}'],
  evidence: ['tbevidence', '\\mathit{#1}'],
  entered: ['tbentered', '{#1}^{+}'],
  left: ['tbleft', '({#1})'],
  forbidden: ['tbforbidden', '{#1}^{\\times}'],
  removed: ['tbremoved', '{#1}^{\\otimes}'],
  fell: ['tbfell', '{#1}{\\downarrow}'],
  rose: ['tbrose', '{#1}{\\uparrow}'],
  focus: ['tbfocus', '\\underline{#1}'],
  forced: ['tbforced', '{#1}^{\\ast}'],
  fixed: ['tbfixed', '{#1}^{\\bullet}'],
  solution: ['tbsolution', '\\mbox{\\fboxsep=1.5pt\\fbox{$#1$}}'],
};

/** A `tabular` and the key to its marks, to `\input`. It needs no package. */
export function latexTableOf(problem: Problem, scene: MatrixScene, title: string): string {
  const { size } = problem;
  const kept = keptLines(size, scene.without);
  if (Math.max(kept.rows.length, kept.columns.length) > MOST_CITIES_IN_A_TABLE)
    throw new InputError(
      `A LaTeX table holds at most ${MOST_CITIES_IN_A_TABLE} cities, and this problem has ${size}. The TSPLIB export holds every cost.`,
    );
  const { rowRim, columnRim, lines } = scene;
  const cells = cellsOf(problem, scene);
  const used = new Map<CellLook, readonly [string, string]>();
  const entry = (row: number, column: number): string => {
    if (row === column) return '$\\cdot$';
    const looks = cells.looksOf(row, column);
    let text = tex(amount(problem, cells.valueOf(row, column)));
    for (const [look, markup] of Object.entries(MARKUP) as [CellLook, [string, string]][]) {
      if (!looks.includes(look)) continue;
      used.set(look, markup);
      text = `\\${markup[0]}{${text}}`;
    }
    const note = cells.notes.get(arcId(size, row, column));
    return note === undefined ? `$${text}$` : `$\\tbnote{${text}}{${latexText(note)}}$`;
  };
  const heading = (city: number, covered?: readonly number[]): string =>
    latexText(cityLabel(problem, city)) + (covered?.includes(city) ? '$^\\dagger$' : '');
  const onRim = (rim: MatrixRim | undefined, city: number): string[] =>
    rim ? [`$${tex(amount(problem, rim.values[city]))}$`] : [];
  const rows = [
    [
      '',
      ...kept.columns.map((city) => heading(city, lines?.columns)),
      ...(rowRim ? [latexText(rowRim.symbol)] : []),
    ],
    ...kept.rows.map((city) => [
      heading(city, lines?.rows),
      ...kept.columns.map((column) => entry(city, column)),
      ...onRim(rowRim, city),
    ]),
    ...(columnRim
      ? [[latexText(columnRim.symbol), ...kept.columns.flatMap((city) => onRim(columnRim, city))]]
      : []),
  ];
  const tabular = (block: readonly number[]): string =>
    [
      `\\begin{tabular}{r|${block.map((column) => (column > kept.columns.length ? '|c' : 'c')).join('')}}`,
      ...rows.flatMap((row, index) => [
        ...(index === 1 || index === kept.rows.length + 1 ? ['  \\hline'] : []),
        `  ${[0, ...block].flatMap((column) => row[column] ?? []).join(' & ')} \\\\`,
      ]),
      '\\end{tabular}',
    ].join('\n');
  const hasNotes = cells.notes.size > 0;
  const key = [
    ...[...used].map(([look, [name]]) => [
      `$\\${name}{${look === 'zero' ? 0 : 'c'}}$`,
      wordsFor(scene, look),
    ]),
    ...(hasNotes ? [['$\\tbnote{c}{$k$}$', wordsForNotes(scene)]] : []),
    ...(lines ? [['$\\dagger$', 'covered row or column']] : []),
  ].map(([mark, words]) => `\\mbox{${mark}~${latexText(words)}}`);
  const fitting = fittingOf(rows);
  return [
    latexComment(`${title}: ${scene.title}`),
    ...[...used.values()].map(([name, body]) => `\\providecommand{\\${name}}[1]{${body}}%`),
    ...(hasNotes ? ['\\providecommand{\\tbnote}[2]{{#1}^{\\mbox{\\scriptsize #2}}}%'] : []),
    fitted(fitting, fitting.blocks.map(tabular), key.join('\\quad\n')),
  ].join('\n');
}
