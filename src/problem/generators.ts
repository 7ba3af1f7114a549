/** Seeded random problems. Examples and tests name them by kind, size and seed, so they must not change. */
import { InputError } from './input-error';
import { grouped, MAX_CITIES } from './limits';
import { problemFromPoints } from './metrics';
import { createProblem, type Problem } from './problem';
import { seededRandom, type Random } from './random';

type Place = readonly [number, number];

export interface Generator {
  readonly label: string;
  readonly description: string;
  /** Follows the size in the problem's name. */
  readonly noun: string;
  readonly create: (size: number, random: Random) => Problem;
}

/** A 16 : 9 field that grows with the size, so that neighbours stay some tens of units apart. */
function fieldFor(size: number): { width: number; height: number } {
  const unit = 10 * Math.ceil(Math.sqrt(size) / 3);
  return { width: 16 * unit, height: 9 * unit };
}

/** Draws again while a place is within `gap` of another, but not for ever. */
function scatter(size: number, gap: number, draw: (city: number) => Place): Problem {
  const places: Place[] = [];
  const crowded = ([x, y]: Place): boolean =>
    places.some(([otherX, otherY]) => (x - otherX) ** 2 + (y - otherY) ** 2 < gap * gap);
  while (places.length < size) {
    let place = draw(places.length);
    for (let tries = 0; tries < 50 && crowded(place); tries++) place = draw(places.length);
    places.push(place);
  }
  const x = Float64Array.from(places, (place) => place[0]);
  const y = Float64Array.from(places, (place) => place[1]);
  return problemFromPoints({ surface: 'plane', x, y }, 'euclidean');
}

/** Small problems are read city by city, so theirs are kept far enough apart for labels. */
function gapFor(size: number): number {
  const { width, height } = fieldFor(size);
  return size <= 60 ? 0.55 * Math.sqrt((width * height) / size) : 1;
}

function uniform(size: number, random: Random): Problem {
  const { width, height } = fieldFor(size);
  return scatter(size, gapFor(size), () => [random.below(width), random.below(height)]);
}

function clusters(size: number, random: Random): Problem {
  const { width, height } = fieldFor(size);
  const count = Math.max(2, Math.round(Math.sqrt(size) * 0.8));
  const spacing = Math.sqrt((width * height) / count);
  const centres = scatter(count, 0.9 * spacing, () => [random.below(width), random.below(height)]);
  const { x = [], y = [] } = centres.points ?? {};
  const offset = (): number => Math.round((random.fraction() - random.fraction()) * spacing * 0.22);
  return scatter(size, Math.max(1, gapFor(size) * 0.55), (city) => [
    x[city % count] + offset(),
    y[city % count] + offset(),
  ]);
}

/** Rows of equal spacing, full of ties. The seed chooses which places of the grid stay empty. */
function grid(size: number, random: Random): Problem {
  const rows = Math.max(1, Math.round(Math.sqrt(size / 1.5)));
  const columns = Math.floor(size / rows) + 1;
  const places = Array.from({ length: rows * columns }, (_, place) => place);
  while (places.length > size) places.splice(random.below(places.length), 1);
  return scatter(size, 0, (city) => [
    10 * (places[city] % columns),
    10 * Math.floor(places[city] / columns),
  ]);
}

/** Two digits while the matrix can be read, three beyond. */
function randomCost(size: number, random: Random): number {
  return 1 + random.below(size <= 40 ? 99 : 999);
}

function symmetric(size: number, random: Random): Problem {
  const lower = Array.from({ length: size }, (_, row) =>
    Array.from({ length: row }, () => randomCost(size, random)),
  );
  return createProblem(size, (from, to) => lower[Math.max(from, to)][Math.min(from, to)]);
}

function asymmetric(size: number, random: Random): Problem {
  return createProblem(size, () => randomCost(size, random));
}

export const GENERATORS = {
  uniform: {
    label: 'Uniform points',
    description: 'Scattered over a field, with rounded distances.',
    noun: 'random points',
    create: uniform,
  },
  clusters: {
    label: 'Clusters',
    description: 'Tight groups far apart, which slow the ascent.',
    noun: 'points in clusters',
    create: clusters,
  },
  grid: {
    label: 'Grid',
    description: 'Equal spacing with a few gaps: ties everywhere.',
    noun: 'points on a grid',
    create: grid,
  },
  symmetric: {
    label: 'Symmetric costs',
    description: 'Random costs, the same both ways, with no geometry.',
    noun: 'cities, symmetric costs',
    create: symmetric,
  },
  asymmetric: {
    label: 'Asymmetric costs',
    description: 'A random cost for each direction, where the assignment bound excels.',
    noun: 'cities, asymmetric costs',
    create: asymmetric,
  },
} satisfies Record<string, Generator>;

export type GeneratorId = keyof typeof GENERATORS;

export const MAX_SEED = 999_999_999;

export function generate(kind: GeneratorId, size: number, seed: number): Problem {
  if (!Number.isInteger(size) || size < 1 || size > MAX_CITIES)
    throw new InputError(`The number of cities must be from 1 to ${grouped(MAX_CITIES)}.`);
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED)
    throw new InputError(`The seed must be a whole number from 0 to ${grouped(MAX_SEED)}.`);
  const { noun, create } = GENERATORS[kind];
  return { ...create(size, seededRandom(seed)), name: `${size} ${noun}, seed ${seed}` };
}
