import { least } from 'd3';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { clamp } from '#views/drawing/drawing';
import styles from '../figures.module.css';
import { measureTitle, openInWorkbench, problemName, runOf } from '../lab-runs';
import type { RunMark } from './marks';

/** In pixels: a dot is smaller than anyone can aim. */
const REACH = 12;
const TIP_WIDTH = 320;

function distance({ at: [x, y], from = x }: RunMark, across: number, down: number): number {
  return Math.hypot(across - clamp(across, Math.min(from, x), Math.max(from, x)), down - y);
}

/** Lies over a chart. Pointing names the nearest run and a click opens it; a finger taps twice. */
export function RunPicker({
  marks,
  width,
}: {
  marks: readonly RunMark[];
  width: number;
}): ReactNode {
  const [picked, setPicked] = useState<RunMark['outcome']>();
  const [armed, setArmed] = useState(false);
  const nearest = ({ clientX, clientY, currentTarget }: MouseEvent): RunMark['outcome'] => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const away = (mark: RunMark): number => distance(mark, clientX - left, clientY - top);
    const mark = least(marks, away);
    return mark && away(mark) <= REACH ? mark.outcome : undefined;
  };
  const run = runOf(picked);
  const at = marks.find(({ outcome }) => outcome === picked)?.at;
  return (
    <div
      className={styles.picker}
      data-picked={run && true}
      onPointerMove={(event) => event.pointerType !== 'touch' && setPicked(nearest(event))}
      onPointerLeave={(event) => event.pointerType !== 'touch' && setPicked(undefined)}
      onPointerDown={(event) =>
        setArmed(event.pointerType !== 'touch' || nearest(event) === picked)
      }
      onClick={(event) => {
        const wanted = runOf(nearest(event));
        if (armed && wanted) openInWorkbench(wanted);
        else setPicked(wanted?.outcome);
      }}
    >
      {run && at && (
        <>
          <span className={styles.ring} style={{ left: at[0], top: at[1] }} />
          <p
            className={styles.tip}
            style={{
              left: clamp(at[0] - TIP_WIDTH / 2, 0, width - TIP_WIDTH),
              top: at[1] + REACH,
              width: TIP_WIDTH,
            }}
          >
            <strong>{measureTitle(run)}</strong> {problemName(run.job)}
            <small>Click or tap to open it in the workbench</small>
          </p>
        </>
      )}
    </div>
  );
}
