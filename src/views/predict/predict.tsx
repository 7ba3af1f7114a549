import { Check, X } from 'lucide-react';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { useRun, useRunStore } from '#store/run-context';
import type { Position, Quiz, Snapshot } from '#worker/protocol';
import { depict } from '../presenting/depiction';
import type { Moment, Question } from '../presenting/presenter';
import { AnswerForm } from './answer-form';
import styles from './predict.module.css';
import { isRight, questionBefore, verdictOn } from './questions';
import { setAnswering } from '../by-hand/answering';
import type { TutorPresenter } from '../by-hand/presenter';
import type { Tutor } from '../by-hand/tutor';
import { loadPresenter } from '../presenting/load-presenter';
import { Puzzle } from './puzzle';

type Asked = { readonly at: string; readonly next: Position } & (
  | { readonly question: Question }
  | { readonly quiz: Quiz; readonly tutor: Tutor; readonly moment: Moment }
);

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

  const next = asked?.next;
  const settle = useCallback(
    (right: boolean, text: string): void => {
      if (!next) return;
      setVerdict({ at: keyOf(next), right, text });
      setScore((before) => ({ right: before.right + Number(right), asked: before.asked + 1 }));
      // The form is about to go, and would take the focus with it.
      box.current?.focus();
      void store.getState().seek(next);
    },
    [next, store],
  );

  const question = asked && 'question' in asked ? asked.question : undefined;
  const answer = useCallback(
    (given: number): void =>
      question && settle(isRight(problem, question, given), verdictOn(problem, question, given)),
    [question, problem, settle],
  );
  useEffect(() => {
    if (question?.kind === 'city')
      return setAnswering(store, { onPickCity: (city) => answer(city) });
    if (question?.kind === 'edge') return setAnswering(store, { onPickEdge: answer });
  }, [store, question, answer]);

  const shown = verdict?.at === here ? verdict : undefined;
  return (
    <div ref={box} className={styles.predict} role="group" aria-label="Prediction" tabIndex={-1}>
      <div aria-live="polite">
        {shown && (
          <p className={styles.verdict} data-right={shown.right}>
            {shown.right ? <Check aria-hidden /> : <X aria-hidden />}
            <span>{shown.text}</span>
            <small>
              {score.right} of {score.asked} right
            </small>
          </p>
        )}
        {question && <p className={styles.prompt}>{question.prompt}</p>}
      </div>
      {question && (
        <AnswerForm key={here} problem={problem} question={question} onAnswer={answer} />
      )}
      {asked && 'quiz' in asked && <Puzzle key={here} {...asked} onDone={settle} />}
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
    const momentOf = (own: Snapshot): Moment => ({
      ...own,
      state: own.state,
      problem: spec.problem,
      settings: info.settings,
    });
    const find = async (): Promise<Asked | undefined> => {
      const quiz = await query((run) => run.quiz(snapshot.position, detail));
      if (quiz) {
        const { tutor } = (await loadPresenter(quiz.sheet.family)) as unknown as TutorPresenter;
        return { at: here, next: quiz.next, quiz, tutor, moment: momentOf(snapshot) };
      }
      const [next] = (await query((run) => run.following(detail, 1, snapshot.position))) ?? [];
      const question = next && questionBefore(await depict(momentOf(next)), snapshot.step);
      return question && { at: here, question, next: next.position };
    };
    void find().then((found) => {
      if (!current || !found) return;
      setAsked(found);
      if (store.getState().playback === 'playing') store.getState().pause();
    });
    return () => {
      current = false;
      setAsked(undefined);
    };
  }, [store, here, detail, racing]);
  return asked?.at === here ? asked : undefined;
}
