/** The states (position, city) of the recursion as a grid, with the lightest walk across it. */
import { range, scalePoint } from 'd3';
import { cityLabel } from '#problem/problem';
import { windowsOf } from '#solver/relaxations/n-path/description';
import type { PathState, PathStep } from '#solver/relaxations/n-path/steps';
import {
  box,
  circle,
  clamp,
  isDrawn,
  line,
  shortened,
  SWATCH,
  textWidth,
  type Drawing,
  type Ink,
  type Layer,
  type LegendEntry,
  type Point,
  type Shape,
  type Text,
} from '../../drawing/drawing';
import { amount } from '../../notation';
import type { Moment } from '../../presenting/presenter';

export type Shown = Moment<PathStep | undefined, PathState>;

const MARGIN = { top: 36, right: 40, bottom: 4 };
const LONGEST_NAME = 10;

const INKS = {
  ways: { stroke: 'candidate', width: 1 },
  walk: { stroke: 'solution', width: 2.5 },
  barred: { fill: ['removed', 0.16] },
  again: { fill: 'degree-high' },
} satisfies Record<string, Ink>;

interface Grid {
  readonly at: (position: number, city: number) => Point;
  /** The distances between states, the radius of a visit, and the size of type. */
  readonly column: number;
  readonly row: number;
  readonly radius: number;
  readonly type: number;
}

export function drawStates(moment: Shown, width: number, height: number): Drawing {
  const { problem } = moment;
  const { size } = problem;
  const type = clamp(height / 32, 11, 15);
  const names = range(size).map((city) => shortened(cityLabel(problem, city), LONGEST_NAME));
  const left = 2 * type + Math.max(...names.map((name) => textWidth(name, type)));
  const across = scalePoint(range(size + 1), [left, width - MARGIN.right]).padding(0.5);
  const down = scalePoint(range(size), [MARGIN.top, height - MARGIN.bottom]).padding(0.5);
  const [column, row] = [across.step(), down.step()];
  const grid: Grid = {
    at: (position, city) => [across(position) ?? 0, down(city) ?? 0],
    column,
    row,
    radius: clamp(Math.min(column / 4, row / 3), 1.5, 5),
    type,
  };
  const [ways, dots, ...weights] = table(moment, grid);
  const layers = [
    ...bands(moment, grid),
    axes(names, left, grid),
    ways,
    dots,
    ...walk(moment, grid),
    ...weights,
  ];
  return { width, height, layers, legend: legendOf(layers) };
}

function axes(names: readonly string[], left: number, { at, column, row, type }: Grid): Layer {
  const size = names.length;
  const spaced = (room: number, step: number): number[] => range(0, size, Math.ceil(room / step));
  const heading = (position: number, text: string): Text => ({
    text,
    at: [at(position, 0)[0], MARGIN.top - 8],
    size: type,
  });
  const [[first, top], [last, bottom]] = [at(0, 0), at(size, size - 1)];
  const texts: Text[] = [
    { text: 'position', at: [(first + last) / 2, 9], size: type },
    { text: 'city', at: [0.7 * type, (top + bottom) / 2], size: type, turned: true },
    ...spaced(textWidth(`${size} `, type) + 4, column).map((position) =>
      heading(position, `${position + 1}`),
    ),
    ...(column > 2 * type ? [heading(size, 'end')] : []),
    ...spaced(type, row).map((city): Text => ({
      text: names[city],
      at: [left - 2, at(0, city)[1]],
      size: type,
      anchor: 'end',
    })),
  ];
  return { name: 'axes', ink: { fill: 'ink-soft' }, texts };
}

/** The position being filled, and the states that lie outside a window. */
function bands({ problem: { size }, state, settings }: Shown, { at, column, row }: Grid): Layer[] {
  const block = (first: number, last: number, city: number, cities = 1): Shape[] => {
    const [x, y] = at(first, city);
    return first > last
      ? []
      : [box([x - column / 2, y - 0.42 * row], column * (last - first + 1), row * (cities - 0.16))];
  };
  const barred = windowsOf(settings)
    .filter(({ city }) => city > 0)
    .flatMap(({ city, first, last }) => [
      ...block(1, first - 1, city),
      ...block(last + 1, size - 1, city),
    ]);
  const current = state.filled === undefined ? [] : block(state.filled, state.filled, 0, size);
  return [
    { name: 'position', ink: { fill: 'accent-tint' }, shapes: current },
    { name: 'barred', ink: INKS.barred, shapes: barred },
  ];
}

/** Every state that has been reached: the way to it, its dot and, where there is room, its weight. */
function table({ problem, state }: Shown, { at, column, row, radius, type }: Grid): Layer[] {
  const { size } = problem;
  const { weights = [], from = [] } = state.table ?? {};
  const states = range(size, Math.min(weights.length, ((state.filled ?? size) + 1) * size))
    .filter((index) => weights[index] < Infinity)
    .map((index) => ({ index, position: Math.floor(index / size), city: index % size }));
  const labelOf = (weight: number): string => {
    const full = amount(problem, weight);
    const fits = textWidth(full, type - 1) + 4 < at(1, 0)[0] - at(0, 0)[0];
    return fits || Number.isInteger(weight) ? full : `≈${amount(problem, Math.round(weight))}`;
  };
  const labels =
    row < type + radius + 6
      ? []
      : states.map(({ index, position, city }): Text => {
          const [x, y] = at(position, city);
          const bold = state.walk[position] === city;
          return {
            text: labelOf(weights[index]),
            at: [x, y - radius - type / 2],
            size: type - 1,
            halo: true,
            bold,
          };
        });
  const texts = labels.every(({ text }) => textWidth(text, type) + 4 < column) ? labels : [];
  return [
    {
      name: 'ways',
      ink: INKS.ways,
      shapes: states.map(({ index, position, city }) =>
        line(at(position - 1, from[index]), at(position, city)),
      ),
    },
    {
      name: 'states',
      ink: { fill: 'admissible' },
      shapes: states.map(({ position, city }) => circle(at(position, city), radius / 2)),
    },
    { name: 'weights', ink: { fill: 'ink-soft' }, texts: texts.filter(({ bold }) => !bold) },
    { name: 'walk-weights', ink: { fill: 'ink' }, texts: texts.filter(({ bold }) => bold) },
  ];
}

function walk(
  { problem: { size }, state }: Shown,
  { at, column, row, radius, type }: Grid,
): Layer[] {
  const visits = new Array<number>(size).fill(0);
  for (const city of state.walk.slice(0, size)) visits[city]++;
  const points = state.walk.map((city, position) => at(position, city));
  const dots = (again: boolean): Shape[] =>
    points
      .filter((_, position) => visits[state.walk[position]] > 1 === again)
      .map((point) => circle(point, radius));
  const counts = (mark: string, test: (count: number) => boolean): Text[] =>
    range(state.walk.length > size && row >= type - 2 ? size : 0)
      .filter((city) => test(visits[city]))
      .map((city) => {
        const [x, y] = at(size, city);
        return {
          text: `${mark} ${visits[city]}×`,
          at: [x + column / 2, y],
          size: type - 1,
          anchor: 'start',
        };
      });
  return [
    {
      name: 'walk',
      ink: { ...INKS.walk, width: Math.min(2.5, radius) },
      shapes: points.length > 1 ? [line(...points)] : [],
    },
    { name: 'visits', ink: { fill: 'solution' }, shapes: dots(false) },
    {
      name: 'again',
      ink: INKS.again,
      shapes: dots(true),
      texts: counts('▲', (count) => count > 1),
    },
    { name: 'missed', ink: { fill: 'degree-low' }, texts: counts('▼', (count) => count === 0) },
  ];
}

function legendOf(layers: readonly Layer[]): LegendEntry[] {
  const { width, height } = SWATCH;
  const stroke = line([2, height / 2], [width - 2, height / 2]);
  const entries = [
    ['walk', 'lightest walk', stroke],
    ['ways', 'best way to each state', stroke],
    ['again', 'city visited again', circle([width / 2, height / 2], 4)],
    ['barred', 'outside a window', box([2, 3], width - 4, height - 6)],
  ] as const;
  return entries
    .filter(([name]) => layers.some((layer) => layer.name === name && isDrawn(layer)))
    .map(([name, label, shape]) => ({
      label,
      layers: [{ name, ink: INKS[name], shapes: [shape] }],
    }));
}
