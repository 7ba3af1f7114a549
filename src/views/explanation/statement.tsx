import type { ReactNode } from 'react';
import { WithTerms } from '../glossary/with-terms';
import type { Explanation } from '../presenting/presenter';
import styles from './explanation.module.css';
import { Formula } from './formula';

/** A step's sentence, and its formula. */
export function Statement({
  explanation: { sentence, formula },
}: {
  explanation: Explanation;
}): ReactNode {
  return (
    <div className={styles.statement}>
      <p className={styles.sentence}>
        <WithTerms text={sentence} />
      </p>
      <div className={styles.formula}>{formula && <Formula tex={formula} />}</div>
    </div>
  );
}
