import type { ReactNode } from 'react';
import type { Timetable } from './facts';
import { useNamed } from '../shared/kit/lighting';
import styles from './problems.module.css';

interface TimelineProps {
  readonly name: string;
  readonly timetable: Timetable;
  /** The time that the whole width stands for, if the jobs do not fill it. */
  readonly span?: number;
}

/** With more runs than this, a bar has room for its job's number alone. */
const MOST_WORDED = 6;

/** The machine's day: a bar for each run of a job. The role `late` lights those with a fine. */
export function Timeline({ name, timetable: { slots, cost }, span }: TimelineProps): ReactNode {
  const lit = useNamed()?.role === 'late';
  const whole = span ?? slots[slots.length - 1].finish;
  const worded = slots.length <= MOST_WORDED;
  const spoken = slots.map(
    (slot) => `job ${slot.job + 1} ends at ${slot.finish}, for ${slot.cost}`,
  );
  return (
    <div className={styles.timeline}>
      <div>
        {name}: fines of <b>{cost}</b>
      </div>
      <div role="img" aria-label={`${name}: ${spoken.join('; ') || 'empty'}`}>
        {slots.map((slot) => (
          <div
            key={slot.finish}
            style={{ width: `${(100 * slot.duration) / whole}%` }}
            data-late={slot.cost > 0}
            data-lit={(lit && slot.cost > 0) || undefined}
          >
            <b>
              {worded && 'Job '}
              {slot.job + 1}
            </b>
            {worded && <span>{slot.cost > 0 ? `fine ${slot.cost}` : 'no fine'}</span>}
            {worded && <i>{slot.finish}</i>}
          </div>
        ))}
      </div>
    </div>
  );
}
