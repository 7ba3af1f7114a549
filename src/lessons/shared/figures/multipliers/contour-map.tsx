import { contours, range } from 'd3';
import { useMemo, type ReactNode } from 'react';
import { circle, line, polygon, type Layer, type Point } from '#views/drawing/drawing';
import { plainNumber } from '#views/notation';
import type { Landscape, Place } from '../../solving/landscape';
import { useNamed } from '../../kit/lighting';
import { Plot } from '../../kit/plot';

interface ContourMapProps {
  readonly map: Landscape;
  /** The last is where the reader is. */
  readonly path: readonly Place[];
  readonly onDrag?: (x: number, y: number) => void;
}

const INTERVAL = 3;
const LEVELS = 9;

/** L(π) over two multipliers, darker where it is higher. */
export function ContourMap({ map, path, onDrag }: ContourMapProps): ReactNode {
  const { across, up, cities, optimum } = map;
  const levels = useMemo(() => levelsOf(map), [map]);
  const lit = useNamed()?.role;
  const here = path[path.length - 1];
  const draw = (place: (x: number, y: number) => Point): Layer[] => {
    const at = (point: Place): Point => place(...point);
    return [
      ...levels.map(({ ring }, index): Layer => ({
        name: 'level',
        ink:
          index === LEVELS - 1
            ? { fill: lit === 'summit' ? 'lit' : 'tour', stroke: 'upper-bound', width: 1.2 }
            : {
                fill: ['lower-bound', 0.04 * (index + 1)],
                stroke: lit === 'contours' ? 'lower-bound' : ['lower-bound', 0.2 + 0.04 * index],
                width: lit === 'contours' ? 2 : 1,
              },
        shapes: [polygon(ring.map(at))],
      })),
      {
        name: 'heights',
        ink: { fill: 'ink' },
        texts: levels.flatMap(({ value, label }) =>
          label && !isWidened ? [{ text: String(value), at: at(label), size: 12, halo: true }] : [],
        ),
      },
      {
        name: 'path',
        ink: { stroke: 'focus', width: lit === 'path' ? 5 : 2 },
        shapes: [line(...path.map(at))],
      },
      {
        name: 'stops',
        ink: { fill: 'paper', stroke: 'focus', width: 1.5 },
        shapes: path.slice(0, -1).map((point) => circle(at(point), 3.5)),
      },
      {
        name: 'here',
        ink: { fill: 'focus', stroke: 'paper', width: 2 },
        shapes: [circle(at(here), path.length > 1 ? 5 : 7)],
      },
    ];
  };
  // The frame grows to hold a path that leaves the map.
  const [x, y] = [across, up].map(([least, most], axis) => {
    const tolls = path.map((point) => point[axis]);
    const [low, high] = [Math.min(...tolls), Math.max(...tolls)];
    return {
      name: `π of city ${cities[axis] + 1}`,
      range: [low < least ? low - 4 : least, high > most ? high + 4 : most] as const,
    };
  });
  const isWidened = x.range[1] - x.range[0] > 1.3 * (across[1] - across[0]);
  const label = `A contour map of the bound, whose summit is ${optimum}. You are at ${here.map((toll) => plainNumber(toll)).join(', ')}.`;
  return <Plot square label={label} x={x} y={y} draw={draw} onDrag={onDrag} />;
}

/** The bound is concave, so each level is a single ring. */
function levelsOf({
  heights,
  columns,
  across,
  up,
  optimum,
}: Landscape): { value: number; ring: Place[]; label?: Place }[] {
  const spacing = (across[1] - across[0]) / (columns - 1);
  const generator = contours().size([columns, heights.length / columns]);
  return range(1 - LEVELS, 1).map((below) => {
    const value = optimum + below * INTERVAL;
    // Just under the value, or the flat summit would have no inside.
    const [[outline]] = generator.contour([...heights], value - 0.01).coordinates;
    const ring = outline.map(([x, y]): Place => [
      across[0] + (x - 0.5) * spacing,
      up[0] + (y - 0.5) * spacing,
    ]);
    const clear = ring.filter(
      ([x, y]) => x > across[0] + 1 && x < across[1] - 1.5 && y > up[0] + 1 && y < up[1] - 1.5,
    );
    const middle = [0, 1].map(
      (axis) => ring.reduce((sum, point) => sum + point[axis], 0) / ring.length,
    );
    // Labels go up the north-east slope, away from where the ascents run.
    const offLine = ([x, y]: Place): number => Math.abs(y - up[1] - 1.1 * (x - across[1]));
    const [label] = clear.filter(
      (point) => point[0] + point[1] > middle[0] + middle[1] && offLine(point) < 0.5,
    );
    return { value, ring, label };
  });
}
