/**
 * Sets of cities, tinted. A set is its padded convex hull if that holds no other city. If not, it
 * is a pad round each member, joined by necks; and any stranger still touched is cut out of it.
 */
import { polygonContains, polygonHull } from 'd3';
import {
  circle,
  clamp,
  line,
  polygon,
  textWidth,
  type Ink,
  type Layer,
  type Point,
  type Shape,
} from '../drawing/drawing';
import type { RegionRole, SceneRegion } from '../scene';
import type { Frame } from './frame';
import type { LabelRoom } from './label-room';
import { distance, distanceToSegment, moved } from './plane';

export const REGION_LOOKS = {
  subtour: { label: 'subtour', colour: 'admissible', tint: 0.12, rim: 0.42, rimWidth: 1 },
  set: { label: 'set in question', colour: 'focus', tint: 0.11, rim: 0.75, rimWidth: 1.5 },
  'other-set': {
    label: 'the other side',
    colour: 'lower-bound',
    tint: 0.11,
    rim: 0.6,
    rimWidth: 1.2,
  },
} as const satisfies Record<RegionRole, unknown>;

/** Among more cities than this, necks would cover the picture. */
const MOST_CITIES_WITH_NECKS = 120;

export interface Outline {
  /** A convex hull, or single cities; and the necks between those. */
  readonly bodies: readonly (readonly Point[])[];
  readonly necks: readonly (readonly [Point, Point])[];
  readonly cutOut: readonly Point[];
}

export function outlineOf(frame: Frame, cities: readonly number[], pad: number): Outline {
  const isMember = new Set(cities);
  const members = cities.map((city) => frame.at[city]);
  const strangers = frame.at.filter((_, city) => !isMember.has(city));
  const hull =
    polygonHull(members.map(([x, y]) => [x, y])) ??
    members.map(([x, y]): [number, number] => [x, y]);
  const reach = pad + frame.radius;
  const touchesHull = (at: Point): boolean =>
    (hull.length > 2 && polygonContains(hull, [...at])) ||
    hull.some(
      (corner, index) => distanceToSegment(corner, hull[(index + 1) % hull.length], at) < pad,
    );
  const isNear = (at: Point): boolean => members.some((member) => distance(member, at) < reach);
  const small = frame.at.length <= MOST_CITIES_WITH_NECKS;
  if (!strangers.some(touchesHull))
    return { bodies: [hull], necks: [], cutOut: small ? strangers.filter(isNear) : [] };
  const bodies = members.map((at) => [at]);
  if (!small) return { bodies, necks: [], cutOut: [] };
  const grazes = ([from, to]: readonly [Point, Point], at: Point): boolean =>
    distanceToSegment(from, to, at) < reach;
  const necks = spanningTree(
    members,
    (from, to) =>
      distance(from, to) * (1 + 2 * strangers.filter((at) => grazes([from, to], at)).length),
  );
  return {
    bodies,
    necks,
    cutOut: strangers.filter((at) => isNear(at) || necks.some((neck) => grazes(neck, at))),
  };
}

function spanningTree(
  points: readonly Point[],
  cost: (from: Point, to: Point) => number,
): [Point, Point][] {
  const links: [Point, Point][] = [];
  const waiting = points.slice(1).map((at) => ({ at, from: points[0], cost: cost(points[0], at) }));
  while (waiting.length > 0) {
    const next = waiting.reduce((best, other) => (other.cost < best.cost ? other : best));
    waiting.splice(waiting.indexOf(next), 1);
    links.push([next.from, next.at]);
    for (const other of waiting) {
      // No cost is less than the distance, which is quicker to find.
      const offer = distance(next.at, other.at) < other.cost ? cost(next.at, other.at) : Infinity;
      if (offer < other.cost) Object.assign(other, { from: next.at, cost: offer });
    }
  }
  return links;
}

export function regionLayers(regions: readonly SceneRegion[], frame: Frame): Layer[] {
  const least = frame.radius + clamp(frame.spacing * 0.13, 2.5, 11);
  const ordered = regions
    .filter(({ cities }) => cities.length > 0)
    .sort((one, other) => other.cities.length - one.cities.length);
  return ordered.flatMap(({ cities, role }, index) => {
    // A set is padded more than the sets drawn over it, so that its rim stays in sight.
    const own = new Set(cities);
    const inner = ordered
      .slice(index + 1)
      .filter((other) => other.cities.some((city) => own.has(city)));
    const pad = least + (inner.length > 0 ? 4 : 0);
    const { bodies, necks, cutOut } = outlineOf(frame, cities, pad);
    const { colour, tint, rim, rimWidth } = REGION_LOOKS[role];
    const shapes = bodies.map((points): Shape =>
      points.length > 1 ? polygon(points) : circle(points[0], 0.1),
    );
    const coat = (name: string, share: number, extra: number): Layer[] => {
      const ink = (half: number): Ink => ({ stroke: [colour, share], width: 2 * (half + extra) });
      return [
        { name, ink: { ...ink(pad), fill: [colour, share] }, shapes },
        { name: `${name}-neck`, ink: ink(pad * 0.7), shapes: necks.map((ends) => line(...ends)) },
      ];
    };
    const holes: Layer = {
      name: 'cut-out',
      ink: { fill: 'paper' },
      shapes: cutOut.map((at) => circle(at, Math.min(least, frame.radius + 4))),
    };
    return [...coat(`${role}-rim`, rim, rimWidth), ...coat(role, tint, 0), holes];
  });
}

export function regionLabels(
  regions: readonly SceneRegion[],
  frame: Frame,
  room: LabelRoom,
): Layer[] {
  return regions.flatMap(({ cities, role, label: text }) => {
    if (!text || cities.length === 0) return [];
    const size = frame.fontSize * 1.1;
    const width = textWidth(text, size) + 4;
    const members = cities
      .map((city) => frame.at[city])
      .sort((one, other) => one[1] - other[1])
      .slice(0, 12);
    const gap = frame.radius + clamp(frame.spacing * 0.13, 2.5, 11) + 4;
    const places = members.flatMap((at) => [
      moved(at, 0, -gap - size / 2),
      moved(at, Math.sign(at[0] - frame.width / 2 || 1) * (gap + width / 2), 0),
      moved(at, 0, gap + size / 2),
    ]);
    const at = room.claim(places, width, size);
    const fill = role === 'subtour' ? 'ink-soft' : REGION_LOOKS[role].colour;
    return at
      ? [
          {
            name: 'region-label',
            ink: { fill },
            texts: [{ text, at, size, bold: true, halo: true }],
          },
        ]
      : [];
  });
}
