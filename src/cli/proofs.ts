/** `solve --proof` and `verify`. */
import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { check } from '#checker/check';
import type { Proof } from '#checker/proof';
import { readProof, writeProof } from '#formats/proof';
import { claimInWords } from '#formats/proof-claim';
import type { ReadAs } from '#formats/reading';
import { InputError } from '#problem/input-error';
import type { RunSpec } from '#solver/prepare';
import { solveWithProof } from '#solver/proof/prove';
import { complete, type Solved, type SolveOptions } from '#solver/solve';
import { printable, showProgress } from './output';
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
async function checkDestination(path: string, problemFile: string): Promise<void> {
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

/** Solves, and gives a function that writes the proof, so that the result can be shown first. */
export async function solveForProof(
  spec: RunSpec,
  options: SolveOptions,
  files: { readonly problem: string; readonly proof: string },
): Promise<{ result: Solved; save: () => Promise<void> }> {
  await checkDestination(files.proof, files.problem);
  const { result, proving } = await solveWithProof(spec, options);
  async function save(): Promise<void> {
    showProgress('Writing the proof');
    const proof = await complete(proving).finally(() => showProgress(''));
    await writeFile(files.proof, writeProof(proof)).catch((error) =>
      unwritable(files.proof, error),
    );
  }
  return { result, save };
}

async function proofIn(file: string): Promise<Proof> {
  try {
    return readProof(new TextDecoder().decode(await bytesOf(file)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(printable(`${file === '-' ? 'standard input' : file}: ${error.message}`));
  }
}

export async function verifyCommand(
  file: string,
  proofFile: string,
  { as, json }: { readonly as?: readonly ReadAs[]; readonly json?: boolean },
): Promise<void> {
  if (file === '-' && proofFile === '-')
    throw new InputError('Only one of the problem and the proof can come from standard input.');
  const { problem } = await readFile(file, as);
  const proof = await proofIn(proofFile);
  const verdict = check(problem, proof);
  if (!verdict.holds) process.exitCode = DOES_NOT_HOLD;
  const message = verdict.holds ? claimInWords(problem, proof, verdict.cost) : verdict.reason;
  if (!json) {
    console.log(printable(`The proof ${verdict.holds ? 'holds' : 'does not hold'}. ${message}`));
    if (!verdict.holds) console.log('Either it was written for other costs, or it is wrong.');
    return;
  }
  const { claim, given } = proof;
  const cost = verdict.holds ? verdict.cost : null;
  const bound = claim.kind === 'at-least' && verdict.holds ? claim.bound : cost;
  const unscaled = (value: number | null): number | null => value && value / problem.scale;
  const figures = { cost: unscaled(cost), lowerBound: unscaled(bound) };
  console.log(
    JSON.stringify({ holds: verdict.holds, claim: claim.kind, ...figures, given, message }),
  );
}
