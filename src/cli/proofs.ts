/** `solve --proof` and `verify`. */
import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { ReadAs } from '#formats/reading';
import { verify } from '#library/index';
import { InputError } from '#problem/input-error';
import { printable } from './output';
import { bytesOf, readFile } from './read-file';

const DOES_NOT_HOLD = 1;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such folder.',
  ENOTDIR: 'There is no such folder.',
  EACCES: 'You may not write there.',
};

function unwritable(path: string, { code = '', message }: NodeJS.ErrnoException): never {
  throw new InputError(
    printable(`The proof cannot be written to ${path}. ${CAUSES[code] ?? message}`),
  );
}

/** Before the run, so that a long one is not wasted, and the problem not overwritten. */
export async function checkDestination(path: string, problemFile: string): Promise<void> {
  const refuse = (cause: string): never => unwritable(path, new Error(cause));
  if (path === '-' || path === '') refuse('Name a file: standard output has the result.');
  const [there, problem] = await Promise.all(
    [path, problemFile].map((file) => stat(file).catch(() => undefined)),
  );
  if (there?.isDirectory()) refuse('This is a folder, not a file.');
  if (there && there.ino === problem?.ino && there.dev === problem.dev)
    refuse('This is the problem’s own file.');
  await access(there ? path : dirname(path), constants.W_OK).catch((error) =>
    unwritable(path, error),
  );
}

export async function saveProof(path: string, proof: string): Promise<void> {
  await writeFile(path, proof).catch((error) => unwritable(path, error));
}

export async function verifyCommand(
  file: string,
  proofFile: string,
  { as, json }: { readonly as?: readonly ReadAs[]; readonly json?: boolean },
): Promise<void> {
  if (file === '-' && proofFile === '-')
    throw new InputError('Only one of the problem and the proof can come from standard input.');
  const problem = await readFile(file, as);
  const verdict = await bytesOf(proofFile)
    .then((proof) => verify(problem, proof))
    .catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      const name = proofFile === '-' ? 'standard input' : proofFile;
      throw new InputError(printable(`${name}: ${error.message}`));
    });
  const { holds, message } = verdict;
  if (!holds) process.exitCode = DOES_NOT_HOLD;
  if (json) return console.log(JSON.stringify(verdict));
  console.log(printable(`The proof ${holds ? 'holds' : 'does not hold'}. ${message}`));
  if (!holds) console.log('Either it was written for other costs, or it is wrong.');
}
