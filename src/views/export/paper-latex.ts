/** A paper as a whole LaTeX document, or as Beamer frames. Both need only what a small TeX installation has. */
import type { Cell, Table } from '#exercises/exercise';
import type { Palette } from '../controls/use-palette';
import { latexComment, latexText } from './latex-text';
import { isBlank, type Block, type Paper, type Picture, type Section } from './paper';
import { tikzOf } from './tikz';

const MACROS = String.raw`\usepackage{amsmath,amssymb,array,colortbl,graphicx,tikz}
% \tbfit{width}{height}{content} shrinks the content if it is larger.
\newcommand{\tbfit}[3]{{\sbox0{#3}%
  \ifdim\wd0>#1\sbox0{\resizebox{#1}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0\relax>#2\sbox0{\resizebox*{!}{#2}{\usebox0}}\fi\usebox0}}
% \tbfigure{width}{caption}{content} hangs from the line, so that neighbours are level at the top.
\newcommand{\tbfigure}[3]{\begin{tabular}[t]{@{}c@{}}\footnotesize #2\\
  \tbfit{#1}{.85\textheight}{#3}\end{tabular}\hskip 1em plus .5em minus .5em\relax}
\newcommand{\tbboxed}[1]{{\fboxsep=1.5pt\fbox{\bfseries #1}}}
\newcolumntype{C}[1]{>{\centering\arraybackslash}p{#1}}`;

const ARTICLE = String.raw`\documentclass[a4paper]{article}
\usepackage[margin=17mm,bottom=20mm,footskip=9mm]{geometry}
\usepackage[colorlinks,urlcolor=blue!60!black]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\raggedbottom
% What is in tbkeep stays on one page, unless it would fill most of it.
\newsavebox{\tbkept}
\newenvironment{tbkeep}{\par\medskip\setbox\tbkept\vbox\bgroup}%
  {\par\egroup\ifdim\ht\tbkept>.7\textheight\unvbox\tbkept\else\box\tbkept\fi}
\hypersetup{pageanchor=false}
\makeatletter\def\@oddfoot{\footnotesize\rightmark\hfil\thepage}\makeatother`;

const BEAMER = String.raw`\documentclass[aspectratio=169,10pt]{beamer}
\setbeamertemplate{navigation symbols}{}`;

/** pdfLaTeX stops at a letter that it does not know. These then stand as a symbol, or as their code. */
function fallbacks(body: string): string[] {
  return [...new Set(body.match(/[^\p{ASCII}]/gu))].map((letter) => {
    const code = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const known = latexText(letter);
    const standIn = known === letter ? `{\\tiny[U+${code}]}` : known;
    return `\\ifcsname u8:\\detokenize{${letter}}\\endcsname\\else\\DeclareUnicodeCharacter{${code}}{\\mbox{${standIn}}}\\fi`;
  });
}

function documentOf(title: string, start: string, body: string): string {
  return [
    latexComment(title),
    start,
    MACROS,
    '\\ifdefined\\Umathcode\\else',
    '\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\\usepackage[T1]{fontenc}',
    ...fallbacks(body),
    '\\fi',
    '\\begin{document}',
    body,
    '\\end{document}\n',
  ].join('\n');
}

function cellLatex(cell: Cell | string): string {
  const { text, boxed, shaded }: Cell = typeof cell === 'string' ? { text: cell } : cell;
  const content = boxed ? `\\tbboxed{${latexText(text)}}` : latexText(text);
  return shaded ? `\\cellcolor{black!15}${content}` : content;
}

function tableLatex(table: Table): string {
  const { head, rows, widths, rims } = table;
  const blank = isBlank(table);
  const [first, ...rest] = head.map(
    (_, column) =>
      (rims && column === head.length - 1 ? '|' : '') + (widths ? `C{${widths[column]}em}` : 'c'),
  );
  const columns = blank ? `|${[first, ...rest].join('|')}|` : `${first}|${rest.join('')}`;
  const line = (cells: Table['rows'][number]): string =>
    `  ${cells.map(cellLatex).join(' & ')} \\\\`;
  const rule = blank ? ' \\hline' : '';
  return [
    `\\setlength{\\tabcolsep}{3.5pt}\\renewcommand{\\arraystretch}{${blank ? 1.5 : 1.15}}%`,
    `\\begin{tabular}{${columns}}${rule}`,
    `${line(head)} \\hline`,
    ...rows.map(
      (row, index) => line(row) + rule + (rims && index === rows.length - 2 ? ' \\hline' : ''),
    ),
    '\\end{tabular}',
  ].join('\n');
}

/** `room` is the height of a slide's picture, where there is one. */
function sectionLatex({ blocks, beside }: Section, palette: Palette, room?: string): string {
  const drawn = ({ drawing, name }: Picture): string =>
    `%\n${tikzOf(drawing, name, palette).trimEnd()}`;
  const figureLatex = (figure: Table | Picture): string => {
    const caption = latexText(figure.caption ?? '');
    if (figure.type === 'table')
      return `\\tbfigure{\\linewidth}{${caption}}{${tableLatex(figure)}}`;
    const sized = `\\resizebox{${figure.width}em}{!}{${drawn(figure)}}`;
    return `\\tbfigure{\\linewidth}{${caption}}{${room ? `\\tbfit{\\linewidth}{${room}}{${sized}}` : sized}}`;
  };

  function blockLatex(block: Block): string {
    switch (block.type) {
      case 'text': {
        const words =
          (block.lead ? `\\textbf{${latexText(block.lead)}} ` : '') + latexText(block.text);
        return block.quiet ? `{\\small\\color{black!70}${words}\\par}` : words;
      }
      case 'formula':
        return `{\\centering\\tbfit{\\linewidth}{\\textheight}{$\\displaystyle ${block.tex}$}\\par}`;
      case 'link':
        return `\\href{${block.url.replace(/[#%&]/g, '\\$&')}}{${latexText(block.text)}}`;
      case 'figures':
        return `{\\centering\\lineskip=6pt\n${block.figures.map(figureLatex).join('\n')}\\par}`;
      case 'room':
        return `\\parbox[t][${block.height}em]{\\linewidth}{\\small\\color{black!70}${latexText(block.label ?? '')}\\strut}`;
    }
  }

  const words = blocks.map(blockLatex).join('\n\n');
  if (!beside) return words;
  const column = (share: string, content: string): string =>
    `\\begin{minipage}[t]{${share}\\linewidth}\\vspace{0pt}\\setlength{\\parskip}{4pt}\n${content}\n\\end{minipage}`;
  return `${column(room ? '.37' : '.43', `\\raggedright ${words}`)}\\hfill\n${column(room ? '.6' : '.54', `\\centering\\tbfit{\\linewidth}{${room ? '.75' : '.3'}\\textheight}{${drawn(beside)}}`)}`;
}

export function paperLatex({ title, parts }: Paper, palette: Palette): string {
  const written = parts.map((part) =>
    [
      `\\clearpage\\setcounter{page}{1}\\markright{${latexText(part.title)}}\n{\\Large\\bfseries ${latexText(part.title)}\\par}`,
      ...part.sections.map((section) => {
        const heading = section.heading
          ? `\\textbf{${latexText(section.heading)}}\\par\\nobreak\n`
          : '';
        return `\\begin{tbkeep}\n${heading}${sectionLatex(section, palette)}\n\\end{tbkeep}`;
      }),
    ].join('\n\n'),
  );
  return documentOf(title, ARTICLE, written.join('\n\n'));
}

export function paperBeamer({ title, parts }: Paper, palette: Palette): string {
  const frames = parts.flatMap((part) =>
    part.sections.map((section) =>
      [
        `\\begin{frame}\\frametitle{${latexText(section.heading ?? part.title)}}\\centering`,
        '\\tbfit{\\linewidth}{.82\\textheight}{\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{4pt}',
        sectionLatex(section, palette, '.58\\textheight'),
        '\\end{minipage}}\n\\end{frame}',
      ].join('\n'),
    ),
  );
  return documentOf(title, BEAMER, frames.join('\n\n'));
}
