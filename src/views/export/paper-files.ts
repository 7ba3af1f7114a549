/** The files that a paper can become. */
import { paletteOf } from '../controls/use-palette';
import { fixedPaint } from '../drawing/svg-attributes';
import type { Paper } from './paper';
import { paperHtml } from './paper-html';
import { paperBeamer, paperLatex } from './paper-latex';
import { printablePage } from './printable-page';

export interface PaperFormat {
  readonly name: string;
  readonly ending: string;
  write(paper: Paper): Promise<string> | string;
}

export const PAGE: PaperFormat = {
  name: 'Page to print',
  ending: '.html',
  write: (paper) => printablePage(paper.title, paperHtml(paper, fixedPaint(paletteOf('light')))),
};

export const LATEX: PaperFormat = {
  name: 'LaTeX',
  ending: '.tex',
  write: (paper) => paperLatex(paper, paletteOf('light')),
};

export const BEAMER: PaperFormat = {
  name: 'Beamer',
  ending: '-slides.tex',
  write: (paper) => paperBeamer(paper, paletteOf('light')),
};
