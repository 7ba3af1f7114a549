/** What has gone right at first try, and which slips recur. */
import type { ReactNode } from 'react';
import { slipsOf, type Tally, type Work } from '#store/practice-progress';
import styles from './practice.module.css';
import { slipName } from './slips';

const MOST_SLIPS = 3;

export function tallyText({ right, asked }: Tally): string {
  return `${right} of ${asked} right at first try`;
}

interface SlipsProps {
  readonly heading: string;
  readonly works: readonly Work[];
  /** How often a slip must have been made to be listed. */
  readonly least: number;
}

export function Slips({ heading, works, least }: SlipsProps): ReactNode {
  const slips = slipsOf(works).filter(([, count]) => count >= least);
  if (slips.length === 0) return undefined;
  return (
    <div className={styles.slips}>
      <b>{heading}</b>
      <ul aria-label={heading}>
        {slips.slice(0, least > 1 ? MOST_SLIPS : undefined).map(([slip, count]) => (
          <li key={slip}>
            {slipName(slip)}
            {count > 1 && <small> {count} times</small>}
          </li>
        ))}
      </ul>
    </div>
  );
}
