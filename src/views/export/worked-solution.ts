/** A run as a page to print: each step's sentence and formula, with its pictures where they change. */
import katex from 'katex';
import type { Problem } from '#problem/problem';
import type { Drawing } from '../drawing/drawing';
import type { Paint } from '../drawing/svg-attributes';
import { trailOf } from '../explanation/trail';
import { plainMatrix } from '../presenting/search/drawing';
import type { Depiction } from '../presenting/depiction';
import { graphDrawer, matrixForPaper } from './figures';
import { escapeMarkup, svgOf } from './svg';

export interface WorkedSolution {
  readonly problem: Problem;
  /** The method, its changed settings, what-ifs, the result: a paragraph each. */
  readonly preface: readonly string[];
  readonly steps: readonly Depiction[];
  /** Said after the last step. */
  readonly ending?: string;
  readonly tree?: Drawing;
}

const MOST_CITIES_WITH_MATRIX = 16;

/** The body of the page. */
export async function workedSolutionHtml(
  { problem, preface, steps, ending, tree }: WorkedSolution,
  paint: Paint,
): Promise<string> {
  const drawGraph = await graphDrawer(problem);
  const paragraph = (text: string): string => `<p>${escapeMarkup(text)}</p>`;
  const section = (heading: string, content: string): string =>
    `<section><h2>${escapeMarkup(heading)}</h2>${content}</section>`;
  const figures = (...pictures: string[]): string =>
    pictures.length > 0 ? `<div class="figures">${pictures.join('')}</div>` : '';
  const isSmall = problem.size <= MOST_CITIES_WITH_MATRIX;
  let before: string[] = [];

  const sections = steps.map((depiction, index) => {
    const { sentence, formula, details = [] } = depiction.explanation;
    const withMatrix = isSmall && depiction.presenter.beside === 'matrix';
    const pictures = [
      svgOf(drawGraph(depiction.graph), 'Graph', paint),
      ...(withMatrix ? [svgOf(matrixForPaper(problem, depiction.matrix), 'Matrix', paint)] : []),
    ];
    const fresh = pictures.some((picture, place) => picture !== before[place]) ? pictures : [];
    before = pictures;
    const mathematics = formula
      ? `<div class="formula">${katex.renderToString(`\\displaystyle ${formula}`, { throwOnError: false })}</div>`
      : '';
    const words = paragraph(sentence) + mathematics + details.map(paragraph).join('');
    const content =
      isSmall && fresh.length === 1
        ? `<div class="step"><div>${words}</div><div>${fresh[0]}</div></div>`
        : words + figures(...fresh);
    return section(`${index + 1}. ${trailOf(depiction)}`, content);
  });

  const costs =
    isSmall && steps.length > 0
      ? [svgOf(matrixForPaper(problem, plainMatrix(steps[0].moment)), 'Costs', paint)]
      : [];
  return [
    `<h1>${escapeMarkup(problem.name)}: a worked solution</h1>`,
    ...preface.map(paragraph),
    figures(...costs),
    ...sections,
    ending ? section('The rest', paragraph(ending)) : '',
    tree ? section('Search tree', svgOf(tree, 'Search tree', paint)) : '',
  ].join('\n');
}
