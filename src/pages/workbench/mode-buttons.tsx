import { CircleHelp, Keyboard, Presentation } from 'lucide-react';
import type { ReactNode } from 'react';
import { togglePrediction, usePrediction } from '#store/prediction';
import { Button, IconButton } from '#views/controls/button';
import styles from './workbench.module.css';

export function ModeButtons({
  onPresent,
  onHelp,
}: {
  onPresent: () => void;
  onHelp: () => void;
}): ReactNode {
  const predicting = usePrediction((state) => state.enabled);
  return (
    <div className={styles.modes}>
      <Button
        look="quiet"
        icon={CircleHelp}
        aria-pressed={predicting}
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
