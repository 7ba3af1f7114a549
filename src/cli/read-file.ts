import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { readProblem } from '#formats/read-input';
import { MisreadError, READINGS, type ProblemReading, type ReadAs } from '#formats/reading';
import { InputError } from '#problem/input-error';
import { checkByteCount } from '#problem/limits';
import { printable } from './output';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** In pieces, since a pipe does not tell its size beforehand. */
async function bytesOf(file: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let length = 0;
  try {
    if (file !== '-') checkByteCount((await stat(file)).size);
    for await (const piece of file === '-' ? process.stdin : createReadStream(file)) {
      checkByteCount((length += piece.length));
      pieces.push(piece);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(CAUSES[code ?? ''] ?? message);
  }
  return Buffer.concat(pieces);
}

function offer(alternatives: readonly ReadAs[]): string {
  const others = alternatives.map((other) => `--as ${other} (${READINGS[other]})`);
  return ` It can also be read ${others.join(' or ')}.`;
}

/** Warnings and other readings go to standard error, so that they are seen beside `--json` too. */
export async function readFile(file: string, as?: readonly ReadAs[]): Promise<ProblemReading> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const reading = await readProblem(await bytesOf(file), basename(name), as);
    for (const warning of reading.warnings) console.error(`warning: ${printable(warning)}`);
    if (!as && reading.alternatives.length > 0)
      console.error(`note: Read as ${reading.summary}.${offer(reading.alternatives)}`);
    return reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const others = error instanceof MisreadError ? offer(error.alternatives) : '';
    throw new InputError(printable(`${name}: ${error.message}${others}`));
  }
}
