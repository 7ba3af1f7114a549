import type { ReactNode } from 'react';
import { Popover } from '../controls/popover';
import { GLOSSARY } from './glossary';
import styles from './term.module.css';

/** Words that explain themselves when pressed. `id` is that of an entry of terms.json. */
export function Term({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const entry = GLOSSARY.find((candidate) => candidate.id === id);
  if (!entry) throw new Error(`The glossary has no term "${id}".`);
  const trigger = (
    <button type="button" className={styles.term}>
      {children}
    </button>
  );
  return (
    <Popover label={entry.name} trigger={trigger}>
      <p className={styles.meaning}>
        <dfn>{entry.name}</dfn>
        {entry.meaning}
      </p>
    </Popover>
  );
}
