import { Check, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { offerOf, withReading } from '#formats/reading';
import { cancelReading, openFile, useOpening, type Opened } from '#store/problem/opening';
import { useRun } from '#store/run-context';
import { Button, IconButton } from '#views/controls/button';
import styles from './problem.module.css';

/** How the current problem was read, for as long as it is the current one. */
export default function ReadingLine(): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  const { busy, opened } = useOpening();
  const current = opened?.reading.problem === problem ? opened : undefined;
  return (
    <div className={busy || current ? styles.reading : 'visually-hidden'} aria-live="polite">
      {busy ? (
        <div className={styles.said}>
          <p>Reading {busy}…</p>
          <Button small onClick={cancelReading}>
            Cancel
          </Button>
        </div>
      ) : (
        current && <HowRead {...current} />
      )}
    </div>
  );
}

function HowRead({ file, as, reading }: Opened): ReactNode {
  return (
    <>
      <div className={styles.said}>
        <p>
          <Check aria-hidden />
          <span>
            Read as <strong>{reading.summary}</strong>.
          </span>
        </p>
        {reading.warnings.map((warning) => (
          <p key={warning} className={styles.warning}>
            <TriangleAlert role="img" aria-label="Warning" />
            <span>{warning}</span>
          </p>
        ))}
        {reading.alternatives.map((other) => (
          <Button small key={other} onClick={() => void openFile(file, withReading(as, other))}>
            {offerOf(other)}
          </Button>
        ))}
      </div>
      <IconButton
        small
        icon={X}
        label="Hide how the file was read"
        onClick={() => useOpening.setState({ opened: undefined })}
      />
    </>
  );
}
