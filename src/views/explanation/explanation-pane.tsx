import type { ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { Button } from '../controls/button';
import { Pane } from '../controls/pane';
import { useDepiction } from '../presenting/use-depiction';
import styles from './explanation.module.css';
import { PseudoCode } from './pseudo-code';
import { Statement } from './statement';
import { trailOf } from './trail';

/** `children` go between the sentence and the pseudo-code. */
export function ExplanationPane({ children }: { children?: ReactNode }): ReactNode {
  const depiction = useDepiction();
  const Aside = depiction?.presenter.Aside;
  const heading = (
    <h2 className={styles.trail}>{depiction ? trailOf(depiction) : 'Explanation'}</h2>
  );
  return (
    <Pane name="Explanation" heading={heading}>
      <div className={styles.body}>
        {depiction ? (
          <>
            <Statement explanation={depiction.explanation} />
            {children}
            {Aside && depiction.own && (
              <div className={styles.aside}>
                <Aside moment={depiction.own} />
              </div>
            )}
            <PseudoCode {...depiction.explanation} />
          </>
        ) : (
          <Waiting />
        )}
      </div>
    </Pane>
  );
}

function Waiting(): ReactNode {
  const failed = useRun((state) => state.playback === 'failed');
  const recover = useRun((state) => state.recover);
  if (!failed) return <p className={styles.waiting}>Finding a first tour and a first bound…</p>;
  return (
    <p>
      This run could not go on. <Button onClick={recover}>Try again</Button>
    </p>
  );
}
