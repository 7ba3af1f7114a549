/** Which cells of the matrix are in sight, and where. Only deleting lines changes it between steps. */
import { cityLabel, type Problem } from '#problem/problem';
import type { Size } from '../controls/use-size';
import { clamp, shortened, textWidth, type Point } from '../drawing/drawing';
import { amount } from '../notation';
import type { MatrixScene } from '../scene';
import { keptLines } from './cells';

export type MatrixMode = 'numbers' | 'heat';

export interface Axis {
  /** The cities whose lines have not been deleted, in sight or not. */
  readonly kept: readonly number[];
  /** The cities shown: a run of them, or in a large heat map an even sample. */
  readonly cities: readonly number[];
  readonly start: number;
  readonly end: number;
  /** The pixels given to each city shown. */
  readonly pitch: number;
  /** The middle of a city's row or column, unless it is out of sight. */
  placeOf(city: number): number | undefined;
  cityAt(place: number): number | undefined;
}

export interface Grid extends Size {
  readonly mode: MatrixMode;
  /** Whether all the numbers show at once. */
  readonly fits: boolean;
  readonly rows: Axis;
  readonly columns: Axis;
  readonly fontSize: number;
  readonly rimWidth: number;
  readonly titleSize: number;
  /** Whether the rows are headed by names as well as numbers. */
  readonly named: boolean;
}

const SMALLEST_FONT = 10;
const SCROLLING_FONT = 13;
const COMFORTABLE_FONT = 20;
const MOST_SAMPLES = 110;
const ROW_HEIGHT = 1.35;
const MARGIN = 10;

export function rowHeading(problem: Problem, city: number, named: boolean): string {
  return named ? `${shortened(cityLabel(problem, city), 11)}  ${city + 1}` : String(city + 1);
}

const costWidths = new WeakMap<Problem, number>();

/** Of a cell that holds any cost, in ems. */
function cellEms(problem: Problem): number {
  let ems = costWidths.get(problem);
  if (ems === undefined) {
    let [least, most] = [0, 0];
    for (const cost of problem.costs) {
      if (cost < least) least = cost;
      else if (cost > most && cost < Infinity) most = cost;
    }
    const texts = [
      amount(problem, least - (least % 10) - (least ? 1 : 0)),
      amount(problem, most - (most % 10) + 1),
      String(problem.size),
    ];
    costWidths.set(problem, (ems = 0.6 + Math.max(1, ...texts.map((text) => textWidth(text, 1)))));
  }
  return ems;
}

function headingEms(problem: Problem, named: boolean): number {
  const widths = Array.from({ length: problem.size }, (_, city) =>
    textWidth(rowHeading(problem, city, named), 1),
  );
  return 0.8 + Math.max(0, ...widths);
}

function titleSizeFor({ height }: Size): number {
  return clamp(height / 26, 14, 28);
}

/** The largest type in which the whole matrix fits, with its headings and rims. */
function fittingFont(problem: Problem, size: number, room: Size, named: boolean): number {
  const across = (size + 1.5) * cellEms(problem) + headingEms(problem, named);
  const down = (size + 2) * ROW_HEIGHT;
  return Math.min(
    (room.width - 2 * MARGIN) / across,
    (room.height - 1.5 * titleSizeFor(room)) / down,
  );
}

/** The room in which `size` rows and columns of numbers show comfortably. */
export function roomForNumbers(problem: Problem, size: number, fontSize = 15): Size {
  const across =
    (size + 1.5) * (cellEms(problem) + 1) + headingEms(problem, Boolean(problem.names));
  return {
    width: Math.max(300, across * fontSize + 2 * MARGIN),
    height: (size + 2) * 1.8 * fontSize + 22,
  };
}

/** `first` is the column and the row at the top left, where the numbers scroll. */
export function gridOf(
  problem: Problem,
  room: Size,
  wanted: MatrixMode,
  first: Point = [0, 0],
  without?: MatrixScene['without'],
): Grid {
  const kept = keptLines(problem.size, without);
  // Comfortable cells keep their size as lines are deleted, so that the matrix is seen to shrink.
  let size = Math.max(1, kept.rows.length, kept.columns.length);
  while (size < problem.size && fittingFont(problem, size + 1, room, false) >= COMFORTABLE_FONT)
    size++;
  const titleSize = titleSizeFor(room);
  const fits = fittingFont(problem, size, room, false) >= SMALLEST_FONT;
  const mode = fits ? 'numbers' : wanted;
  const named =
    Boolean(problem.names) &&
    mode === 'numbers' &&
    (!fits || fittingFont(problem, size, room, true) >= 12);
  const fontSize = fits
    ? Math.min(fittingFont(problem, size, room, named), titleSize * 1.4)
    : mode === 'heat'
      ? 11
      : SCROLLING_FONT;
  const heading = headingEms(problem, named) * fontSize;
  const [roomX, roomY] = [room.width - 2 * MARGIN - heading, room.height - 1.5 * titleSize];
  const common = { ...room, mode, fits, fontSize, titleSize, named };

  if (mode === 'heat') {
    const side = Math.max(20, Math.min(roomX, roomY - 24));
    const left = (room.width - side + heading) / 2;
    const top = 1.5 * titleSize + 18;
    return {
      ...common,
      rimWidth: 0,
      rows: sampledAxis(kept.rows, top, side),
      columns: sampledAxis(kept.columns, left, side),
    };
  }
  const narrowest = (cellEms(problem) + (fits ? 0 : 0.9)) * fontSize;
  const height = fits
    ? Math.min(roomY / (size + 2), 2.1 * fontSize, (1.25 * roomX) / (size + 1.5))
    : 1.7 * fontSize;
  const width = fits
    ? Math.min(roomX / (size + 1.5), Math.max(narrowest + 1.4 * fontSize, height))
    : narrowest;
  const columns = Math.min(
    kept.columns.length,
    Math.max(1, Math.floor(roomX / width - 1.5 + 1e-6)),
  );
  const rows = Math.min(kept.rows.length, Math.max(1, Math.floor(roomY / height - 2 + 1e-6)));
  const left = MARGIN + heading + Math.max(0, roomX - (columns + 1.5) * width) / 2;
  const top = 1.5 * titleSize + height + Math.max(0, roomY - (rows + 2) * height) / 2;
  return {
    ...common,
    rimWidth: 1.5 * width,
    columns: runAxis(kept.columns, first[0], columns, left, width),
    rows: runAxis(kept.rows, first[1], rows, top, height),
  };
}

function runAxis(
  kept: readonly number[],
  wanted: number,
  count: number,
  start: number,
  pitch: number,
): Axis {
  const first = clamp(wanted, 0, kept.length - count);
  const cities = kept.slice(first, first + count);
  const places = new Map(cities.map((city, index) => [city, start + (index + 0.5) * pitch]));
  return {
    kept,
    cities,
    start,
    end: start + count * pitch,
    pitch,
    placeOf: (city) => places.get(city),
    cityAt: (place) => cities[Math.floor((place - start) / pitch)],
  };
}

function sampledAxis(kept: readonly number[], start: number, length: number): Axis {
  const size = kept.length;
  const count = Math.min(size, MOST_SAMPLES);
  return {
    ...runAxis(kept, 0, size, start, length / size),
    cities: Array.from(
      { length: count },
      (_, index) => kept[Math.floor(((index + 0.5) * size) / count)],
    ),
    pitch: length / count,
  };
}

/** The middle of a cell, as a list that is empty if the cell is out of sight. */
export function cellPlace({ rows, columns }: Grid, row: number, column: number): Point[] {
  const [x, y] = [columns.placeOf(column), rows.placeOf(row)];
  return x === undefined || y === undefined ? [] : [[x, y]];
}

/** The unbroken stretches that `cities` cover, each as its start and its length in pixels. */
export function stretchesOf(axis: Axis, cities: readonly number[]): Point[] {
  const isIn = new Set(cities);
  const stretches: [number, number][] = [];
  axis.cities.forEach((city, index) => {
    if (!isIn.has(city)) return;
    if (index > 0 && isIn.has(axis.cities[index - 1]))
      stretches[stretches.length - 1][1] += axis.pitch;
    else stretches.push([axis.start + index * axis.pitch, axis.pitch]);
  });
  return stretches;
}
