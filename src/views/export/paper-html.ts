import katex from 'katex';
import type { Cell, Table } from '#exercises/exercise';
import type { Paint } from '../drawing/svg-attributes';
import { isBlank, type Block, type Paper, type Picture, type Section } from './paper';
import { escapeMarkup, svgOf } from './svg';

function tagged(name: string, content: string, attributes = ''): string {
  return `<${name}${attributes}>${content}</${name}>`;
}

function cellHtml(cell: Cell | string): string {
  const { text, boxed, shaded }: Cell = typeof cell === 'string' ? { text: cell } : cell;
  const content = boxed ? tagged('b', escapeMarkup(text)) : escapeMarkup(text);
  return tagged('td', content, shaded ? ' class="shaded"' : '');
}

function tableHtml(table: Table): string {
  const { caption, head, rows, widths } = table;
  const headings = head.map((heading, column) =>
    tagged('th', escapeMarkup(heading), widths ? ` style="width:${widths[column]}em"` : ''),
  );
  const kind = isBlank(table) ? 'blank' : head.length > 16 ? 'wide' : 'filled';
  const content = [
    caption ? tagged('caption', escapeMarkup(caption)) : '',
    tagged('tr', headings.join('')),
    ...rows.map((row) => tagged('tr', row.map(cellHtml).join(''))),
  ];
  return tagged('table', content.join(''), ` class="${kind}${table.rims ? ' rims' : ''}"`);
}

/** The body of a printable page. */
export function paperHtml({ parts }: Paper, paint: Paint): string {
  const pictureHtml = ({ drawing, name, caption, width }: Picture): string =>
    tagged(
      'figure',
      (caption ? tagged('figcaption', escapeMarkup(caption)) : '') + svgOf(drawing, name, paint),
      ` style="width:${width}em"`,
    );

  function blockHtml(block: Block): string {
    switch (block.type) {
      case 'text': {
        const lead = block.lead ? `${tagged('b', escapeMarkup(block.lead))} ` : '';
        return tagged('p', lead + escapeMarkup(block.text), block.quiet ? ' class="quiet"' : '');
      }
      case 'formula': {
        const typeset = katex.renderToString(`\\displaystyle ${block.tex}`, {
          throwOnError: false,
        });
        return tagged('div', typeset, ' class="formula"');
      }
      case 'link':
        return tagged(
          'p',
          tagged('a', escapeMarkup(block.text), ` href="${escapeMarkup(block.url)}"`),
        );
      case 'figures': {
        const shown = block.figures.map((own) =>
          own.type === 'table' ? tableHtml(own) : pictureHtml(own),
        );
        return tagged('div', shown.join(''), ' class="figures"');
      }
      case 'room':
        return tagged(
          'p',
          escapeMarkup(block.label ?? ''),
          ` class="quiet" style="height:${block.height}em"`,
        );
    }
  }

  function sectionHtml({ heading, blocks, beside }: Section): string {
    const words = blocks.map(blockHtml).join('');
    const content = beside
      ? tagged('div', tagged('div', words) + pictureHtml(beside), ' class="step"')
      : words;
    return tagged('section', (heading ? tagged('h2', escapeMarkup(heading)) : '') + content);
  }

  return parts
    .map(({ title, sections }) =>
      tagged(
        'article',
        [tagged('h1', escapeMarkup(title)), ...sections.map(sectionHtml)].join('\n'),
      ),
    )
    .join('\n');
}
