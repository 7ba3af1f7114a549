/** An HTML file that carries its styles and typefaces, and runs no script. */
import katexCss from 'katex/dist/katex.min.css?raw';
import mainBold from 'katex/dist/fonts/KaTeX_Main-Bold.woff2?url';
import main from 'katex/dist/fonts/KaTeX_Main-Regular.woff2?url';
import italic from 'katex/dist/fonts/KaTeX_Math-Italic.woff2?url';
import size1 from 'katex/dist/fonts/KaTeX_Size1-Regular.woff2?url';
import size2 from 'katex/dist/fonts/KaTeX_Size2-Regular.woff2?url';
import size3 from 'katex/dist/fonts/KaTeX_Size3-Regular.woff2?url';
import size4 from 'katex/dist/fonts/KaTeX_Size4-Regular.woff2?url';
import { fontCss, fontFace } from './fonts';
import { escapeMarkup } from './svg';
import ownCss from './paper.css?raw';

/** The smallest of them are already data, which the page's security policy will not fetch. */
function face(family: string, url: string, descriptors = ''): Promise<string> | string {
  return url.startsWith('data:')
    ? `@font-face{font-family:${family};${descriptors}src:url(${url})}`
    : fontFace(family, url, descriptors);
}

export async function printablePage(title: string, body: string): Promise<string> {
  const fonts = await Promise.all([
    fontCss(body),
    face('KaTeX_Main', main),
    face('KaTeX_Main', mainBold, 'font-weight:700;'),
    face('KaTeX_Math', italic, 'font-style:italic;'),
    ...[size1, size2, size3, size4].map((url, index) => face(`KaTeX_Size${index + 1}`, url)),
  ]);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>${fonts.join('')}${katexCss.replace(/@font-face\{[^}]*\}/g, '')}${ownCss}</style>
<main>
${body}
</main>
</html>
`;
}
