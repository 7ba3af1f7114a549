import '@fontsource-variable/source-sans-3/wght-italic.css';
import type { MDXContent } from 'mdx/types';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { calculate } from '#lessons/shared/calculations';
import { forgetLesson, useProgress } from '#store/lesson-progress';
import { Button } from '#views/controls/button';
import course from '#lessons/course.json';
import * as kit from '#lessons/shared/kit/index';
import { LessonContext } from '#lessons/shared/kit/use-exercise';
import styles from './lessons.module.css';
import { loadProse } from '#lessons/shared/prose';

type Loaded = { Prose: MDXContent; facts: object } | { fault: string };

export function Lesson({ index }: { index: number }): ReactNode {
  const { id, title, summary } = course[index];
  const [loaded, setLoaded] = useState<Loaded>();
  const [attempt, setAttempt] = useState(0);
  const lesson = useMemo(() => ({ id, exercises: new Set<string>() }), [id]);
  const progress = useProgress((state) => state.lessons[id]);
  useEffect(() => {
    Promise.all([loadProse(id), calculate(id, 'facts')]).then(
      ([Prose, facts]) => setLoaded({ Prose, facts: strict(facts as object) }),
      (error: Error) => setLoaded({ fault: error.message }),
    );
  }, [id]);
  // The exercises have signed in by now, since their effects run first.
  const [count, setCount] = useState(0);
  useEffect(() => setCount(lesson.exercises.size), [lesson, loaded]);
  const startAgain = (): void => {
    forgetLesson(id);
    setAttempt(attempt + 1);
    scrollTo(0, 0);
  };
  const [previous, next] = [course[index - 1], course[index + 1]];
  return (
    <main className={styles.article}>
      <title>{`${title} · Tourbound`}</title>
      <p className={styles.kicker}>
        <a href="?page=lessons">Lessons</a> › {index + 1} of {course.length}
      </p>
      <h1>{title}</h1>
      <p className={styles.summary}>{summary}</p>
      {!loaded && <p className={styles.kicker}>The solver is working out this lesson’s figures…</p>}
      {loaded && 'fault' in loaded && (
        <p role="alert">This lesson could not be loaded. {loaded.fault}</p>
      )}
      {loaded && 'Prose' in loaded && (
        <LessonContext value={lesson}>
          <loaded.Prose key={attempt} facts={loaded.facts} components={{ ...kit }} />
          {progress?.done.length > 0 && (
            <p className={styles.tally}>
              You have done {progress.done.length} of this lesson’s {count} exercises.
              <Button small onClick={startAgain}>
                Start it again
              </Button>
            </p>
          )}
          <nav aria-label="Course" className={styles.onward}>
            {previous && <a href={`?lesson=${previous.id}`}>← {previous.title}</a>}
            <a href={next ? `?lesson=${next.id}` : '?page=lab'} className={styles.next}>
              {next ? `Next: ${next.title}` : 'On to the lab'} →
            </a>
          </nav>
        </LessonContext>
      )}
    </main>
  );
}

/** A misspelt fact must be an error, and not a silent hole in a sentence. */
function strict(facts: object): object {
  return new Proxy(facts, {
    get(target, name) {
      const isProbe =
        typeof name !== 'string' || !/^[a-z]/.test(name) || name === 'then' || name === 'toJSON';
      if (!isProbe && !(name in target))
        throw new Error(`This lesson has no fact named "${name}".`);
      return Reflect.get(target, name);
    },
  });
}
