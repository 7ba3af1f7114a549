/** Which edges a scene draws, and the one look that each takes when it has several meanings. */
import {
  edgeId,
  endsOf,
  FORBIDDEN,
  FORCED,
  FREE,
  headOf,
  tailOf,
  type EdgeId,
} from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { EdgeRole, GraphScene } from '../scene';
import type { LookName } from './looks';

export interface EdgeMark {
  readonly edge: EdgeId;
  readonly look: LookName;
  readonly roles: readonly LookName[];
  readonly label?: string;
  readonly value?: number;
}

/** What this step did comes first, then what holds for the node, then the background. */
const PRECEDENCE: readonly LookName[] = [
  'removed',
  'fixed',
  'entered',
  'left',
  'focus',
  'given-forbidden',
  'given-forced',
  'decided-forbidden',
  'decided-forced',
  'forced',
  'fractional',
  'solution',
  'evidence',
  'admissible',
  'forbidden',
  'candidate',
];

/** Beyond this many cities, hairlines are dust however few they are. */
const MOST_CITIES_WITH_CANDIDATES = 700;
const MOST_CITIES_WITH_FORBIDDEN = 30;

export function isArgued({ roles }: EdgeMark): boolean {
  return roles.includes('focus') || roles.includes('evidence');
}

export function edgeMarksOf(problem: Problem, scene: GraphScene): Map<EdgeId, EdgeMark> {
  const { size, costs } = problem;
  const { directed, edgeStates, given, decided } = scene;
  const marks = new Map<
    EdgeId,
    { edge: EdgeId; look: LookName; roles: LookName[]; label?: string; value?: number }
  >();
  const add = (given: EdgeId, role: LookName | EdgeRole, label?: string, value?: number): void => {
    const edge = directed ? given : edgeId(size, ...endsOf(size, given));
    const mark = marks.get(edge) ?? { edge, look: role, roles: [] };
    if (PRECEDENCE.indexOf(role) < PRECEDENCE.indexOf(mark.look)) mark.look = role;
    mark.roles.push(role);
    mark.label ??= label;
    mark.value ??= value;
    marks.set(edge, mark);
  };
  /** The existing edges in one state; none at all if there are more than `most`. */
  const inState = (state: number, most: number): EdgeId[] => {
    const found: EdgeId[] = [];
    const next = (from: number): number =>
      edgeStates
        ? edgeStates.indexOf(state, from)
        : state === FREE && from < costs.length
          ? from
          : -1;
    for (let edge = next(0); edge >= 0; edge = next(edge + 1)) {
      if (costs[edge] === Infinity || (!directed && tailOf(size, edge) > headOf(size, edge)))
        continue;
      if (found.push(edge) > most) return [];
    }
    return found;
  };

  for (const { edge, role, label, value } of scene.edges) add(edge, role, label, value);
  for (const edge of given?.forced ?? []) add(edge, 'given-forced');
  for (const edge of given?.forbidden ?? [])
    if (costs[edge] < Infinity) add(edge, 'given-forbidden');
  for (const edge of decided?.forced ?? []) add(edge, 'decided-forced');
  const branched = (decided?.forbidden ?? []).filter((edge) => costs[edge] < Infinity);
  // A rule that forbids a whole cutset would bury the picture, so only the latest are drawn.
  for (const edge of branched.slice(-Math.max(16, size))) add(edge, 'decided-forbidden');
  for (const edge of inState(FORCED, Infinity)) add(edge, 'forced');
  if (scene.hideCandidates || size > MOST_CITIES_WITH_CANDIDATES) return marks;
  for (const edge of inState(FREE, directed ? Math.max(30, 3 * size) : Math.max(28, 3.4 * size)))
    add(edge, 'candidate');
  if (size <= MOST_CITIES_WITH_FORBIDDEN)
    for (const edge of inState(FORBIDDEN, 10 + branched.length)) add(edge, 'forbidden');
  return marks;
}
