import type { ReactNode } from 'react';
import { WithTerms } from '../glossary/with-terms';
import type { Explanation } from '../presenting/presenter';
import styles from './explanation.module.css';
import { Formula } from './formula';

/** A step's sentence, and its formula. */
export function Statement({
  explanation: { sentence, formula, details = [] },
}: {
  explanation: Explanation;
}): ReactNode {
  return (
    <div className={styles.statement}>
      <p className={styles.sentence}>
        <WithTerms text={sentence} />
      </p>
      <div className={styles.formula}>{formula && <Formula tex={formula} />}</div>
      {details.length > 0 && (
        <ul className={styles.details} aria-label="In full" tabIndex={0}>
          {details.map((text, index) => (
            <li key={index}>{text}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
