import { Maximize2, Minimize2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from './button';
import styles from './controls.module.css';

interface PaneProps {
  /** The region's accessible name. */
  readonly name: string;
  /** Shown in place of the name. */
  readonly heading?: ReactNode;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

/** A named region that fills its parent, and on request the screen. Its body is `position: relative`. */
export function Pane({ name, heading, tools, children }: PaneProps): ReactNode {
  const [filling, setFilling] = useState(false);
  return (
    <section
      aria-label={name}
      className={styles.pane}
      data-filling={filling || undefined}
      onKeyDown={(event) => event.key === 'Escape' && setFilling(false)}
    >
      <div className={styles.paneHead}>
        {heading ?? <h2>{name}</h2>}
        <div className={styles.paneTools}>{tools}</div>
        <IconButton
          small
          icon={filling ? Minimize2 : Maximize2}
          label={filling ? 'Back to all panes' : `Fill the screen: ${name}`}
          onClick={() => setFilling(!filling)}
        />
      </div>
      <div className={styles.paneBody}>{children}</div>
    </section>
  );
}
