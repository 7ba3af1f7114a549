import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { EdgeStory } from '#worker/proof/protocol';
import type { Queries, Snapshot } from '#worker/protocol';
import { edgeName } from '../notation';
import { depict } from '../presenting/depiction';
import styles from './proof.module.css';
import { useOpenStep } from './questions';

/** The step that fixed an edge: what it says, where that gives the reason, and the way there. */
export function StoryStep({ story }: { story: EdgeStory }): ReactNode {
  const { at, cause, edge, directed } = story;
  const problem = useRun((state) => state.spec.problem);
  const settings = useRun((state) => state.info?.settings);
  const openStep = useOpenStep();
  const snapshot = useAnswer(
    useMemo(
      () =>
        at && cause === 'filter' ? (queries: Queries) => queries.inspect(at.position) : undefined,
      [at, cause],
    ),
  );
  const [said, setSaid] = useState<{ snapshot: Snapshot; sentence: string }>();
  useEffect(() => {
    if (!snapshot || !settings) return;
    depict({ ...snapshot, state: snapshot.state, problem, settings }).then(
      ({ explanation }) => setSaid({ snapshot, sentence: explanation.sentence }),
      // The link still leads to the step, which reports wording that cannot be loaded.
      () => {},
    );
  }, [snapshot, problem, settings]);
  const name = edgeName(problem, edge, directed);
  const isNamed = said?.sentence.split(/[ ,.:]+/).includes(name);
  const lead = isNamed ? 'That step says:' : `${name} is one of those that this step fixes:`;
  return (
    at && (
      <p className={styles.step}>
        {said && said.snapshot === snapshot && `${lead} “${said.sentence}” `}
        <button
          type="button"
          className={styles.link}
          onClick={() => openStep(at.position, at.node)}
        >
          Show that step
        </button>
      </p>
    )
  );
}
