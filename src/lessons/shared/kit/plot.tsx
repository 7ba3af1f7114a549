import { scaleLinear } from 'd3';
import { type PointerEvent, type ReactNode } from 'react';
import { useSize } from '#views/controls/use-size';
import { box, clamp, line, type Layer, type Point } from '#views/drawing/drawing';
import { SvgSurface } from '#views/drawing/surfaces';
import { plainNumber } from '#views/notation';
import styles from './kit.module.css';

interface Axis {
  readonly name: string;
  readonly range: readonly [number, number];
  /** Has ticks at whole numbers only. */
  readonly whole?: boolean;
}

interface PlotProps {
  /** What it shows now, for a screen reader. */
  readonly label: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Gives both axes one scale, so that angles are true. */
  readonly square?: boolean;
  /** `place` turns values into pixels. What falls outside the axes is cut off. */
  readonly draw: (place: (x: number, y: number) => Point) => Layer[];
  /** Called with the values under a pressed pointer. Offer sliders as well, for the keyboard. */
  readonly onDrag?: (x: number, y: number) => void;
}

const MARGIN = { left: 50, right: 10, top: 8, bottom: 42 };

/** Axes around a drawing. It fills its cell of a figure. */
export function Plot({ label, x, y, square, draw, onDrag }: PlotProps): ReactNode {
  const [measure, size] = useSize();
  const span = ({ range }: Axis): number => range[1] - range[0];
  const room = [size.width - MARGIN.left - MARGIN.right, size.height - MARGIN.top - MARGIN.bottom];
  const unit = Math.min(room[0] / span(x), room[1] / span(y));
  const [width, height] = square ? [unit * span(x), unit * span(y)] : room;
  const [left, top] = [MARGIN.left + (room[0] - width) / 2, MARGIN.top];
  const [right, bottom] = [left + width, top + height];
  const across = scaleLinear(x.range, [left, right]);
  const up = scaleLinear(y.range, [bottom, top]);
  const [xTicks, yTicks] = [
    across.ticks(Math.max(2, width / 70)).filter((tick) => !x.whole || Number.isInteger(tick)),
    up.ticks(Math.max(2, height / 55)),
  ];
  const axes: Layer[] = [
    {
      name: 'frame',
      ink: { stroke: 'rule-strong', width: 1 },
      shapes: [box([left, top], width, height)],
    },
    {
      name: 'ticks',
      ink: { stroke: 'rule-strong', width: 1 },
      shapes: [
        ...xTicks.map((tick) => line([across(tick), bottom], [across(tick), bottom + 4])),
        ...yTicks.map((tick) => line([left - 4, up(tick)], [left, up(tick)])),
      ],
    },
    {
      name: 'axes',
      ink: { fill: 'ink-soft' },
      texts: [
        ...xTicks.map((tick) => ({
          text: plainNumber(tick),
          at: [across(tick), bottom + 14] as const,
          size: 13,
        })),
        ...yTicks.map((tick) => ({
          text: plainNumber(tick),
          at: [left - 7, up(tick)] as const,
          size: 13,
          anchor: 'end' as const,
        })),
        { text: x.name, at: [left + width / 2, bottom + 32], size: 14 },
        { text: y.name, at: [left - 41, top + height / 2], size: 14, turned: true },
      ],
    },
  ];

  function drag(event: PointerEvent): void {
    if (!onDrag || event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const corner = event.currentTarget.getBoundingClientRect();
    onDrag(
      clamp(across.invert(event.clientX - corner.left), ...x.range),
      clamp(up.invert(event.clientY - corner.top), ...y.range),
    );
  }

  return (
    <div
      ref={measure}
      className={styles.plot}
      role="img"
      aria-label={label}
      style={onDrag && { cursor: 'crosshair', touchAction: 'none' }}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      {size.width > 0 && (
        <>
          <div
            style={{
              position: 'absolute',
              inset: 0,
              clipPath: `rect(${top}px ${right}px ${bottom}px ${left}px)`,
            }}
          >
            <SvgSurface {...size} layers={draw((one, other) => [across(one), up(other)])} />
          </div>
          <SvgSurface {...size} layers={axes} />
        </>
      )}
    </div>
  );
}
