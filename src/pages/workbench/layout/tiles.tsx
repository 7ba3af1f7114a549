import { useEffect, useState, type PointerEvent, type ReactNode } from 'react';
import { chooseShare, useLayout } from '#store/layout';
import { useSize, type Size } from '#views/controls/use-size';
import { FaultBoundary } from '../../shell/fault-boundary';
import { Handle } from './handle';
import styles from './tiles.module.css';
import { keyOf, place, type Placing, type Tiling } from './tiling';

interface TilesProps {
  /** The user's sizes are remembered under this name. */
  readonly name: string;
  readonly plan: (room: Size) => Tiling;
  /** In reading order. Those that the plan leaves out are not drawn. */
  readonly panes: Readonly<Record<string, ReactNode>>;
  /** When this changes, the user has asked for the new plan, and it does not wait. */
  readonly request?: unknown;
}

const CONTROLS = 'button, a, input, select, [role=slider], [role=separator]';
/** In rem. Under the first a pane is only its heading; under the second it does without its trim. */
const [STRIP_HEIGHT, LOW_HEIGHT] = [3.5, 18];

/**
 * The panes are siblings, whatever the plan, so each keeps its focus, zoom and scroll when it moves.
 * A new plan waits while a button is held down, or while it would move a control under the pointer.
 */
export function Tiles({ name, plan, panes, request }: TilesProps): ReactNode {
  const [measure, room] = useSize();
  const shares = useLayout((layout) => layout.shares);
  const isPressed = useIsPressed();
  const [pointed, setPointed] = useState<string>();
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const placed = (tiling: Tiling): Placing =>
    place(tiling, room, (key) => shares[`${name}: ${key}`], rem);

  const wanted = plan({ width: (room.width * 16) / rem, height: (room.height * 16) / rem });
  const [shown, show] = useState({ tiling: wanted, name, request, room });
  const isAsked = shown.name !== name || shown.request !== request || shown.room !== room;
  const boxUnderPointer = (tiling: Tiling): unknown => pointed && placed(tiling).boxes[pointed];
  const isCalm = !isPressed && same(boxUnderPointer(wanted), boxUnderPointer(shown.tiling));
  if (isAsked || (isCalm && !same(wanted, shown.tiling)))
    show({ tiling: wanted, name, request, room });

  const { boxes, seams } = placed(shown.tiling);
  const point = ({ target }: PointerEvent): void =>
    setPointed(
      (target as Element).closest(CONTROLS)?.closest<HTMLElement>('[data-tile]')?.dataset.tile,
    );
  return (
    <div
      ref={measure}
      className={styles.tiles}
      onPointerOver={point}
      onPointerLeave={() => setPointed(undefined)}
    >
      {room.width > 0 &&
        Object.entries(panes).map(([id, pane]) => {
          const box = boxes[id];
          return (
            box && (
              <div
                key={id}
                className={styles.tile}
                style={box}
                data-tile={id}
                data-strip={box.height < STRIP_HEIGHT * rem || undefined}
                data-low={box.height < LOW_HEIGHT * rem || undefined}
              >
                <FaultBoundary>{pane}</FaultBoundary>
              </div>
            )
          );
        })}
      {room.width > 0 &&
        seams.map((seam) => (
          <Handle
            key={keyOf(seam)}
            seam={seam}
            onMove={(share) => chooseShare(`${name}: ${keyOf(seam)}`, share)}
          />
        ))}
    </div>
  );
}

function same(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

function useIsPressed(): boolean {
  const [isPressed, setPressed] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    // A native list swallows the release, so any later move says how the buttons stand.
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
      addEventListener(type, ({ buttons }) => setPressed(buttons > 0), options);
    addEventListener('keydown', () => setPressed(false), options);
    return () => listening.abort();
  }, []);
  return isPressed;
}
