import type { ReactNode } from 'react';
import { WithTerms } from '../glossary/with-terms';
import type { Explanation } from '../presenting/presenter';
import styles from './explanation.module.css';
import { Formula } from './formula';
import { useFit } from './use-fit';

/** A step's sentence, and its formula. */
export function Statement({
  explanation: { sentence, formula, details = [] },
}: {
  explanation: Explanation;
}): ReactNode {
  const [statement, formulaBox] = useFit([sentence, formula, ...details].join());
  return (
    <div ref={statement} className={styles.statement}>
      <p className={styles.sentence}>
        <WithTerms text={sentence} />
      </p>
      <div ref={formulaBox} className={styles.formula}>
        {formula && <Formula tex={formula} />}
      </div>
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
