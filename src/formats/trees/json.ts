/** JSON, JSON lines, and Python's dictionaries, as a tree of values. */
import { InputError } from '#problem/input-error';
import { errorAt } from '../phrases';

/** Strings, comments, and what Python or a person writes that JSON does not allow. */
const LOOSE =
  /"(?:[^"\\\n]|\\.)*"|float\(['"]inf['"]\)|'([^'\n]*)'|(?:\/\/|#)[^\n]*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[\]})])|[()]|-?\d[\d.]*(?:e[+-]?\d+)?(\s*:)?|[a-z_][\w.]*/gi;

export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 5000).replace(/^(#|\/\/).*$/gm, '');
  return /^\s*(\w+\s*=\s*)?[[{]/.test(start) && /\{\s*("[^"\n]*"|'[^'\n]*'|\w+)\s*:/.test(start);
}

function strict(text: string): string {
  return text
    .replace(/^([ \t]*)\w+\s*=/m, '$1')
    .replace(/\b(?:np|numpy)\.(?:float|int)\d+\(([^()\n]*)\)/g, '$1')
    .replace(LOOSE, (token, inner?: string, colon?: string) => {
      if (token[0] === '"') return token;
      if (inner !== undefined) return JSON.stringify(inner);
      if (colon) return `"${token.slice(0, -colon.length)}"${colon}`;
      if (/^[\d-]/.test(token)) return token;
      if (token === '(' || token === ')') return token === '(' ? '[' : ']';
      if (/^[,#/]/.test(token)) return token.replace(/[^\n]/g, '');
      if (/^(true|false|null)$/i.test(token)) return token.toLowerCase();
      return /^(float\(|(np|math)\.inf)/.test(token) ? '"inf"' : `"${token}"`;
    });
}

export function parseJson(text: string): unknown {
  const attempts = [
    () => text,
    () =>
      `[${strict(text)
        .trim()
        .replace(/\}[ \t]*\n(?=\s*\{)/g, '},\n')}]`,
    () => strict(text),
  ];
  let message = '';
  for (const attempt of attempts) {
    try {
      return JSON.parse(attempt());
    } catch (error) {
      message = (error as Error).message;
    }
  }
  // Engines word this differently, and some give no place.
  const position = /position (\d+)/.exec(message)?.[1];
  const before = strict(text).slice(0, position ? Number(position) : undefined);
  const line =
    position || /end of/i.test(message)
      ? before.split('\n').length
      : Number(/line (\d+)/.exec(message)?.[1]);
  const cause = `the JSON is not valid (${message
    .replace(/ (in JSON )?at (position|line).*|\s+/gs, ' ')
    .trim()
    .slice(0, 100)}).`;
  throw line ? errorAt(line, cause) : new InputError(`T${cause.slice(1)}`);
}
