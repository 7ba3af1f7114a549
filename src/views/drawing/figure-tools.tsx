import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import styles from './drawing.module.css';

/** A figure's own buttons: in the heading of its pane, or without one in its corner. */
export function FigureTools({
  place,
  children,
}: {
  place?: Element | null;
  children: ReactNode;
}): ReactNode {
  if (place === undefined) return <div className={styles.corner}>{children}</div>;
  return place && createPortal(children, place);
}

export function ToolsPlace({ onPlace }: { onPlace: (place: Element | null) => void }): ReactNode {
  return <div ref={onPlace} className={styles.tools} />;
}
