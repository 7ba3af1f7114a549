import { use, type ReactNode } from 'react';
import { useProgress } from '#store/lesson-progress';
import styles from './kit.module.css';
import { LessonContext } from './use-exercise';

/** An argument that a first reading can skip. */
export function Proof({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className={styles.proof}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

/** What would give away the answer to an exercise stays folded until that is done. */
export function After({
  exercise,
  children,
}: {
  exercise: string;
  children: ReactNode;
}): ReactNode {
  const { id } = use(LessonContext);
  const done = useProgress((state) => state.lessons[id]?.done.includes(exercise) ?? false);
  return (
    <details className={styles.after} open={done} data-after={exercise}>
      <summary hidden={done}>
        This part gives an answer away, so it waits for yours. Press to see it anyway.
      </summary>
      {children}
    </details>
  );
}
