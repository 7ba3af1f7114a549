/** The argument as a page to print. */
import { tourEdges } from '#problem/tour';
import { paletteOf } from '../controls/use-palette';
import { fixedPaint } from '../drawing/svg-attributes';
import { graphDrawer } from '../export/figures';
import { printablePage } from '../export/printable-page';
import { escapeMarkup, svgOf } from '../export/svg';
import { counted } from '../notation';
import {
  argumentLines,
  argumentTitle,
  casesLeftOut,
  type Line,
  type Told,
} from './argument-wording';

export async function argumentPage(told: Told): Promise<string> {
  const { problem, summary, argument } = told;
  const { name, size, symmetric } = problem;
  const tour = summary.tour ?? undefined;
  const edges = tourEdges(size, tour ?? [], !symmetric).map((edge) => ({
    edge,
    role: 'solution' as const,
  }));
  const drawing = (await graphDrawer(problem))({
    directed: !symmetric,
    edges,
    bestTour: tour,
    legend: { solution: 'in the tour' },
  });
  const paragraphs = argumentLines(told, true).map(({ lead, text, depth }: Line) => {
    const indent = depth === undefined ? '' : ` style="margin-left:${1.5 * (depth + 1)}em"`;
    return `<p${indent}><b>${escapeMarkup(lead)}</b> ${escapeMarkup(text)}</p>`;
  });
  const leftOut = casesLeftOut(argument);
  if (leftOut > 0)
    paragraphs.splice(
      -1,
      0,
      `<p style="margin-left:1.5em">Not listed: ${counted(leftOut, 'case')}, with bounds at least as high.</p>`,
    );
  const title = `${name}: ${argumentTitle(summary).toLowerCase()}`;
  const body = [
    `<h1>${escapeMarkup(title)}</h1>`,
    `<div class="figures">${svgOf(drawing, 'Graph', fixedPaint(paletteOf('light')))}</div>`,
    ...paragraphs,
  ].join('\n');
  return printablePage(title, body);
}
