import { useMemo } from 'react';
import { inspectorOf } from '#store/inspector';
import { useRunStore } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { ProofQuestions } from '#worker/proof/protocol';
import type { Queries, Target } from '#worker/protocol';
import { useAsking } from './asking';

type Name = keyof ProofQuestions;
type Answer<Asked extends Name> = ReturnType<ProofQuestions[Asked]>;

export function askProof<Asked extends Name>(
  name: Asked,
  ...given: Parameters<ProofQuestions[Asked]>
): (queries: Queries) => Promise<Answer<Asked>> {
  return (queries) => queries.proof(name, given) as Promise<Answer<Asked>>;
}

/** `given` is plain JSON. Without it, nothing is asked. */
export function useProofAnswer<Asked extends Name>(
  name: Asked,
  given: Parameters<ProofQuestions[Asked]> | undefined,
): Answer<Asked> | undefined {
  const key = JSON.stringify(given);
  return useAnswer(
    useMemo(() => (key ? askProof(name, ...JSON.parse(key)) : undefined), [name, key]),
  );
}

/** Closes any dialog and shows a step, with the whole tree still in sight. */
export function useOpenStep(): (target: Target, node?: number) => void {
  const run = useRunStore();
  return (target, node) => {
    const { log, snapshot } = run.getState();
    useAsking.setState({
      topic: undefined,
      ...(snapshot?.step.kind === 'finished' && { left: log }),
    });
    void inspectorOf(run).getState().goTo(target, node);
  };
}
