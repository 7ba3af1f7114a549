/**
 * A subproblem as a full table of edge states, for relaxations that look at the whole matrix anyway.
 * Open nodes keep only `Constraints`, a chain that shares its ancestors' links.
 */
import {
  FORBIDDEN,
  FORCED,
  FREE,
  headOf,
  reversed,
  tailOf,
  type EdgeId,
  type EdgeStates,
} from '#problem/edges';
import type { Problem } from '#problem/problem';

export interface Constraints {
  readonly parent?: Constraints;
  readonly forced: ArrayLike<EdgeId>;
  readonly forbidden: ArrayLike<EdgeId>;
}

/** Nothing if the constraints contradict each other or force a missing edge. */
export function edgeStatesOf(
  { size, costs }: Problem,
  directed: boolean,
  constraints?: Constraints,
): EdgeStates | undefined {
  const states = new Uint8Array(size * size);
  for (let edge = 0; edge < states.length; edge++)
    if (costs[edge] === Infinity) states[edge] = FORBIDDEN;
  const set = (edges: ArrayLike<EdgeId>, state: number): boolean => {
    for (let index = 0; index < edges.length; index++) {
      const edge = edges[index];
      if (states[edge] !== FREE && states[edge] !== state) return false;
      states[edge] = state;
      if (!directed) states[reversed(size, edge)] = state;
    }
    return true;
  };
  for (let link = constraints; link; link = link.parent) {
    if (!set(link.forbidden, FORBIDDEN) || !set(link.forced, FORCED)) return undefined;
  }
  return states;
}

/**
 * The plain deductions, made in place until none is left: a city with its fill of forced edges loses
 * its others, a city with just enough edges left keeps them, and a forced path may not close early.
 * False if they show that no tour exists.
 */
export function deduce(size: number, directed: boolean, states: EdgeStates): boolean {
  const needed = directed ? 1 : 2;
  let changed = true;
  const set = (edge: EdgeId, state: number): void => {
    if (states[edge] !== FREE) return;
    states[edge] = state;
    if (!directed) states[reversed(size, edge)] = state;
    changed = true;
  };
  const settleLine = (start: number, stride: number): boolean => {
    const end = start + size * stride;
    let forced = 0;
    let free = 0;
    for (let edge = start; edge < end; edge += stride) {
      if (states[edge] === FORCED) forced++;
      else if (states[edge] === FREE) free++;
    }
    if (forced > needed || forced + free < needed) return false;
    if (free > 0 && (forced === needed || forced + free === needed)) {
      for (let edge = start; edge < end; edge += stride)
        set(edge, forced === needed ? FORBIDDEN : FORCED);
    }
    return true;
  };
  while (changed) {
    changed = false;
    for (let city = 0; city < size; city++) {
      if (!settleLine(city * size, 1) || (directed && !settleLine(city, size))) return false;
    }
    if (changed) continue;
    const closers = earlyClosers(size, directed, states);
    if (!closers) return false;
    for (const edge of closers) set(edge, FORBIDDEN);
  }
  return true;
}

/** The edges that would close a forced path short of a tour; nothing if one is closed already. */
function earlyClosers(size: number, directed: boolean, states: EdgeStates): EdgeId[] | undefined {
  const otherEnd = Int32Array.from({ length: size }, (_, city) => city);
  const cities = new Int32Array(size).fill(1);
  const closers = new Map<number, EdgeId>();
  for (let edge = states.indexOf(FORCED); edge >= 0; edge = states.indexOf(FORCED, edge + 1)) {
    const [from, to] = [tailOf(size, edge), headOf(size, edge)];
    if (!directed && from > to) continue;
    if (otherEnd[from] === to) return cities[from] === size ? [] : undefined;
    const [first, last] = [otherEnd[from], otherEnd[to]];
    const joined = cities[from] + cities[to];
    for (const end of [from, to, first, last]) closers.delete(end);
    [otherEnd[first], otherEnd[last]] = [last, first];
    cities[first] = cities[last] = joined;
    if (joined < size) closers.set(first, last * size + first);
  }
  return [...closers.values()];
}

export function edgesLeft(states: EdgeStates, directed: boolean): number {
  let count = 0;
  for (let edge = 0; edge < states.length; edge++) if (states[edge] !== FORBIDDEN) count++;
  return directed ? count : count / 2;
}
