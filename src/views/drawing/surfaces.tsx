/** Layers on the page: as SVG, on a canvas, and in a legend. */
import { memo, useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { usePalette } from '../controls/use-palette';
import { useSize } from '../controls/use-size';
import { isDrawn, SWATCH, type Drawing, type Layer, type LegendEntry } from './drawing';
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
  // A canvas holds its pixels, several times over, until it is collected.
  useEffect(() => {
    const surface = canvas.current;
    return () => void (surface && !surface.isConnected && (surface.width = 0));
  }, []);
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

/** Room for two or three lines is kept, so that the picture holds still for all but the longest. */
export function Legend({ entries = [] }: { entries?: readonly LegendEntry[] }): ReactNode {
  const [box, { height }] = useSize();
  // On a single line it may scroll, and the keys must be able to do that too.
  const scrolls = height > 0 && height < 28;
  return (
    <div ref={box} className={styles.legendBox}>
      <div className={styles.legend}>
        <ul aria-label="Legend" tabIndex={scrolls ? 0 : undefined}>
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
