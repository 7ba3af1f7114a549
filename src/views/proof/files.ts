/** The two files of a finished run. Each gives nothing if the run changes meanwhile. */
import { InputError } from '#problem/input-error';
import { whyNoProof } from '#solver/proof/description';
import type { RunActions, RunState } from '#store/run-store';
import { askProof } from './questions';

type Run = RunState & RunActions;

export const ENDINGS = { argument: '-argument.html', proof: '.proof.json' };

/** Of a large tree, about as many closest calls as fit on a page. */
const CASES_ON_PAPER = 20;

export async function argumentFile({
  spec,
  info,
  progress,
  query,
}: Run): Promise<string | undefined> {
  const argument = await query(askProof('argument', CASES_ON_PAPER));
  if (!argument || !info || !progress?.summary) return undefined;
  const { argumentPage } = await import('./argument-page');
  return argumentPage({ ...spec, directed: info.directed, summary: progress.summary, argument });
}

export async function proofFile({ query }: Run): Promise<string | undefined> {
  const answer = await query(askProof('file'));
  if (typeof answer === 'object') throw new InputError(answer.refusal);
  return answer;
}

/** For the export panel, where a format that cannot be made yet has no `make`. */
export function proofFormats(
  run: Run,
): { name: string; ending: string; make?: () => Promise<string | undefined> }[] {
  const ended = run.progress?.summary;
  const checkable = whyNoProof(run.spec) ? undefined : ended;
  return [
    { name: 'Argument', ending: ENDINGS.argument, make: ended && (() => argumentFile(run)) },
    { name: 'For a checker', ending: ENDINGS.proof, make: checkable && (() => proofFile(run)) },
  ];
}
