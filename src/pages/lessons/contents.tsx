import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProgress } from '#store/lesson-progress';
import course from '#lessons/course.json';
import styles from './lessons.module.css';

const PARTS = [...new Set(course.map(({ part }) => part))];

/** `unknown` is a lesson that was asked for and does not exist. */
export function Contents({ unknown }: { unknown?: string }): ReactNode {
  const progress = useProgress((state) => state.lessons);
  return (
    <main className={styles.article}>
      <title>Lessons · Tourbound</title>
      {unknown !== undefined && (
        <p role="alert" className={styles.unknown}>
          There is no lesson “{unknown}”. These are the ones there are.
        </p>
      )}
      <h1>How to prove a tour optimal</h1>
      <p className={styles.summary}>
        A course in {course.length} lessons of 15 to 30 minutes, each ending with a problem to work
        by hand. You need to know what a graph is, and to have seen a linear programme. Every figure
        is live, and this browser remembers how far you are.
      </p>
      {PARTS.map((part) => (
        <section key={part} className={styles.coursePart}>
          <h2>{part}</h2>
          <ol>
            {course.map(({ id, title, summary, part: own }, index) => {
              const { done = [], of = 0 } = progress[id] ?? {};
              const finished = of > 0 && done.length >= of;
              return (
                own === part && (
                  <li key={id} value={index + 1}>
                    <a href={`?lesson=${id}`}>
                      <span className={styles.number} data-finished={finished || undefined}>
                        {finished ? <Check aria-hidden /> : index + 1}
                      </span>
                      <span>
                        <strong>{title}</strong> {summary}
                      </span>
                      <small>
                        {finished
                          ? 'done'
                          : done.length > 0 && `${done.length} of ${of || 'its exercises'}`}
                      </small>
                    </a>
                  </li>
                )
              );
            })}
          </ol>
        </section>
      ))}
      <p>
        The <a href="?page=lessons&formulas">formula sheet</a> has every method as a recipe, to
        print. The <a href="?page=glossary">glossary</a> has every term, and the papers’ notation
        beside ours.
      </p>
    </main>
  );
}
