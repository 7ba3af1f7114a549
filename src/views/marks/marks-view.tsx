import { createElement, useLayoutEffect, useRef, type ReactNode } from 'react';
import { usePalette, type Palette } from '../controls/use-palette';
import type { Size } from '../controls/use-size';
import { baselineOf, type Mark } from './marks';
import { svgElement } from './svg';

interface MarksProps {
  readonly marks: readonly Mark[];
  readonly size: Size;
}

const themed: Palette = (name) => `var(--${name})`;

/** Only a picture: whoever shows it gives it its name and its behaviour. */
export function SvgMarks({ marks, size }: MarksProps): ReactNode {
  return (
    <svg aria-hidden width={size.width} height={size.height} display="block">
      {marks.map((mark, key) => {
        const { tag, attributes, text } = svgElement(mark, themed);
        return createElement(tag, { key, ...attributes }, text);
      })}
    </svg>
  );
}

export function CanvasMarks({ marks, size: { width, height } }: MarksProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const ratio = Math.min(window.devicePixelRatio, 2);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width, height);
    for (const mark of marks) paint(context, mark, palette);
  }, [marks, palette, width, height, ratio]);
  return (
    <canvas
      aria-hidden
      ref={canvas}
      width={Math.round(width * ratio)}
      height={Math.round(height * ratio)}
      style={{ display: 'block', width, height }}
    />
  );
}

function paint(context: CanvasRenderingContext2D, mark: Mark, palette: Palette): void {
  context.globalAlpha = mark.opacity ?? 1;
  if (mark.fill) context.fillStyle = palette(mark.fill);
  if ('boxes' in mark) {
    for (const { left, top, right, bottom } of mark.boxes)
      context.fillRect(left, top, right - left, bottom - top);
  } else if ('text' in mark) {
    context.font = `${mark.bold ? 600 : 400} ${mark.size}px 'Source Sans 3 Variable', sans-serif`;
    context.textAlign = mark.anchor === 'middle' ? 'center' : (mark.anchor ?? 'start');
    context.fillText(mark.text, mark.x, baselineOf(mark));
  } else {
    const path = new Path2D(mark.path);
    if (mark.fill) context.fill(path);
    if (!mark.stroke) return;
    context.strokeStyle = palette(mark.stroke);
    context.lineWidth = mark.width ?? 1;
    context.setLineDash(mark.dash ?? []);
    context.stroke(path);
  }
}
