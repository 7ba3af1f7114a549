import type { CSSProperties, ReactNode } from 'react';
import type { Line } from './argument-wording';
import styles from './proof.module.css';

/** Deeper cases are indented no further, or they would have no room. */
const MOST_INDENTS = 6;

export function Lines({
  lines,
  onOpen,
}: {
  lines: readonly Line[];
  onOpen: (opens: NonNullable<Line['opens']>) => void;
}): ReactNode {
  return lines.map(({ lead, text, opens, depth }) => (
    <p
      key={lead}
      className={depth === undefined ? styles.line : styles.case}
      style={{ '--depth': Math.min(depth ?? 0, MOST_INDENTS) } as CSSProperties}
    >
      {opens === undefined ? (
        <b>{lead}</b>
      ) : (
        <button
          type="button"
          className={styles.link}
          title="Show this step"
          onClick={() => onOpen(opens)}
        >
          {lead}
        </button>
      )}{' '}
      {text}
    </p>
  ));
}
