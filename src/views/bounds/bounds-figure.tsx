import { useMemo, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import type { Target } from '#worker/protocol';
import type { Size } from '../controls/use-size';
import { clamp } from '../drawing/drawing';
import { pointerIn } from '../drawing/magnified';
import { SvgSurface } from '../drawing/surfaces';
import { amount } from '../notation';
import styles from './bounds.module.css';
import { valueAt, type Chart } from './charts';
import { drawChart, type Format } from './draw-chart';

interface BoundsFigureProps {
  readonly chart: Chart;
  readonly problem: Problem;
  readonly size: Size;
  /** For values that are not costs. */
  readonly format?: Format;
  /** With this, a click or an arrow key goes to that point of the run. */
  readonly onSeek?: (target: Target) => void;
}

/** A chart of bounds. It needs no store. */
export function BoundsFigure({
  chart,
  problem,
  size,
  format,
  onSeek,
}: BoundsFigureProps): ReactNode {
  const write = useMemo(
    () => format ?? ((value: number) => amount(problem, value)),
    [format, problem],
  );
  const { layers, plot, x } = useMemo(() => drawChart(chart, write, size), [chart, write, size]);
  const [pointed, setPointed] = useState<number>();
  const { unit, domain, lines, targetAt } = chart;
  const now = clamp(chart.now ?? domain[1], ...domain);
  const seek = onSeek && targetAt && ((to: number) => onSeek(targetAt(clamp(to, ...domain))));

  const under = (event: MouseEvent): number => Math.round(x.invert(pointerIn(event)[0]));

  function readout(position: number): string {
    const values = lines.flatMap((line) => {
      const value = valueAt(line, position);
      return value === undefined || value === -Infinity ? [] : [`${line.name} = ${write(value)}`];
    });
    // The values are those of the last iteration that was told.
    const told = unit === 'iteration' && lines.at(-1)?.xs.findLast((x) => x <= position);
    const count = (told || position).toLocaleString('en-US');
    const where =
      unit === 'iteration'
        ? `Iteration ${count}`
        : `After ${count} ${unit}${position === 1 ? '' : 's'}`;
    return chart.note ? values.join(', ') : `${where}: ${values.join(', ')}`;
  }

  function press(event: KeyboardEvent): void {
    const moves = {
      ArrowRight: 1,
      ArrowUp: 1,
      ArrowLeft: -1,
      ArrowDown: -1,

      Home: -Infinity,
      End: Infinity,
    };
    if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    seek?.((chart.now ?? now) + moves[event.key as keyof typeof moves]);
  }

  const behaviour = seek
    ? {
        role: 'slider',
        tabIndex: 0,
        'aria-label': `Chart by ${unit}`,
        'aria-valuemin': domain[0],
        'aria-valuemax': domain[1],
        'aria-valuenow': now,
        'aria-valuetext': readout(now),
        onKeyDown: press,
        onClick: (event: MouseEvent) => seek(under(event)),
      }
    : { role: 'img', 'aria-label': `Chart by ${unit}. ${readout(now)}` };
  const pointedAt = pointed === undefined ? undefined : clamp(pointed, ...domain);
  return (
    <div
      className={styles.figure}
      style={size}
      onPointerMove={(event) => setPointed(under(event))}
      onPointerLeave={() => setPointed(undefined)}
      {...behaviour}
    >
      <SvgSurface {...size} layers={layers} />
      {pointedAt !== undefined && (
        <>
          <div
            className={styles.pointer}
            style={{ left: x(pointedAt), top: plot.top, height: plot.bottom - plot.top }}
          />
          <div
            className={styles.readout}
            style={{ left: plot.left, bottom: size.height - plot.bottom + 4 }}
          >
            {readout(pointedAt)}
          </div>
        </>
      )}
    </div>
  );
}
