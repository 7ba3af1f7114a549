import { useMemo } from 'react';
import type { EdgeId } from '#problem/edges';
import { BRANCHED, NONE } from '#problem/node-log';
import type { SearchStep } from '#solver/search/search-steps';
import { useRun } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { Queries } from '#worker/protocol';

export interface Branching {
  readonly node: number;
  /** The edges that it could be branched on. */
  readonly alternatives: readonly EdgeId[];
}

/** How the node on show can be branched. Nothing unless the search is known to branch there. */
export function useBranching(): Branching | undefined {
  const node = useRun(({ snapshot, log, playback }) => {
    const shown = playback === 'racing' ? NONE : (snapshot?.node ?? NONE);
    return shown !== NONE && log.outcome(shown) === BRANCHED ? shown : undefined;
  });
  const question = useMemo(
    () =>
      node === undefined ? undefined : (queries: Queries) => queries.inspect({ node, at: 'end' }),
    [node],
  );
  const step = useAnswer(question)?.step as SearchStep | undefined;
  if (node === undefined || step?.kind !== 'node-branched') return undefined;
  return { node, alternatives: step.alternatives };
}
