/** The end of a run: the argument, and what can be asked of it. */
import { useEffect, useState, type ReactNode } from 'react';
import { useRun } from '#store/run-context';
import type { Argument } from '#worker/proof/protocol';
import { Button } from '../controls/button';
import { counted } from '../notation';
import { argumentLines, argumentTitle, casesLeftOut, type Line } from './argument-wording';
import { ask } from './asking';
import { CheckRow, FilesRow } from './checking';
import { Lines } from './lines';
import styles from './proof.module.css';
import { askProof, useOpenStep, useProofAnswer } from './questions';

const FIRST_CASES = 5;

export default function ArgumentSection(): ReactNode {
  const { problem, choices } = useRun((state) => state.spec);
  const summary = useRun((state) => state.progress?.summary);
  const directed = useRun((state) => state.info?.directed ?? false);
  const query = useRun((state) => state.query);
  const openStep = useOpenStep();
  const [mostCases, setMostCases] = useState(FIRST_CASES);
  const latest = useProofAnswer('argument', [mostCases]);
  // The cases on show stay there while more are fetched.
  const [shown, setShown] = useState<Argument>();
  useEffect(() => latest && setShown(latest), [latest]);
  const argument = latest ?? shown;
  if (!summary) return null;

  async function open(opens: NonNullable<Line['opens']>): Promise<void> {
    if (opens !== 'tour') return openStep({ node: opens, at: 'end' }, opens);
    openStep((await query(askProof('finding'))) ?? { visit: 0, at: 'end' });
  }

  const told = argument && { problem, choices, directed, summary, argument };
  const lines = told ? argumentLines(told) : [];
  const leftOut = argument ? casesLeftOut(argument) : 0;
  return (
    <section className={styles.argument} aria-label="The argument">
      <CheckRow>
        {problem.size > 2 && (
          <>
            <Button small aria-haspopup="dialog" onClick={() => ask(problem, { topic: 'edge' })}>
              Why not this edge?
            </Button>
            <Button small aria-haspopup="dialog" onClick={() => ask(problem, { topic: 'tour' })}>
              Why not my tour?
            </Button>
          </>
        )}
      </CheckRow>
      <h3>{argumentTitle(summary)}</h3>
      {!told && <p className={styles.quiet}>Gathering the cases…</p>}
      <Lines lines={lines.slice(0, -1)} onOpen={(opens) => void open(opens)} />
      {leftOut > 0 && (
        <p className={styles.more}>
          <button
            type="button"
            className={styles.link}
            onClick={() => latest && setMostCases(4 * mostCases)}
          >
            {latest ? `Show more of the other ${counted(leftOut, 'case')}` : 'Gathering the cases…'}
          </button>
        </p>
      )}
      <Lines lines={lines.slice(-1)} onOpen={(opens) => void open(opens)} />
      <FilesRow />
    </section>
  );
}
