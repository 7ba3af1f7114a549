import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useRunStore } from '#store/run-context';
import { Button } from '#views/controls/button';
import styles from './sharing.module.css';

const WorkedSolutionDialog = lazy(() => import('./worked-solution-dialog'));
const SheetDialog = lazy(() => import('../../practice/sheet-dialog'));

/** The exports that have a form of their own. */
export function TeacherExports(): ReactNode {
  const { spec, info } = useRunStore().getState();
  const [open, setOpen] = useState<'solution' | 'sheets'>();
  const close = (): void => setOpen(undefined);
  return (
    <div className={open && styles.inDialog}>
      <h2>For a class, also as LaTeX</h2>
      <div className={styles.row}>
        <Button small onClick={() => setOpen('solution')}>
          Some steps, or slides…
        </Button>
        <Button small onClick={() => setOpen('sheets')}>
          Question sheets…
        </Button>
      </div>
      <Suspense>
        {open === 'solution' && <WorkedSolutionDialog onClose={close} />}
        {open === 'sheets' && (
          <SheetDialog
            own={{ problem: spec.problem, settings: info?.settings ?? {} }}
            onClose={close}
          />
        )}
      </Suspense>
    </div>
  );
}
