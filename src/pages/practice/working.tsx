import { ChevronLeft } from 'lucide-react';
import { lazy, Suspense, useCallback, useEffect, useState, type ReactNode } from 'react';
import { TOPICS, type ExerciseName } from '#exercises/description';
import type { Exercise } from '#exercises/exercise';
import { exercises } from '#store/exercises';
import { showError } from '#store/messages';
import { tallyOf, usePractice, workOn } from '#store/practice-progress';
import { useMediaQuery } from '#store/preferences';
import { RunContext, useRun } from '#store/run-context';
import { createRunStore } from '#store/run-store';
import { AttemptContext, type Attempt } from '#views/by-hand/attempts';
import { Button } from '#views/controls/button';
import { Announcer } from '#views/explanation/announcer';
import { counted } from '#views/notation';
import ByHandPanes from '../workbench/by-hand-panes';
import { freshAddress, PRACTICE } from './addresses';
import { edgesToFix, isReached } from './goal';
import { Outcome } from './outcome';
import styles from './practice.module.css';
import { tallyText } from './record';
import { recordAttempt, startSession } from './session';

const SheetDialog = lazy(() => import('./sheet-dialog'));

export default function Working({ name }: { name: ExerciseName }): ReactNode {
  const [exercise, setExercise] = useState<Exercise>();
  useEffect(() => {
    exercises()
      .exerciseOf(name)
      .then(
        (made) => setExercise((before) => before ?? made),
        (error: Error) =>
          showError(`The problem could not be made: ${error.message}.`, {
            label: 'Try again',
            run: () => location.reload(),
          }),
      );
  }, [name]);
  return (
    <main className={styles.working}>
      <title>{`${TOPICS[name.topic].name} · Practice · Tourbound`}</title>
      {exercise && <Session {...{ name, exercise }} />}
    </main>
  );
}

interface SessionProps {
  readonly name: ExerciseName;
  readonly exercise: Exercise;
}

function Session({ name, exercise }: SessionProps): ReactNode {
  const [run] = useState(() => createRunStore({ ...exercise.spec, choices: undefined }));
  useEffect(() => startSession(run, name, exercise), [run, name, exercise]);
  const onAttempt = useCallback((attempt: Attempt) => recordAttempt(name, attempt), [name]);
  return (
    <RunContext value={run}>
      <AttemptContext value={onAttempt}>
        <Task {...{ name, exercise }} />
        <Panes {...{ name, exercise }} />
      </AttemptContext>
      <Announcer />
    </RunContext>
  );
}

function Task({ name, exercise }: SessionProps): ReactNode {
  const work = usePractice(({ topics }) => workOn(topics, name));
  const toFix = useRun(({ snapshot }) => snapshot && edgesToFix(exercise.goal, snapshot));
  const [printing, setPrinting] = useState(false);
  const tally = tallyOf(work ? [work] : []);
  return (
    <div className={styles.task}>
      <div className={styles.taskHead}>
        <a href={PRACTICE} aria-label="All topics" title="All topics">
          <ChevronLeft aria-hidden />
        </a>
        <h1>
          {TOPICS[name.topic].name}{' '}
          <small>
            level {name.level}, problem {name.seed}
          </small>
        </h1>
        <span className={styles.tally}>{tally.asked > 0 && tallyText(tally)}</span>
        <Button small look="quiet" onClick={() => setPrinting(true)}>
          On paper
        </Button>
        <Button small onClick={() => location.assign(freshAddress(name))}>
          New problem
        </Button>
      </div>
      <p>
        {exercise.given} <strong>{exercise.task}</strong>{' '}
        {toFix ? `${counted(toFix, 'edge')} still to find.` : ''}
      </p>
      <Suspense>
        {printing && <SheetDialog name={name} onClose={() => setPrinting(false)} />}
      </Suspense>
    </div>
  );
}

function Panes({ name, exercise }: SessionProps): ReactNode {
  const narrow = useMediaQuery('(max-width: 820px), (max-height: 480px)');
  const reached = useRun(
    ({ snapshot }) => snapshot !== undefined && isReached(exercise.goal, snapshot),
  );
  const [worksOn, setWorksOn] = useState(false);
  const failure = useRun((state) => state.failure);
  useEffect(() => {
    if (failure) showError(failure, { label: 'Reload', run: () => location.reload() });
  }, [failure]);
  const outcome = <Outcome name={name} onWorkOn={() => setWorksOn(true)} />;
  return <ByHandPanes narrow={narrow} instead={reached && !worksOn ? outcome : undefined} />;
}
