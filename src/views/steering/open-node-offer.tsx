import type { ReactNode } from 'react';
import { nodeName } from '../notation';
import styles from './steering.module.css';
import { TakeNextButton } from './take-next-button';

/** An open node has nothing inside it to show yet, so selecting one offers to take it. */
export default function OpenNodeOffer({ node }: { node: number }): ReactNode {
  return (
    <div className={styles.offer}>
      {nodeName(node)} is still open. <TakeNextButton node={node} />
    </div>
  );
}
