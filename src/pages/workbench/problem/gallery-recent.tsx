import { Undo2, X } from 'lucide-react';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { METHODS } from '#solver/methods/methods';
import { showError } from '#store/messages';
import { readRecent, recentRuns, removeRecent, type Recent } from '#store/recent-runs';
import { Button, IconButton } from '#views/controls/button';
import { counted } from '#views/notation';
import { entryOnShow } from '../sharing/keeping';
import styles from './gallery.module.css';

const SHOWN_AT_FIRST = 4;

const STAGES = { started: '', steered: 'steered', 'by-hand': 'by hand', finished: 'finished' };
const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

function ago(elapsed: number): string {
  const unit = UNITS.find(([, length]) => elapsed >= length);
  return unit ? `${counted(Math.floor(elapsed / unit[1]), unit[0])} ago` : 'just now';
}

const complain = ({ message }: Error): void =>
  showError(`The recent problems could not be changed: ${message}`);

interface RecentProps {
  readonly onChoose: (recent: Recent) => void;
}

/** The list stands still while it is open, so that a removal can be undone where it was made. */
export function RecentProblems({ onChoose }: RecentProps): ReactNode {
  const [{ all, now }] = useState(() => ({ all: recentRuns(entryOnShow()), now: Date.now() }));
  const [whole, setWhole] = useState(false);
  const heading = useId();
  if (all.length === 0) return null;
  return (
    <section aria-labelledby={heading} className={styles.recent}>
      <div className={styles.recentHead}>
        <h3 id={heading}>Recent problems</h3>
        {all.length > SHOWN_AT_FIRST && (
          <Button small look="quiet" aria-expanded={whole} onClick={() => setWhole(!whole)}>
            {whole ? 'Show fewer' : `Show all ${all.length}`}
          </Button>
        )}
      </div>
      <ul className={styles.cards}>
        {all.map((recent, index) => (
          <RecentCard
            key={recent.id}
            {...{ recent, now, onChoose }}
            hidden={!whole && index >= SHOWN_AT_FIRST}
          />
        ))}
      </ul>
    </section>
  );
}

/** How far work by hand has got, which is what tells two tries at one problem apart. */
function useMovesMade({ id, stage }: Recent): string | undefined {
  const [made, setMade] = useState<string>();
  useEffect(() => {
    if (stage !== 'by-hand') return;
    readRecent(id).then(
      ({ spec }) => {
        const counts = Object.values(spec.choices?.atNode ?? {})
          .map(({ moves = [] }) => moves.filter(Boolean).length)
          .filter((count) => count > 0);
        const moves = counts.reduce((sum, count) => sum + count, 0);
        const nodes = counts.length > 1 ? ` in ${counts.length} nodes` : '';
        setMade(moves > 0 ? `By hand: ${counted(moves, 'move')}${nodes}` : 'By hand: no move yet');
      },
      // Opening the entry says what is wrong with it.
      () => setMade(undefined),
    );
  }, [id, stage]);
  return made;
}

function RecentCard(
  props: RecentProps & { recent: Recent; now: number; hidden: boolean },
): ReactNode {
  const { recent, now, hidden, onChoose } = props;
  const { name, size, method, stage, time } = recent;
  const [removal, setRemoval] = useState<{ undo: () => Promise<void> }>();
  const facts = useId();
  const made = useMovesMade(recent);
  const methodName = METHODS.find(({ id }) => id === method)?.name ?? method;
  return (
    <li className={styles.recentCard} hidden={hidden} data-removed={removal && true}>
      <button
        type="button"
        className={styles.reopen}
        disabled={Boolean(removal)}
        aria-label={name}
        aria-describedby={facts}
        title={name}
        onClick={() => onChoose(recent)}
      >
        <strong>{name}</strong>
        <span id={facts}>
          <span>{removal ? 'Removed' : methodName}</span> {made && <span>{made}</span>}{' '}
          <span>
            {[counted(size, 'city', 'cities'), !made && STAGES[stage], ago(now - time)]
              .filter(Boolean)
              .join(' · ')}
          </span>
        </span>
      </button>
      <IconButton
        small
        icon={removal ? Undo2 : X}
        label={removal ? `Put back ${name}` : `Remove ${name}`}
        onClick={() =>
          void (
            removal
              ? removal.undo().then(() => setRemoval(undefined))
              : removeRecent(recent).then((undo) => setRemoval({ undo }))
          ).catch(complain)
        }
      />
    </li>
  );
}
