/** The matrix as a heat map: the cheaper an entry, the stronger its colour. */
import { endsOf, FORBIDDEN } from '#problem/edges';
import type { Problem } from '#problem/problem';
import {
  box,
  circle,
  SWATCH,
  type Colour,
  type Layer,
  type LegendEntry,
  type Point,
  type Shape,
} from '../drawing/drawing';
import { amount } from '../notation';
import type { MatrixScene } from '../scene';
import { CELL_LOOK_NAMES, CELL_LOOKS, centredBox, type CellLook } from './cell-looks';
import type { Cells } from './cells';
import { cellPlace, stretchesOf, type Axis, type Grid } from './grid';

/** The share of the entries up to each shade: most shades go to the cheap ones, which matter most. */
const QUANTILES = [0.03, 0.08, 0.16, 0.3, 0.5, 0.75, 1];
const SHADES = [0.72, 0.56, 0.42, 0.3, 0.2, 0.12, 0.06].map((share): Colour => [
  'lower-bound',
  share,
]);

export function heatLayers(
  problem: Problem,
  scene: MatrixScene,
  cells: Cells,
  grid: Grid,
): { under: Layer[]; over: Layer[]; key: LegendEntry[] } {
  const { size } = problem;
  const { rows, columns } = grid;
  const count = columns.cities.length;
  const values = new Float64Array(rows.cities.length * count);
  rows.cities.forEach((row, down) =>
    columns.cities.forEach((column, across) => {
      const allowed = scene.edgeStates?.[row * size + column] !== FORBIDDEN;
      values[down * count + across] = allowed ? cells.valueOf(row, column) : Infinity;
    }),
  );
  const sorted = values.filter(Number.isFinite).sort();
  const limits = QUANTILES.map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
  const shades = new Uint8Array(values.length);
  for (const limit of limits)
    for (let cell = 0; cell < values.length; cell++) if (!(values[cell] <= limit)) shades[cell]++;
  const shapes = SHADES.map((): Shape[] => []);
  for (let cell = 0, run: number; cell < shades.length; cell += run) {
    for (run = 1; (cell + run) % count && shades[cell + run] === shades[cell];) run++;

    const across = cell % count;
    const down = (cell - across) / count;
    const left = border(columns, across);
    const top = border(rows, down);
    shapes[shades[cell]]?.push(
      box([left, top], border(columns, across + run) - left, border(rows, down + 1) - top),
    );
  }

  const blocks = (scene.blocks ?? []).map(({ rows: down, columns: across, role }): Layer => ({
    name: role,
    ink: { fill: CELL_LOOKS[role].colour, opacity: 0.3 },
    shapes: stretchesOf(rows, down).flatMap(([y, height]) =>
      stretchesOf(columns, across).map(([x, width]) => box([x, y], width, height)),
    ),
  }));
  const side = Math.max(3, (columns.end - columns.start) / columns.kept.length - 2);
  const marks = CELL_LOOK_NAMES.map((look) => {
    const own = [...cells.listed].filter(([, roles]) => (roles as CellLook[]).includes(look));
    const places = own.flatMap(([cell]) => cellPlace(grid, ...endsOf(size, cell)));
    return heatMark(look, places, side);
  });

  const step = SWATCH.width / SHADES.length;
  const ramp = SHADES.map((fill, index) => ({
    name: 'ramp',
    ink: { fill },
    shapes: [box([index * step, 3], step + 0.3, 10)],
  }));
  const range = `${amount(problem, sorted[0])} to ${amount(problem, sorted[sorted.length - 1])}`;
  const notes = [
    ...(sorted.length < values.length - count ? ['blank: not allowed'] : []),
    ...(count < columns.kept.length ? [`sampled: ${count} of ${columns.kept.length} cities`] : []),
  ];
  return {
    under: SHADES.map((fill, index) => ({ name: 'heat', ink: { fill }, shapes: shapes[index] })),
    over: [...blocks, ...marks],
    key: [
      ...(sorted.length > 0 ? [{ label: range, layers: ramp }] : []),
      ...notes.map((label) => ({ label, layers: [] })),
    ],
  };
}

/** In whole pixels, so that no seam shows between neighbours. */
function border({ start, pitch }: Axis, index: number): number {
  return Math.round(start + index * pitch);
}

/** Too small for a sign of its own, a cell is boxed, filled or, in question, ringed. */
export function heatMark(name: CellLook, places: readonly Point[], side: number): Layer {
  const { colour } = CELL_LOOKS[name];
  if (name === 'focus')
    return {
      name,
      ink: { stroke: colour, width: 2.2 },
      shapes: places.map((at) => circle(at, side / 2 + 4)),
    };
  const isHollow = side > 5 && (name === 'solution' || name === 'left');
  const dash = name === 'left' ? [0.01, 3] : undefined;
  const ink = isHollow ? { stroke: colour, width: 1.6, dash } : { fill: colour };
  return { name, ink, shapes: places.map((at) => centredBox(at, side, side)) };
}
