import type { Palette } from '../controls/use-palette';
import {
  isDrawn,
  type Colour,
  type Drawing,
  type Ink,
  type Point,
  type Shape,
  type Text,
} from '../drawing/drawing';
import { channelsOf } from '../drawing/svg-attributes';
import { between } from '../graph/plane';
import { latexComment, latexText, PAGE } from './latex-text';
import { withLegendBelow } from './legend-below';

/** Points to a pixel: the most, and the least at which lettering can still be read on paper. */
const UNIT = { most: 0.75, legible: 0.35 };
/** TeX holds a whole path in its small memory. */
const SHAPES_A_PATH = 12;

/** A `tikzpicture` to `\input`, which needs no TikZ library. */
export function tikzOf(drawing: Drawing, title: string, palette: Palette): string {
  const { width, height, layers } = withLegendBelow(drawing);
  const unit = Math.min(UNIT.most, PAGE.width / width, PAGE.height / height);
  const length = (pixels: number): number => Number((pixels * unit).toFixed(2));
  // Far enough out to be clipped, and near enough for TeX's arithmetic.
  const bounded = (pixels: number): number => Math.max(-16_000, Math.min(16_000, length(pixels)));
  const point = ([x, y]: Point): string => `(${bounded(x)},${bounded(height - y)})`;
  const used = new Set(['paper']);
  const colour = (given: Colour): string => {
    const [name, share] = typeof given === 'string' ? [given, 1] : given;
    used.add(name);
    return share === 1 ? `tb-${name}` : `tb-${name}!${Math.round(100 * share)}!tb-paper`;
  };

  const pathOf = (shape: Shape): string => {
    switch (shape.kind) {
      case 'line':
        return [...shape.points.map(point), ...(shape.closed ? ['cycle'] : [])].join(' -- ');
      case 'curve': {
        const [first, second] = [shape.from, shape.to].map((end) =>
          point(between(end, shape.via, 2 / 3)),
        );
        return `${point(shape.from)} .. controls ${first} and ${second} .. ${point(shape.to)}`;
      }
      case 'circle':
        return `${point(shape.at)} circle[radius=${length(shape.radius)}pt]`;
      case 'box':
        return `${point(shape.at)} rectangle ${point([shape.at[0] + shape.width, shape.at[1] + shape.height])}`;
    }
  };
  const optionsOf = ({ stroke, width: thickness = 1, dash, fill, opacity }: Ink): string =>
    listed(
      stroke && `draw=${colour(stroke)}, line width=${length(thickness)}pt`,
      dash &&
        `dash pattern=${dash.map((part, index) => `${index % 2 ? 'off' : 'on'} ${length(part)}pt`).join(' ')}`,
      fill && `fill=${colour(fill)}`,
      opacity !== undefined && `opacity=${opacity}`,
    );
  const nodeOf = (
    { text, at, size, anchor, bold, halo, turned }: Text,
    { fill = 'ink' }: Ink,
  ): string => {
    const options = listed(
      `text=${colour(fill)}, scale=${((size * unit) / 10.5).toFixed(3)}`,
      anchor && `anchor=${anchor === 'start' ? 'west' : 'east'}`,
      halo && 'fill=tb-paper, fill opacity=0.8, text opacity=1',
      turned && 'rotate=90',
    );
    return `  \\node[${options}] at ${point(at)} {${bold ? '\\bfseries ' : ''}${latexText(text)}};`;
  };

  const body = layers
    .filter(isDrawn)
    .flatMap(({ name, ink, shapes = [], texts = [] }, index, drawn) => {
      const paths: string[] = [];
      for (let first = 0; first < shapes.length; first += SHAPES_A_PATH)
        paths.push(
          `  \\path[${optionsOf(ink)}]\n    ${shapes
            .slice(first, first + SHAPES_A_PATH)
            .map(pathOf)
            .join('\n    ')};`,
        );
      const comment = name === drawn[index - 1]?.name ? [] : [`  ${latexComment(name)}`];
      return [...comment, ...paths, ...texts.map((text) => nodeOf(text, ink))];
    });
  const corners = `(0,0) rectangle ${point([width, 0])}`;
  return [
    latexComment(title),
    '% Needs \\usepackage{tikz}.',
    ...(unit < UNIT.legible
      ? [
          `% Reduced to fit the page. To read it on paper, enlarge it with \\scalebox{${(UNIT.legible / unit).toFixed(1)}}.`,
        ]
      : []),
    '\\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, line join=round,',
    '    every node/.style={inner sep=0pt, text height=6.6pt, text depth=0pt, font=\\sffamily\\fontsize{10}{10}\\selectfont}]',
    ...[...used].map(
      (name) => `  \\definecolor{tb-${name}}{RGB}{${channelsOf(palette(name)).join(',')}}`,
    ),
    `  \\clip ${corners};`,
    `  \\fill[tb-paper] ${corners};`,
    ...body,
    '\\end{tikzpicture}\n',
  ].join('\n');
}

function listed(...options: (string | false | undefined)[]): string {
  return options.filter(Boolean).join(', ');
}
