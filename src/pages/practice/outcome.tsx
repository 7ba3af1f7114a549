import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { LEVELS, type ExerciseName } from '#exercises/description';
import { labelsOf, tallyOf, usePractice, workOn } from '#store/practice-progress';
import { Button } from '#views/controls/button';
import { Pane } from '#views/controls/pane';
import { freshAddress } from './addresses';
import styles from './practice.module.css';
import { Slips, tallyText } from './record';

interface OutcomeProps {
  readonly name: ExerciseName;
  readonly onWorkOn: () => void;
}

/** In place of Your move, once the task is done. */
export function Outcome({ name, onWorkOn }: OutcomeProps): ReactNode {
  const topics = usePractice((state) => state.topics);
  const work = workOn(topics, name);
  const works = work ? [work] : [];
  const tally = tallyOf(works);
  const others = topics[name.topic]?.latest ?? [];
  const level = name.level + 1;
  return (
    <Pane name="How it went">
      <div className={styles.outcome}>
        <p role="status">
          <strong>{work?.helped ? 'Done, with moves by the solver' : 'Done'}</strong>
          {tally.asked > 0 && `: ${tallyText(tally)}`}.
        </p>
        <div className={styles.onward}>
          <Button look="primary" onClick={() => location.assign(freshAddress(name))}>
            Next problem
          </Button>
          {LEVELS.includes(level) && (
            <Button onClick={() => location.assign(freshAddress({ ...name, level }))}>
              Try level {level}
            </Button>
          )}
          <Button look="quiet" onClick={onWorkOn}>
            Keep working
          </Button>
        </div>
        <ul className={styles.moves} aria-label="Right at first try">
          {labelsOf(works).map((label) => {
            const { right, asked } = tallyOf(works, label);
            return (
              <li key={label} data-right={right === asked}>
                {right === asked ? <Check aria-hidden /> : <X aria-hidden />}
                <span>{label}</span> {right} of {asked}
              </li>
            );
          })}
        </ul>
        <Slips heading="Slips in this problem" works={works} least={1} />
        {others.length > 1 && <Slips heading="Slips that recur" works={others} least={2} />}
      </div>
    </Pane>
  );
}
