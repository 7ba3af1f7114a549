import { CircleHelp, Keyboard, PencilLine, Presentation } from 'lucide-react';
import type { ReactNode } from 'react';
import { togglePrediction, usePrediction } from '#store/prediction';
import { Button, IconButton } from '#views/controls/button';
import styles from './workbench.module.css';
import { useRun } from '#store/run-context';
import { showError } from '#store/messages';

function toggleByHand(): void {
  import('#store/by-hand-mode').then(
    (mode) => mode.toggleByHand(),
    () => showError('By hand could not be loaded. Check the connection, and reload the page.'),
  );
}

export function ModeButtons({
  onPresent,
  onHelp,
}: {
  onPresent: () => void;
  onHelp: () => void;
}): ReactNode {
  const predicting = usePrediction((state) => state.enabled);
  const byHand = useRun((state) => state.spec.byHand === true);
  return (
    <div className={styles.modes}>
      <Button
        look="quiet"
        icon={PencilLine}
        aria-pressed={byHand}
        title="Work the problem yourself, and have every step checked"
        onClick={toggleByHand}
      >
        By hand
      </Button>
      <Button
        look="quiet"
        icon={CircleHelp}
        aria-pressed={predicting}
        disabled={byHand}
        title="Be asked before each key step (Q)"
        onClick={togglePrediction}
      >
        <span className={styles.label}>Predict</span>
      </Button>
      <Button
        look="quiet"
        icon={Presentation}
        title="Large type, for a projector (P)"
        onClick={onPresent}
      >
        <span className={styles.label}>Present</span>
      </Button>
      <IconButton
        icon={Keyboard}
        label="Keyboard shortcuts"
        shortcut="?"
        className={styles.keys}
        onClick={onHelp}
      />
    </div>
  );
}
