import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '#views/drawing/drawing';
import { unzoomed } from '#views/drawing/magnified';
import styles from './tiles.module.css';
import type { Seam } from './tiling';

interface HandleProps {
  readonly seam: Seam;
  /** With no share, the user gives the seam back to the plan. */
  readonly onMove: (share: number | undefined) => void;
}

const KEY_STEP = 0.05;

/** The line between two panes, which a drag or the arrow keys move. */
export function Handle({ seam: { name, along, box, at }, onMove }: HandleProps): ReactNode {
  const inRow = along === 'row';
  const length = inRow ? box.width : box.height;
  /** From the pointer to the seam, so that taking hold of it does not move it. */
  const grip = useRef(0);
  const placeOf = (event: PointerEvent): number =>
    unzoomed(event.currentTarget, [event.clientX, event.clientY])[inRow ? 0 : 1];
  const moveTo = (place: number): void => onMove(clamp(place / length, 0, 1));

  function press(event: KeyboardEvent): void {
    const arrows = inRow ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    if (event.key === 'Enter') onMove(undefined);
    else if (!arrows.includes(event.key)) return;
    else moveTo(at + (event.key === arrows[0] ? -1 : 1) * KEY_STEP * length);
    event.preventDefault();
  }

  return (
    <div
      role="separator"
      tabIndex={0}
      aria-label={`Resize the ${name}`}
      aria-orientation={inRow ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round((100 * at) / length)}
      title="Drag to resize. Double-click to let the size follow the run again."
      className={styles.handle}
      style={
        inRow ? { ...box, left: box.left + at, width: 1 } : { ...box, top: box.top + at, height: 1 }
      }
      onKeyDown={press}
      onDoubleClick={() => onMove(undefined)}
      // After a drag, the arrow keys should still step the run.
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(event) => {
        grip.current = at - placeOf(event);
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) &&
        moveTo(placeOf(event) + grip.current)
      }
    />
  );
}
