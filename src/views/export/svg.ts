import { isDrawn, type Drawing } from '../drawing/drawing';
import {
  inkAttributes,
  pathData,
  textAttributes,
  type Attributes,
  type Paint,
} from '../drawing/svg-attributes';
import { withLegendBelow } from './legend-below';

export const FONT_FAMILY = "'Source Sans 3', 'Source Sans Pro', Helvetica, Arial, sans-serif";

/** Users' text stays text. Control characters, which XML cannot hold, become spaces. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        ` ${key === 'viewBox' ? key : key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}="${value}"`,
    );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** It refers to nothing outside itself. `css` is for embedded fonts. */
export function svgOf(drawing: Drawing, title: string, paint: Paint, css = ''): string {
  const { layers, ...size } = withLegendBelow(drawing);
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const groups = layers.filter(isDrawn).map(({ name, ink, shapes = [], texts = [] }) => {
    const path = shapes.length > 0 ? element('path', { d: shapes.map(pathData).join('') }) : '';
    const lettering = texts.map((text) =>
      element('text', textAttributes(text, paint), escapeMarkup(text.text)),
    );
    return element(
      'g',
      { class: escapeMarkup(name), ...inkAttributes(ink, paint) },
      path + lettering.join(''),
    );
  });
  const content = [
    element('title', {}, escapeMarkup(title)),
    ...(css ? [element('style', {}, css)] : []),
    element('rect', { width, height, fill: paint('paper') }),
    ...groups,
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    role: 'img',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fontFamily: FONT_FAMILY,
    strokeLinecap: 'round',
    strokeLinejoin: 'round',
  };
  return `${element('svg', root, `\n${content.join('\n')}\n`)}\n`;
}
