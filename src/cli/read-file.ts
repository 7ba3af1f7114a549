import type { Excerpt } from '#formats/excerpt';
import { faultOf, READINGS, type ReadAs } from '#formats/reading';
import type { Problem } from '#library/api';
import { readProblem } from '#library/index';
import { InputError } from '#problem/input-error';
import { checkByteCount } from '#problem/limits';
import { printable } from './output';

// An import would also load all that the module loads on demand.
const fs = process.getBuiltinModule('node:fs');

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** A pipe is read in pieces, since it does not tell its size beforehand. */
export async function bytesOf(file: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let length = 0;
  try {
    const stats = file === '-' ? undefined : fs.statSync(file);
    checkByteCount(stats?.size ?? 0);
    if (stats?.isFile()) return fs.readFileSync(file);
    for await (const piece of file === '-' ? process.stdin : fs.createReadStream(file)) {
      checkByteCount((length += piece.length));
      pieces.push(piece);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(CAUSES[code ?? ''] ?? message);
  }
  return Buffer.concat(pieces);
}

function offer(alternatives: readonly string[]): string {
  const meanings: Readonly<Record<string, string | undefined>> = READINGS;
  const others = alternatives.map((other) => {
    if (meanings[other]) return `--as ${other} (${meanings[other]})`;
    // A name comes from the file, and this may be copied into a shell.
    return `--as ${/^[\w=.-]+$/.test(other) ? other : `'${other.replaceAll("'", `'\\''`)}'`}`;
  });
  return others.length > 0 ? ` It can also be read ${others.join(' or ')}.` : '';
}

function underlined(excerpt: Excerpt): string[] {
  const width = String(excerpt.at(-1)?.number).length + 2;
  return excerpt.flatMap(({ number, text, mark }) => [
    `${String(number || '').padStart(width)} | ${text}`,
    ...(mark
      ? [`${' '.repeat(width)} | ${'^'.repeat(Math.max(1, mark[1] - mark[0])).padStart(mark[1])}`]
      : []),
  ]);
}

/** Warnings and other readings go to standard error, so that they are seen beside `--json` too. */
export async function readFile(file: string, as?: readonly ReadAs[]): Promise<Problem> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const reading = await readProblem(await bytesOf(file), { name, as });
    for (const warning of reading.warnings) console.error(`warning: ${printable(warning)}`);
    if (!as && reading.alternatives.length > 0)
      console.error(printable(`note: Read as ${reading.summary}.${offer(reading.alternatives)}`));
    return reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { alternatives = [], excerpt = [] } = faultOf(error);
    const lines = [`${name}: ${error.message}${offer(alternatives)}`, ...underlined(excerpt)];
    throw new InputError(lines.map(printable).join('\n'));
  }
}
