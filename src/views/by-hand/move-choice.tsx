import type { ReactNode } from 'react';
import { Button } from '../controls/button';
import styles from './by-hand.module.css';
import type { Desk, Tutor } from './tutor';

interface MoveChoiceProps {
  readonly tutor: Tutor;
  readonly desk: Desk;
  readonly kinds: readonly string[];
  readonly chosen: string;
  readonly onChoose: (kind: string) => void;
}

/** A button for each kind of move, where there is more than one. */
export function MoveChoice({ tutor, desk, kinds, chosen, onChoose }: MoveChoiceProps): ReactNode {
  return (
    kinds.length > 1 && (
      <div role="group" aria-label="Moves that you can make" className={styles.others}>
        {kinds.map((kind) => (
          <Button small key={kind} aria-pressed={kind === chosen} onClick={() => onChoose(kind)}>
            {tutor.forms[kind](desk, {}).label}
          </Button>
        ))}
      </div>
    )
  );
}
