/** Finding the city or edge that the pointer, or a key, means. */
import { endsOf } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Point } from '../drawing/drawing';
import type { GraphScene, Subject } from '../scene';
import type { Edges } from './edge-layers';
import type { Frame } from './frame';
import { distance } from './plane';
import { distanceToRoute, pointOn } from './routes';

function nearest(
  count: number,
  distanceTo: (index: number) => number,
  within: number,
): number | undefined {
  let best: number | undefined;
  for (let index = 0, least = within; index < count; index++) {
    const away = distanceTo(index);
    if (away < least) [best, least] = [index, away];
  }
  return best;
}

/** `slack` is how far a pointer may miss. */
export function cityAt({ at, radius }: Frame, point: Point, slack: number): number | undefined {
  return nearest(at.length, (city) => distance(at[city], point), radius + slack);
}

/** With more, the pointer would be on some unseen edge wherever it went. */
export const MOST_CITIES_WITH_EVERY_EDGE = 15;

/** Where a scene has something to say of every edge, those that it leaves out can be pointed at too. */
export function withUndrawnEdges({ size, costs }: Problem, scene: GraphScene, edges: Edges): Edges {
  if (!scene.notesOn || size > MOST_CITIES_WITH_EVERY_EDGE) return edges;
  const drawn = new Set(edges.marks.map(({ edge }) => edge));
  const undrawn = [...costs.keys()].filter((edge) => {
    const [from, to] = endsOf(size, edge);
    return costs[edge] < Infinity && (scene.directed || from < to) && !drawn.has(edge);
  });
  const marks = undrawn.map((edge) => ({ edge, look: 'candidate' as const, roles: [] }));
  return { ...edges, marks: [...edges.marks, ...marks] };
}

export function subjectAt(
  frame: Frame,
  { marks, routeOf }: Edges,
  directed: boolean,
  point: Point,
  slack: number,
): Subject | undefined {
  const city = cityAt(frame, point, slack);
  if (city !== undefined) return { city };
  // Where they run close, a strong edge is meant sooner than a hairline.
  const away = (index: number): number =>
    distanceToRoute(routeOf(marks[index].edge), point) +
    (marks[index].look === 'candidate' ? 2 : 0);
  const index = nearest(marks.length, away, slack + 4);
  return index === undefined ? undefined : { edge: marks[index].edge, directed };
}

export function placeOf(frame: Frame, { routeOf }: Edges, subject: Subject): Point {
  return 'city' in subject ? frame.at[subject.city] : pointOn(routeOf(subject.edge), 0.5);
}

/** The nearest city that way, favouring those straight ahead. */
export function cityTowards({ at }: Frame, city: number, [x, y]: Point): number {
  const away = (other: number): number => {
    const [across, down] = [at[other][0] - at[city][0], at[other][1] - at[city][1]];
    const ahead = across * x + down * y;
    return ahead > 0.5 ? ahead + 2 * Math.abs(across * y - down * x) : Infinity;
  };
  return nearest(at.length, away, Infinity) ?? city;
}

/** The drawn edges of a city, in turn. */
export function nextEdgeAt(
  size: number,
  { marks }: Edges,
  city: number,
  current?: number,
): number | undefined {
  const own = marks.map(({ edge }) => edge).filter((edge) => endsOf(size, edge).includes(city));
  return own[own.indexOf(current ?? -1) + 1];
}
