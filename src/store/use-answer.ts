import { useEffect, useState } from 'react';
import type { NodeLog } from '#problem/node-log';
import type { Queries } from '#worker/protocol';
import { useRun } from './run-context';

export type Question<Answer> = (queries: Queries) => Promise<Answer>;

/**
 * The worker's answer about the run in context. It is asked again whenever `question` is another
 * function, and there is nothing meanwhile: never the answer to an old question, or for an old run.
 */
export function useAnswer<Answer>(question: Question<Answer> | undefined): Answer | undefined {
  const query = useRun((state) => state.query);
  const log = useRun((state) => state.log);
  const [known, setKnown] = useState<{ question: unknown; log: NodeLog; answer?: Answer }>();
  useEffect(() => {
    if (!question) return;
    let isWanted = true;
    void query(question).then((answer) => isWanted && setKnown({ question, log, answer }));
    return () => void (isWanted = false);
  }, [question, query, log]);
  return known && known.question === question && known.log === log ? known.answer : undefined;
}
