import type { Palette } from '../controls/use-palette';
import type { Size } from '../controls/use-size';
import { baselineOf, boxPath, type Mark } from './marks';

export interface SvgElement {
  readonly tag: 'path' | 'text';
  /** Named as React names them. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly text?: string;
}

export function svgElement(mark: Mark, palette: Palette): SvgElement {
  const paint = { fill: mark.fill ? palette(mark.fill) : 'none', opacity: mark.opacity };
  if ('boxes' in mark)
    return { tag: 'path', attributes: { d: mark.boxes.map(boxPath).join(''), ...paint } };
  if ('text' in mark) {
    const attributes = {
      x: mark.x.toFixed(1),
      y: baselineOf(mark).toFixed(1),
      fontSize: mark.size,
      fontWeight: mark.bold ? 600 : undefined,
      textAnchor: mark.anchor,
      ...paint,
    };
    return { tag: 'text', attributes, text: mark.text };
  }
  const attributes = {
    d: mark.path,
    stroke: mark.stroke && palette(mark.stroke),
    strokeWidth: mark.width,
    strokeDasharray: mark.dash?.join(' '),
    strokeLinejoin: 'round',
    ...paint,
  };
  return { tag: 'path', attributes };
}

/** A file that needs no style sheet. */
export function svgDocument(
  title: string,
  marks: readonly Mark[],
  { width, height }: Size,
  palette: Palette,
): string {
  const paper = { boxes: [{ left: 0, top: 0, right: width, bottom: height }], fill: 'paper' };
  const elements = [paper, ...marks].map((mark) => {
    const { tag, attributes, text = '' } = svgElement(mark, palette);
    const written = Object.entries(attributes)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => ` ${hyphenated(name)}="${escaped(String(value))}"`);
    return `<${tag}${written.join('')}>${escaped(text)}</${tag}>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="'Source Sans 3', 'Source Sans Pro', Calibri, sans-serif">`,
    `<title>${escaped(title)}</title>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}

function hyphenated(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** XML has no way to write a control character. */
function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
