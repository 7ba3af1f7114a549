import { lazy, Suspense, useState, type ReactNode } from 'react';
import { TOPIC_IDS, TOPICS, type TopicId } from '#exercises/description';
import { forgetPractice, MOST_KEPT, tallyOf, usePractice } from '#store/practice-progress';
import { Button } from '#views/controls/button';
import { addressOf, freshAddress } from './addresses';
import styles from './practice.module.css';
import { Slips, tallyText } from './record';

const SheetDialog = lazy(() => import('./sheet-dialog'));

/** `fault` is what was wrong with the address. */
export function Topics({ fault }: { fault?: string }): ReactNode {
  const hasProgress = usePractice(({ topics }) => Object.keys(topics).length > 0);
  const [making, setMaking] = useState(false);
  const [forgetting, setForgetting] = useState(false);
  return (
    <main className={styles.topics}>
      <title>Practice · Tourbound</title>
      {fault && (
        <p role="alert" className={styles.fault}>
          {fault}
        </p>
      )}
      <h1>Practice</h1>
      <p className={styles.summary}>
        Fresh problems without end, each small enough for pencil and paper. You make every move, and
        each is checked at once. This is for practice, not for marks: the solver is one click away,
        and your record stays in this browser.
      </p>
      {TOPIC_IDS.map((topic) => (
        <Topic key={topic} topic={topic} />
      ))}
      <section className={styles.teacher}>
        <h2>For the teacher</h2>
        <p>
          A question sheet and its answer key, in a variant for each student. For a problem of your
          own, open it in the workbench and choose Export.
        </p>
        <Button onClick={() => setMaking(true)}>Make question sheets</Button>
      </section>
      {hasProgress && (
        <p className={styles.forget}>
          First tries and slips are counted over a topic’s last {MOST_KEPT} problems.{' '}
          <Button
            small
            look="quiet"
            onClick={() => (forgetting && forgetPractice(), setForgetting(!forgetting))}
            onBlur={() => setForgetting(false)}
          >
            {forgetting ? 'Press again to forget it all' : 'Forget my record'}
          </Button>
        </p>
      )}
      <Suspense>{making && <SheetDialog onClose={() => setMaking(false)} />}</Suspense>
    </main>
  );
}

function Topic({ topic }: { topic: TopicId }): ReactNode {
  const { name, summary, lesson, branchingLesson, levels } = TOPICS[topic];
  const { done = 0, latest = [] } = usePractice(({ topics }) => topics[topic]) ?? {};
  const tally = tallyOf(latest);
  const unfinished = latest.findLast((work) => !work.done);
  return (
    <section className={styles.topic} aria-label={name}>
      <div>
        <h2>{name}</h2>
        <p>
          {summary}{' '}
          <a href={`?lesson=${lesson}`} aria-label={`Lesson: ${name}`}>
            Lesson
          </a>
          {branchingLesson && (
            <>
              {' · '}
              <a href={`?lesson=${branchingLesson}`}>Lesson on the branching</a>
            </>
          )}
        </p>
        {tally.asked > 0 && (
          <p className={styles.tally}>
            {done} done · {tallyText(tally)}
            {unfinished && (
              <>
                {' · '}
                <a href={addressOf({ topic, ...unfinished })}>
                  Go on with problem {unfinished.seed}
                </a>
              </>
            )}
          </p>
        )}
        <Slips heading="Slips that recur" works={latest} least={2} />
      </div>
      <div className={styles.levels}>
        {levels.map(({ cities, asks }, index) => (
          <a key={index} href={freshAddress({ topic, level: index + 1 })}>
            <strong>Level {index + 1}</strong>{' '}
            <span>
              {cities} cities, {asks}
            </span>
          </a>
        ))}
      </div>
    </section>
  );
}
