/** Layers on the page: as SVG, on a canvas, and in a legend. */
import { memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import { usePalette } from '../controls/use-palette';
import { useSize } from '../controls/use-size';
import { isDrawn, SWATCH, textWidth, type Drawing, type Layer, type LegendEntry } from './drawing';
import styles from './drawing.module.css';
import { noteOnShow } from './on-show';
import { paintCanvas } from './paint-canvas';
import { fixedPaint, inkAttributes, pathData, textAttributes, themePaint } from './svg-attributes';

/** More shapes than this in one layer come on screen at once. */
const MOST_MOVING = 60;

const SvgLayer = memo(function SvgLayer({ layer }: { layer: Layer }): ReactNode {
  const { name, ink, shapes = [], texts = [], motion } = layer;
  const paths = shapes.map(pathData);
  return (
    <g data-layer={name} data-count={shapes.length} {...inkAttributes(ink, themePaint)}>
      {motion && paths.length <= MOST_MOVING
        ? // Keyed by shape, so that only what is new moves.
          [...new Set(paths)].map((path) => (
            <path
              key={path}
              d={path}
              className={styles[motion]}
              pathLength={motion === 'grow' ? 1 : undefined}
            />
          ))
        : paths.length > 0 && <path d={paths.join('')} />}
      {texts.map((text, index) => (
        <text key={index} {...textAttributes(text, themePaint)}>
          {text.text}
        </text>
      ))}
    </g>
  );
});

export function SvgSurface(drawing: Drawing): ReactNode {
  const { width, height, layers } = drawing;
  const seen = new Map<string, number>();
  return (
    <svg
      ref={(surface) => noteOnShow(surface, drawing)}
      className={styles.surface}
      width={width}
      height={height}
      aria-hidden
    >
      {layers.filter(isDrawn).map((layer) => {
        const repeat = (seen.get(layer.name) ?? 0) + 1;
        seen.set(layer.name, repeat);
        return <SvgLayer key={`${layer.name} ${repeat}`} layer={layer} />;
      })}
    </svg>
  );
}

export function CanvasSurface(drawing: Drawing): ReactNode {
  const { width, height, layers } = drawing;
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const density = Math.min(devicePixelRatio, 2);
  useLayoutEffect(() => noteOnShow(canvas.current, drawing));
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, width + 1, height + 1);
    paintCanvas(context, layers, fixedPaint(palette));
  }, [width, height, layers, palette, density]);
  return (
    <canvas
      ref={canvas}
      className={styles.surface}
      width={Math.round(width * density)}
      height={Math.round(height * density)}
      style={{ width, height }}
      aria-hidden
    />
  );
}

const SMALLEST_LEGEND = 0.7;

/** Its height depends on its width alone, so that the picture never jumps. A long one shrinks to fit. */
export function Legend({ entries = [] }: { entries?: readonly LegendEntry[] }): ReactNode {
  const [measure, room] = useSize();
  const list = useRef<HTMLUListElement>(null);
  const labels = entries.map(({ label }) => label).join();
  const length = entries.reduce((sum, { label }) => sum + textWidth(label, 13) + SWATCH.width, 0);
  useLayoutEffect(() => {
    const element = list.current;
    for (let scale = 1; element && scale > SMALLEST_LEGEND; scale -= 0.07) {
      element.style.zoom = String(scale);
      // Measuring costs a layout, so a legend that is plainly short goes unmeasured.
      if (
        length < room.width ||
        !room.height ||
        element.getBoundingClientRect().height <= room.height + 1
      )
        break;
    }
  }, [labels, length, room]);
  return (
    <div className={styles.legendBox}>
      <div ref={measure} className={styles.legend}>
        <ul ref={list} aria-label="Legend">
          {entries.map(({ label, layers, swatchWidth = SWATCH.width }, index) => (
            <li key={index}>
              {layers.length > 0 && (
                <span className={styles.swatch} style={{ ...SWATCH, width: swatchWidth }}>
                  <SvgSurface {...SWATCH} layers={layers} />
                </span>
              )}
              {label}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
