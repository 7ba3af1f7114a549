import katex from 'katex';

/** Safe as HTML: KaTeX escapes its input, and is not told to trust any command. */
export function typeset(tex: string): string {
  return katex.renderToString(`\\displaystyle ${tex}`, { throwOnError: false });
}
