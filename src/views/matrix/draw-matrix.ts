import { endsOf } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import type { Highlight } from '#store/run-store';
import {
  box,
  circle,
  isDrawn,
  line,
  SWATCH,
  textWidth,
  type Drawing,
  type Layer,
  type LegendEntry,
  type Point,
  type Text,
} from '../drawing/drawing';
import type { MatrixLine, MatrixScene } from '../scene';
import { CELL_LOOK_NAMES, centredBox, signLayer, tintOf } from './cell-looks';
import { cellsOf, wordsFor, wordsForNotes } from './cells';
import { cellPlace, rowHeading, stretchesOf, type Axis, type Grid } from './grid';
import { heatLayers, heatMark } from './heat-layers';
import { NOTE_INK, numberLayers } from './number-layers';

const MIDDLE: Point = [SWATCH.width / 2, SWATCH.height / 2];
const LINE_INK = { stroke: 'focus', opacity: 0.6 } as const;

export function drawMatrix(problem: Problem, scene: MatrixScene, grid: Grid): Drawing {
  const { width, height, rows, columns, mode, titleSize } = grid;
  const cells = cellsOf(problem, scene);
  const body =
    mode === 'heat'
      ? heatLayers(problem, scene, cells, grid)
      : { key: [], ...numberLayers(problem, scene, cells, grid) };
  const heading = 'isCut' in body && body.isCut ? `${scene.title}, rounded to fit` : scene.title;
  const titleY = rows.start - (mode === 'heat' ? 18 : rows.pitch) - 0.7 * titleSize;
  const size = Math.min(titleSize, (width - 10) / textWidth(heading, 1.04));
  const half = textWidth(heading, size) * 0.52;
  const title: Text = {
    text: heading,
    at: [Math.max(half, Math.min((columns.start + columns.end) / 2, width - half)), titleY],
    size,
    bold: true,
  };
  const rules = [
    line([columns.end, rows.start], [columns.start, rows.start], [columns.start, rows.end]),
  ];
  const layers = [
    ...body.under,
    { name: 'rule', ink: { stroke: 'rule-strong', width: 1 }, shapes: rules },
    coveringLines(scene, grid),
    ...body.over,
    ...headingLayers(problem, scene, grid),
    { name: 'title', ink: { fill: 'ink' }, texts: [title] },
  ].filter(isDrawn);
  return { width, height, layers, legend: [...body.key, ...legendOf(scene, grid, layers)] };
}

function placesOf(axis: Axis, cities: readonly number[] = []): number[] {
  return cities.flatMap((city) => axis.placeOf(city) ?? []);
}

function coveringLines({ lines }: MatrixScene, { rows, columns, mode }: Grid): Layer {
  return {
    name: 'line',
    ink: { ...LINE_INK, width: mode === 'heat' ? 1.5 : Math.max(2, rows.pitch * 0.08) },
    motion: 'grow',
    shapes: [
      ...placesOf(rows, lines?.rows).map((y) => line([columns.start + 2, y], [columns.end - 2, y])),
      ...placesOf(columns, lines?.columns).map((x) => line([x, rows.start + 2], [x, rows.end - 2])),
    ],
  };
}

function headingLayers(
  problem: Problem,
  { marked }: MatrixScene,
  { rows, columns, fontSize, named, mode }: Grid,
): Layer[] {
  const size = fontSize * (mode === 'heat' ? 1 : 0.92);
  const above = rows.start - (mode === 'heat' ? 10 : rows.pitch / 2);
  const least =
    ((textWidth(String(problem.size), size) + 6) * columns.kept.length) /
    (columns.end - columns.start);
  const every =
    mode === 'heat'
      ? ([1, 2, 5, 10, 20, 50, 100, 200, 500].find((step) => step >= least) ?? 1000)
      : 1;
  const headed = (axis: Axis): number[] =>
    mode === 'heat' ? axis.kept.filter((_, index) => (index + 1) % every === 0) : [...axis.cities];
  const lettered = mode === 'numbers' && problem.names?.every((name) => name.length <= 2);
  const headings = [
    ...headed(rows).map((city) => ({
      lit: marked?.rows.includes(city),
      text: {
        text: rowHeading(problem, city, named),
        at: [columns.start - 0.5 * size, rows.placeOf(city) ?? 0],
        size,
        bold: true,
        anchor: 'end',
      } as Text,
    })),
    ...headed(columns).map((city) => ({
      lit: marked?.columns.includes(city),
      text: {
        text: lettered ? cityLabel(problem, city) : String(city + 1),
        at: [columns.placeOf(city) ?? 0, above],
        size,
        bold: true,
      } as Text,
    })),
  ];
  const plates = headings
    .filter(({ lit }) => lit)
    .map(({ text: { text, at, anchor } }) => {
      const width = textWidth(text, size);
      return centredBox(
        [at[0] - (anchor ? width / 2 : 0), at[1]],
        width + 0.45 * size,
        1.15 * size,
      );
    });
  const ticks = [
    ...stretchesOf(rows, marked?.rows ?? []).map(([y, height]) =>
      box([columns.start - 4, y], 4, height),
    ),
    ...stretchesOf(columns, marked?.columns ?? []).map(([x, width]) =>
      box([x, rows.start - 4], width, 4),
    ),
  ];
  const isOnPlate = ({ lit }: { lit?: boolean }): boolean => Boolean(lit) && mode === 'numbers';
  return [
    mode === 'heat'
      ? { name: 'marked', ink: { fill: 'focus' }, shapes: ticks }
      : { name: 'marked', ink: { fill: 'focus', stroke: 'focus', width: 2.5 }, shapes: plates },
    {
      name: 'heading',
      ink: { fill: 'ink-soft' },
      texts: headings.filter((heading) => !isOnPlate(heading)).map(({ text }) => text),
    },
    {
      name: 'marked-heading',
      ink: { fill: 'paper' },
      texts: headings.filter(isOnPlate).map(({ text }) => text),
    },
  ];
}

function legendOf(scene: MatrixScene, { mode }: Grid, layers: readonly Layer[]): LegendEntry[] {
  const drawn = new Set(layers.map(({ name }) => name.replace(/-tint$/, '')));
  const looks = CELL_LOOK_NAMES.filter((look) => drawn.has(look)).map((look): LegendEntry => {
    const fill = tintOf(look);
    const tint = { name: 'tint', ink: { fill }, shapes: fill ? [centredBox(MIDDLE, 20, 14)] : [] };
    return {
      label: wordsFor(scene, look),
      layers:
        mode === 'heat' ? [heatMark(look, [MIDDLE], 6)] : [tint, signLayer(look, [MIDDLE], 20, 14)],
    };
  });
  const others: LegendEntry[] = [
    {
      label: wordsForNotes(scene),
      layers: [
        { name: 'note', ink: NOTE_INK, texts: [{ text: 'n', at: [17, 4], size: 10, bold: true }] },
        { name: 'entry', ink: { fill: 'ink' }, texts: [{ text: '0', at: [9, 9], size: 13 }] },
      ],
    },
    {
      label: scene.legend?.line ?? 'covering line',
      layers: [
        {
          name: 'line',
          ink: { ...LINE_INK, width: 3 },
          shapes: [line([3, MIDDLE[1]], [23, MIDDLE[1]])],
        },
      ],
    },
    {
      label: scene.legend?.marked ?? 'marked',
      layers: [{ name: 'marked', ink: { fill: 'focus' }, shapes: [centredBox(MIDDLE, 12, 12)] }],
    },
  ];
  return [...looks, ...others.filter((entry) => drawn.has(entry.layers[0].name))];
}

/** Cities light their rows and columns, or `only` one kind; but edges light just their cells. */
export function matrixHighlight(
  { cities = [], edges = [] }: Highlight,
  size: number,
  directed: boolean,
  grid: Grid,
  only?: MatrixLine,
): Layer[] {
  const { rows, columns, mode } = grid;
  const [width, height] = mode === 'heat' ? [2, 2] : [columns.pitch, rows.pitch];
  const strips =
    edges.length > 0
      ? []
      : [
          ...placesOf(rows, only === 'column' ? [] : cities).map((y) =>
            box([columns.start, y - height / 2], columns.end - columns.start, height),
          ),
          ...placesOf(columns, only === 'row' ? [] : cities).map((x) =>
            box([x - width / 2, rows.start], width, rows.end - rows.start),
          ),
        ];
  const places = edges.flatMap((edge) => {
    const [from, to] = endsOf(size, edge);
    return (
      directed
        ? [[from, to]]
        : [
            [from, to],
            [to, from],
          ]
    ).flatMap(([row, column]) => cellPlace(grid, row, column));
  });
  const cells = places.map((at) =>
    mode === 'heat' ? circle(at, edges.length > 12 ? 2 : 7) : centredBox(at, width, height),
  );
  return [
    {
      name: 'lit-city',
      ink: { fill: 'lit', opacity: mode === 'heat' ? 0.8 : 0.2 },
      shapes: strips,
    },
    { name: 'lit-tint', ink: { fill: 'lit', opacity: 0.25 }, shapes: cells },
    { name: 'lit-edge', ink: { stroke: mode === 'heat' ? 'ink' : 'lit', width: 2 }, shapes: cells },
  ];
}
