import type { ReactNode } from 'react';
import { whyNoProof } from '#solver/proof/description';
import { useRun } from '#store/run-context';
import styles from './proof.module.css';

/** Says, before a run as after it, that it has no checkable proof. */
export function NoProofNote(): ReactNode {
  const refusal = useRun((state) => whyNoProof(state.spec));
  return refusal && <p className={styles.note}>{refusal}</p>;
}
