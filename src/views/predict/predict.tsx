import { Check, X } from 'lucide-react';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { usePrediction } from '#store/prediction';
import { useRun, useRunStore } from '#store/run-context';
import type { Position, Snapshot } from '#worker/protocol';
import { depict } from '../presenting/depiction';
import type { Question } from '../presenting/presenter';
import { AnswerForm } from './answer-form';
import styles from './predict.module.css';
import { isRight, questionBefore, verdictOn } from './questions';

interface Asked {
  readonly at: string;
  readonly question: Question;
  readonly next: Position;
}

const keyOf = (position?: Position): string =>
  [position?.visit, position?.step, position?.fine].join();

/** Looks one step ahead and, where that step is a key one, asks before showing it. */
export default function Predict(): ReactNode {
  const store = useRunStore();
  const { problem } = useRun((state) => state.spec);
  const here = keyOf(useRun((state) => state.snapshot?.position));
  const asked = useQuestion(here);
  const [verdict, setVerdict] = useState<{ at: string; right: boolean; text: string }>();
  const [score, setScore] = useState({ right: 0, asked: 0 });
  const box = useRef<HTMLDivElement>(null);

  const answer = useCallback(
    (given: number): void => {
      if (!asked) return;
      const right = isRight(problem, asked.question, given);
      setVerdict({ at: keyOf(asked.next), right, text: verdictOn(problem, asked.question, given) });
      setScore((before) => ({ right: before.right + Number(right), asked: before.asked + 1 }));
      // The form is about to go, and would take the focus with it.
      box.current?.focus();
      void store.getState().seek(asked.next);
    },
    [asked, problem, store],
  );

  const kind = asked?.question.kind;
  useEffect(() => {
    usePrediction.setState({
      onPickCity: kind === 'city' ? answer : undefined,
      onPickEdge: kind === 'edge' ? answer : undefined,
    });
    return () => usePrediction.setState({ onPickCity: undefined, onPickEdge: undefined });
  }, [kind, answer]);

  const shown = verdict?.at === here ? verdict : undefined;
  return (
    <div ref={box} className={styles.predict} role="group" aria-label="Prediction" tabIndex={-1}>
      <div aria-live="polite">
        {shown && (
          <p className={styles.verdict} data-right={shown.right}>
            {shown.right ? <Check aria-hidden /> : <X aria-hidden />}
            <span>{shown.text}</span>
            <small>
              {score.right} of {score.asked}
            </small>
          </p>
        )}
        {asked && <p className={styles.prompt}>{asked.question.prompt}</p>}
      </div>
      {asked && (
        <AnswerForm key={here} problem={problem} question={asked.question} onAnswer={answer} />
      )}
      {!asked && !shown && (
        <p className={styles.idle}>Step on, or play: a question comes before each key step.</p>
      )}
    </div>
  );
}

function useQuestion(here: string): Asked | undefined {
  const store = useRunStore();
  const detail = useRun((state) => state.detail);
  const racing = useRun((state) => state.playback === 'racing');
  const [asked, setAsked] = useState<Asked>();
  useEffect(() => {
    const { snapshot, spec, info, query } = store.getState();
    if (!snapshot || !info || racing) return;
    let current = true;
    const ask = async (next?: Snapshot): Promise<void> => {
      if (!next) return;
      const question = questionBefore(
        await depict({
          ...next,
          state: next.state,
          problem: spec.problem,
          settings: info.settings,
        }),
      );
      if (!current || !question) return;
      setAsked({ at: here, question, next: next.position });
      if (store.getState().playback === 'playing') store.getState().pause();
    };
    void query((run) => run.following(detail, 1, snapshot.position)).then((following) =>
      ask(following?.[0]),
    );
    return () => {
      current = false;
      setAsked(undefined);
    };
  }, [store, here, detail, racing]);
  return asked?.at === here ? asked : undefined;
}
