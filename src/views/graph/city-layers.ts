/** The cities, with their degrees, multipliers and names. */
import { cityLabel, type Problem } from '#problem/problem';
import {
  box,
  circle,
  clamp,
  polygon,
  shortened,
  textWidth,
  type Layer,
  type Point,
  type Shape,
  type Text,
} from '../drawing/drawing';
import { amount } from '../notation';
import type { GraphScene } from '../scene';
import { MOST_NAME_LETTERS, type Frame } from './frame';
import type { LabelRoom, Taken } from './label-room';
import { moved } from './plane';

/** With more cities in sight than this, dots go unnamed until the user zooms in. */
const MOST_NAMED = 110;
const LEAST_SPACING_FOR_NUMBERS = 17;
const MOST_WITH_WRITTEN_MULTIPLIERS = 12;

export function triangle(at: Point, radius: number, up: boolean): Shape {
  const sign = up ? 1 : -1;
  return polygon([
    moved(at, 0, -1.05 * sign * radius),
    moved(at, radius, 0.7 * sign * radius),
    moved(at, -radius, 0.7 * sign * radius),
  ]);
}

export function square(at: Point, radius: number): Shape {
  return box(moved(at, -radius, -radius), 2 * radius, 2 * radius);
}

export const CITY_INKS = {
  positive: { fill: 'admissible', opacity: 0.2 },
  negative: { stroke: ['admissible', 0.7], width: 1 },
  focus: { fill: ['focus', 0.26], stroke: 'focus', width: 1.6 },
} as const;

/** A ring's width grows with the root of |π|, so that small multipliers still show. */
export function multiplierLayers(
  problem: Problem,
  { multipliers }: GraphScene,
  frame: Frame,
): Layer[] {
  if (!multipliers) return [];
  const values = Array.from(multipliers);
  const full = Math.max(typicalCost(problem), ...values.map(Math.abs)) || 1;
  const room = clamp(frame.spacing * 0.32, 3, frame.radius * 0.5 + 7);
  const discs = (sign: number): Shape[] =>
    values.flatMap((value, city) => {
      const ring = room * Math.sqrt(Math.max(0, sign * value) / full);
      return ring > 0.9 ? [circle(frame.at[city], frame.radius + ring + 1)] : [];
    });
  return [
    { name: 'multiplier-positive', ink: CITY_INKS.positive, shapes: discs(1) },
    { name: 'multiplier-negative', ink: CITY_INKS.negative, shapes: discs(-1) },
  ];
}

const typicalCosts = new WeakMap<Problem, number>();

/** The mean gap between a city's cheapest edge and its third: about the size that π reaches. */
function typicalCost(problem: Problem): number {
  const { size, costs } = problem;
  let typical = typicalCosts.get(problem);
  if (typical === undefined) {
    const gaps: number[] = [];
    for (let city = 0; city < size; city += Math.ceil(size / 30)) {
      const row = costs
        .subarray(city * size, (city + 1) * size)
        .filter(Number.isFinite)
        .sort();
      if (row.length > 1) gaps.push(row[Math.min(2, row.length - 1)] - row[0]);
    }
    typicalCosts.set(problem, (typical = gaps.reduce((sum, gap) => sum + gap / gaps.length, 0)));
  }
  return typical;
}

export function focusLayer({ focusCities = [] }: GraphScene, { at, radius }: Frame): Layer {
  const reach = radius + (focusCities.length > 20 ? 2 : clamp(radius * 0.4, 4.5, 7));
  return {
    name: 'focus-city',
    ink: CITY_INKS.focus,
    shapes: focusCities.map((city) => circle(at[city], reach)),
  };
}

function excessSign({ excess }: GraphScene, city: number): number {
  return Math.sign(Math.round((excess?.[city] ?? 0) * 1e6));
}

/** The triangle on a disc's rim, for a degree that is too high or too low. */
function degreeMark({ at, radius }: Frame, city: number, sign: number): [Point, radius: number] {
  return [moved(at[city], radius * 0.98, -sign * radius * 0.98), radius * 0.3 + 1.8];
}

/** The room that those triangles take. */
export function degreeMarks(scene: GraphScene, frame: Frame): Taken[] {
  return [...frame.at.keys()].flatMap((city) => {
    const sign = frame.numbered ? excessSign(scene, city) : 0;
    const [at, radius] = degreeMark(frame, city, sign);
    return sign ? [{ at, width: 2 * radius, height: 2 * radius }] : [];
  });
}

export function cityLayers(scene: GraphScene, frame: Frame): Layer[] {
  const { special } = scene;
  const { at, radius, numbered } = frame;
  const groups = [0, 1, -1].map((sign) => ({
    sign,
    name: ['degree-low', 'city', 'degree-high'][sign + 1],
    cities: [...at.keys()].filter((city) => excessSign(scene, city) === sign),
  }));
  if (!numbered) {
    const dots = groups.map(({ sign, name, cities }): Layer => ({
      name,
      ink: { fill: sign ? name : 'solution' },
      shapes: cities.map((city) =>
        sign ? triangle(at[city], radius * 1.45 + 0.4, sign > 0) : circle(at[city], radius),
      ),
    }));
    const shapes = special === undefined ? [] : [square(at[special], radius + 2)];
    return [
      ...dots,
      { name: 'special', ink: { fill: 'paper', stroke: 'solution', width: frame.stroke }, shapes },
    ];
  }
  const discs = groups.map(({ sign, name, cities }): Layer => ({
    name: sign ? `${name}-city` : name,
    ink: {
      fill: sign ? [name, 0.14] : 'paper',
      stroke: sign ? name : 'solution',
      width: frame.stroke * (sign ? 0.7 : 0.55),
    },
    shapes: cities.map((city) =>
      city === special ? square(at[city], radius * 0.95) : circle(at[city], radius),
    ),
  }));
  const signs = groups.slice(1).flatMap(({ sign, name, cities }): Layer[] => {
    const shapes = cities.map((city) => triangle(...degreeMark(frame, city, sign), sign > 0));
    return [
      { name: `${name}-rim`, ink: { stroke: 'paper', width: 2.5 }, shapes },
      { name, ink: { fill: name }, shapes },
    ];
  });
  const texts = at.map((point, city): Text => ({
    text: String(city + 1),
    at: point,
    size: radius * (at.length > 9 ? 1.17 : 1.25),
    bold: true,
  }));
  return [...discs, ...signs, { name: 'city-number', ink: { fill: 'ink' }, texts }];
}

/** Beside each city, where there is room; those that the sentence is about come first. */
export function nameLayer(
  problem: Problem,
  { focusCities = [], namedCities = [] }: GraphScene,
  frame: Frame,
  room: LabelRoom,
): Layer {
  const { at, radius, fontSize: size } = frame;
  const inSight =
    frame.numbered && !problem.names
      ? []
      : [...at.keys()].filter((city) => room.isInSight(at[city]));
  const named = namedCities.filter((city) => inSight.includes(city));
  const first = [...named, ...(inSight.length > 0 && focusCities.length <= 20 ? focusCities : [])];
  const texts = [
    ...new Set([
      ...first,
      ...(inSight.length <= MOST_NAMED &&
      (problem.names || frame.spacing >= LEAST_SPACING_FOR_NUMBERS || at.length <= 30)
        ? inSight
        : []),
    ]),
  ].flatMap((city): Text[] => {
    for (const letters of [MOST_NAME_LETTERS, 5]) {
      const text = shortened(cityLabel(problem, city), letters);
      const width = textWidth(text, size) + 1;
      const place = room.claim(
        placesAround(at[city], radius + (frame.numbered ? 3.5 : 1.5), width, size),
        width,
        size,
      );
      if (place) return [{ text, at: place, size, halo: true }];
    }
    if (!named.includes(city)) return [];
    // One that the sentence names is labelled however crowded it is, a little further off if need be.
    const text = shortened(cityLabel(problem, city), MOST_NAME_LETTERS);
    const width = textWidth(text, size) + 1;
    const places = [1.5, 8, 16].flatMap((gap) => placesAround(at[city], radius + gap, width, size));
    return [{ text, at: room.claim(places, width, size) ?? places[0], size, halo: true }];
  });
  return { name: 'city-name', ink: { fill: problem.names ? 'ink' : 'ink-soft' }, texts };
}

/** On a problem small enough to work by hand, each multiplier is written beside its city. */
export function multiplierLabels(
  problem: Problem,
  { multipliers }: GraphScene,
  frame: Frame,
  room: LabelRoom,
): Layer {
  const size = frame.fontSize * 0.95;
  const values =
    multipliers && problem.size <= MOST_WITH_WRITTEN_MULTIPLIERS && frame.spacing > 4 * frame.radius
      ? Array.from(multipliers)
      : [];
  const texts = values.flatMap((value, city): Text[] => {
    if (Math.abs(value) < 1e-9) return [];
    const text = `${value > 0 ? '+' : ''}${amount(problem, value)}`;
    const width = textWidth(text, size) + 2;
    const at = room.claim(placesAround(frame.at[city], frame.radius + 7, width, size), width, size);
    return at ? [{ text, at, size, bold: true, halo: true }] : [];
  });
  return { name: 'multiplier-value', ink: { fill: 'lower-bound' }, texts };
}

/** For lettering of this size, `gap` from `at`. */
function placesAround(at: Point, gap: number, width: number, height: number): Point[] {
  // prettier-ignore
  const sides = [[0, -1], [0, 1], [1, 0], [-1, 0], [-0.75, -0.85], [-0.75, 0.85], [0.75, -0.85], [0.75, 0.85], [-1, -0.5], [1, -0.5], [-1, 0.5], [1, 0.5]];
  return sides.map(([x, y]) => moved(at, x * (gap + 1.5 + width / 2), y * (gap + height / 2)));
}
