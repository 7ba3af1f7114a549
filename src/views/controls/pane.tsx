import { Maximize2, Minimize2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { IconButton } from './button';
import styles from './controls.module.css';

interface PaneProps {
  /** The region's accessible name. */
  readonly name: string;
  /** Shown in place of the name. */
  readonly heading?: ReactNode;
  readonly tools?: ReactNode;
  /** A picture that needs no name, so that in a low pane it may have the heading's room. */
  readonly selfEvident?: boolean;
  readonly children: ReactNode;
}

/** A named region that fills its parent, and on request the screen. Its body is `position: relative`. */
export function Pane({ name, heading, tools, selfEvident, children }: PaneProps): ReactNode {
  const [filling, setFilling] = useState(false);
  // Wherever the focus is, and before the page's own shortcuts hear of it.
  useEffect(() => {
    if (!filling) return;
    const leave = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      setFilling(false);
    };
    document.addEventListener('keydown', leave);
    return () => document.removeEventListener('keydown', leave);
  }, [filling]);
  return (
    <section
      aria-label={name}
      className={styles.pane}
      data-filling={filling || undefined}
      data-self-evident={(selfEvident && !heading && !filling) || undefined}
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
