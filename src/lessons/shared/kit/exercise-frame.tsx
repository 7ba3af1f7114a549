import { Check, CircleHelp, MousePointerClick, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import styles from './kit.module.css';
import type { Exercise } from './use-exercise';

interface ExerciseFrameProps {
  readonly id: string;
  readonly kind: 'task' | 'question';
  readonly exercise: Exercise;
  readonly children: ReactNode;
}

export function ExerciseFrame({
  id,
  kind,
  exercise: { done, verdict },
  children,
}: ExerciseFrameProps): ReactNode {
  const heading = useId();
  const Icon = done ? Check : kind === 'task' ? MousePointerClick : CircleHelp;
  return (
    <div
      className={styles.exercise}
      role="group"
      aria-labelledby={heading}
      data-exercise={id}
      data-kind={kind}
      data-done={done}
    >
      <div id={heading} className={styles.badge}>
        <Icon aria-hidden />
        {kind === 'task' ? 'Try it' : 'Question'}
        {done && ' · done'}
      </div>
      {children}
      <div
        aria-live="polite"
        className={styles.verdict}
        data-verdict={verdict?.right === undefined ? 'none' : verdict.right ? 'right' : 'wrong'}
      >
        {verdict?.right !== undefined &&
          (verdict.right ? <Check aria-label="Right." /> : <X aria-label="Not yet." />)}
        <div>{verdict?.why}</div>
      </div>
    </div>
  );
}
