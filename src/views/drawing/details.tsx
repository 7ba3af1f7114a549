import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Size } from '../controls/use-size';
import { clamp, type Point } from './drawing';
import styles from './drawing.module.css';

export interface Details {
  readonly title: string;
  readonly lines: readonly string[];
}

interface DetailsCardProps {
  readonly at: Point;
  readonly within: Size;
  readonly details: Details;
  /** Controls. Without them the card lets the pointer through. */
  readonly children?: ReactNode;
}

const GAP = 20;

/** The numbers of a city, edge or cell, beside it and inside the picture. */
export function DetailsCard({ at, within, details, children }: DetailsCardProps): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!card.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = card.current;
    const [x, y] = at;
    const left = x + GAP + width <= within.width ? x + GAP : x - GAP - width;
    const top = y + GAP + height <= within.height ? y + GAP : y - GAP - height;
    style.left = `${clamp(left, 2, within.width - width)}px`;
    style.top = `${clamp(top, 2, within.height - height)}px`;
  });
  return (
    <div ref={card} className={styles.card} data-details data-active={children ? '' : undefined}>
      <strong>{details.title}</strong>
      {details.lines.map((text) => (
        <div key={text}>{text}</div>
      ))}
      {children && <div className={styles.actions}>{children}</div>}
    </div>
  );
}

/** Reads out what the keyboard is on. */
export function SpokenDetails({ details }: { details?: Details }): ReactNode {
  return (
    <div className="visually-hidden" aria-live="polite">
      {details && [details.title, ...details.lines].join('. ')}
    </div>
  );
}
