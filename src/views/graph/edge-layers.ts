/** The strokes of a scene's edges, and the badges and numbers on them. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import { clamp, line, textWidth, type Layer, type Point, type Text } from '../drawing/drawing';
import { amount, plainNumber } from '../notation';
import type { GraphScene } from '../scene';
import { isArgued, type EdgeMark } from './edge-marks';
import type { Frame } from './frame';
import type { LabelRoom } from './label-room';
import { badgeLayers, LOOK_NAMES, LOOKS, strokeLayers, type LookName } from './looks';
import { distance, moved } from './plane';
import { pointOn, type Route } from './routes';

export interface Edges {
  readonly marks: readonly EdgeMark[];
  readonly routeOf: (edge: EdgeId) => Route;
}

const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8];
const SHARES_ASIDE = [0.3, 0.7, 0.36, 0.64, ...SHARES];
const MOST_BADGES = 40;
const MOST_SWAPS_WITH_BADGES = 8;
/** Up to this many edges all show their weights; with more, only the marked ones of a small problem. */
const MOST_WEIGHTS = 21;
const MOST_CITIES_WITH_WEIGHTS = 12;
const BACKGROUND: readonly LookName[] = ['candidate', 'forbidden'];

export function edgeStrokes(scene: GraphScene, frame: Frame, { marks, routeOf }: Edges): Layer[] {
  const pen = { stroke: frame.stroke, arrowGap: scene.directed ? frame.radius + 1.5 : undefined };
  const routesOf = (chosen: readonly EdgeMark[]): Route[] =>
    chosen.map(({ edge }) => routeOf(edge));
  return LOOK_NAMES.flatMap((name) => {
    if (name === 'tour' || name === 'trial-tour') {
      const tour = (name === 'tour' ? scene.bestTour : scene.trialTour) ?? [];
      return strokeLayers(name, tourEdges(frame.at.length, tour, scene.directed).map(routeOf), pen);
    }
    if (name === 'glow') return strokeLayers(name, routesOf(marks.filter(isArgued)), pen);
    const own = marks.filter(({ look }) => look === name);
    // A crowd of one meaning is drawn finer, or it would hide the rest.
    if (name !== 'fractional')
      return strokeLayers(
        name,
        routesOf(own),
        pen,
        name === 'removed' && own.length > MOST_BADGES ? 0.5 : 1,
      );
    const shareOf = ({ value = 1 }: EdgeMark): number => clamp(Math.round(value * 20) / 20, 0.1, 1);
    return [...new Set(own.map(shareOf))].flatMap((share) =>
      strokeLayers(
        share < 1 ? name : 'solution',
        routesOf(own.filter((mark) => shareOf(mark) === share)),
        pen,
        share,
      ),
    );
  });
}

function badgeRadius({ stroke }: Frame): number {
  return clamp(stroke * 2.5, 5, 10);
}

/** The badges of the looks that `chosen` admits, each where `place` finds room for it. */
function badges(
  frame: Frame,
  { marks, routeOf }: Edges,
  chosen: (name: LookName, count: number) => boolean,
  place: (route: Route, spare: number, across: number) => Point | undefined,
): Layer[] {
  const radius = badgeRadius(frame);
  return LOOK_NAMES.filter((name) => LOOKS[name].badge).flatMap((name) => {
    const own = marks.filter(({ look }) => look === name);
    if (own.length === 0 || !chosen(name, own.length)) return [];
    const places = own.map(({ edge }) => {
      const route = routeOf(edge);
      const spare = distance(route.from, route.to) - 2 * (frame.radius + radius);
      return place(route, spare, 2.2 * radius + 1);
    });
    return badgeLayers(
      name,
      places.filter((at) => at !== undefined),
      radius,
    );
  });
}

function along(route: Route, shares: readonly number[], spare: number): Point[] {
  return spare > 6 ? shares.map((share) => pointOn(route, share)) : [];
}

/**
 * A branching decision always has its badge, however tight the place, so these are placed before any
 * lettering. They leave the middle of a long edge to its weight.
 */
export function decisionBadges(frame: Frame, edges: Edges, room: LabelRoom): Layer[] {
  const isDecision = (name: LookName): boolean => Boolean(LOOKS[name].ringed);
  return badges(frame, edges, isDecision, (route, spare, across) => {
    const shares = spare > 4 * frame.fontSize ? SHARES_ASIDE : SHARES;
    const at = room.claim(along(route, shares, spare), across, across, route);
    if (!at) room.take({ at: pointOn(route, 0.5), width: across, height: across });
    return at ?? pointOn(route, 0.5);
  });
}

/** The other badges take the room that is left, unless there is a crowd of them. */
export function otherBadges(frame: Frame, edges: Edges, room: LabelRoom): Layer[] {
  const isSwap = (name: LookName): boolean => name === 'entered' || name === 'left';
  const swaps = edges.marks.filter(({ look }) => isSwap(look)).length;
  const isShown = (name: LookName, count: number): boolean =>
    !LOOKS[name].ringed && (isSwap(name) ? swaps <= MOST_SWAPS_WITH_BADGES : count <= MOST_BADGES);
  return badges(frame, edges, isShown, (route, spare, across) =>
    room.claim(along(route, SHARES, spare), across, across, route),
  );
}

export function edgeLettering(
  problem: Problem,
  scene: GraphScene,
  frame: Frame,
  edges: Edges,
  room: LabelRoom,
): Layer[] {
  const { marks, routeOf } = edges;
  const placesOn = (route: Route): Point[] => SHARES.map((share) => pointOn(route, share));
  const labels = new Map<LookName, Text[]>();
  const plates: Layer[] = [];

  const letter = ({ edge, look }: EdgeMark, text: string, insisted: boolean): void => {
    const route = routeOf(edge);
    const size = frame.fontSize * (insisted ? 1 : 0.95);
    const [width, height] = [textWidth(text, size) + 4, size];
    const length = distance(route.from, route.to) || 1;
    const fitsOnLine = length > 2 * frame.radius + width + 16;
    const normal: Point = [
      (route.to[1] - route.from[1]) / length,
      (route.from[0] - route.to[0]) / length,
    ];
    const reach =
      (Math.abs(normal[0]) * width + Math.abs(normal[1]) * height) / 2 + frame.stroke + 2;
    // Close to the line, or else far enough out to clear a badge on it.
    const beside = [reach, reach + badgeRadius(frame)].flatMap((out) =>
      [0.5, 0.4, 0.6].flatMap((share) =>
        [out, -out].map((by) => moved(pointOn(route, share), by * normal[0], by * normal[1])),
      ),
    );
    const at = room.claim(
      [...(fitsOnLine ? placesOn(route) : []), ...beside],
      width,
      height,
      route,
    );
    if (!at) return;
    labels.set(look, [
      ...(labels.get(look) ?? []),
      { text, at, size, bold: !BACKGROUND.includes(look) },
    ]);
    const half = Math.max(0.01, (width - height) / 2 + 1);
    plates.push({
      name: 'plate',
      ink: { stroke: 'paper', width: height + 2 },
      shapes: [line(moved(at, -half, 0), moved(at, half, 0))],
    });
  };

  // In the order of their IDs, so that a number stays put while its edge changes role.
  const inOrder = [...marks].sort((one, other) => one.edge - other.edge);
  const hasWeight = weightsShown(problem, scene, marks);
  for (const mark of inOrder) {
    const { edge, label, value = 1, roles } = mark;
    const own =
      label ?? (roles.includes('fractional') && value < 0.995 ? plainNumber(value) : undefined);
    if (own) letter(mark, own, true);
    else if (scene.weight && hasWeight(mark))
      letter(mark, amount(problem, scene.weight.of(...endsOf(problem.size, edge))), false);
  }

  const colourOf = (look: LookName): string =>
    BACKGROUND.includes(look) || look === 'admissible' ? 'ink-soft' : String(LOOKS[look].colour);
  const numbers = [...labels].map(([look, texts]) => ({
    name: 'edge-label',
    ink: { fill: colourOf(look) },
    texts,
  }));
  return [...plates, ...numbers];
}

function weightsShown(
  { size }: Problem,
  { weight, edges }: GraphScene,
  marks: readonly EdgeMark[],
): (mark: EdgeMark) => boolean {
  // Beside fractions, or as a row of zeros on an admissible graph, weights would only confuse.
  if (
    !weight ||
    size > 2 * MOST_CITIES_WITH_WEIGHTS ||
    edges.some(({ role }) => role === 'fractional')
  )
    return () => false;
  const isNonZero = ({ edge }: EdgeMark): boolean =>
    Math.abs(weight.of(...endsOf(size, edge))) > 1e-9;
  if (marks.some(({ look }) => look === 'admissible') || !marks.some(isNonZero))
    return (mark) => isArgued(mark) && isNonZero(mark) && marks.filter(isArgued).length <= 8;
  const isRuledOut = ({ look }: EdgeMark): boolean =>
    look === 'forbidden' || look === 'decided-forbidden';
  if (marks.length <= MOST_WEIGHTS && size <= MOST_CITIES_WITH_WEIGHTS)
    return (mark) => !isRuledOut(mark);
  const isMarked = (mark: EdgeMark): boolean =>
    !BACKGROUND.includes(mark.look) && !isRuledOut(mark);
  if (size <= MOST_CITIES_WITH_WEIGHTS && marks.filter(isMarked).length <= MOST_WEIGHTS)
    return isMarked;
  return ({ roles }) => roles.includes('focus');
}
