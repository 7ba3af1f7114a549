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
  /** On the first link alone: every other edge is forbidden. In order of ID. */
  readonly only?: Int32Array;
}

/** What `only` says at the start of the chain. */
export function onlyEdgesOf(constraints?: Constraints): Int32Array | undefined {
  let first = constraints;
  while (first?.parent) first = first.parent;
  return first?.only;
}

/** Nothing if the constraints contradict each other or force a missing edge. */
export function edgeStatesOf(
  { size, costs }: Problem,
  directed: boolean,
  constraints?: Constraints,
): EdgeStates | undefined {
  const states = new Uint8Array(size * size);
  const only = onlyEdgesOf(constraints);
  if (only) {
    states.fill(FORBIDDEN);
    for (let index = 0; index < only.length; index++) {
      const edge = only[index];
      if (costs[edge] !== Infinity)
        states[edge] = states[directed ? edge : reversed(size, edge)] = FREE;
    }
  } else {
    for (let edge = costs.indexOf(Infinity); edge >= 0; edge = costs.indexOf(Infinity, edge + 1))
      states[edge] = FORBIDDEN;
  }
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
 * False if they show that no tour exists. If `only` has every edge that is left, no other is looked at.
 */
export function deduce(
  size: number,
  directed: boolean,
  states: EdgeStates,
  only?: Int32Array,
): boolean {
  const needed = directed ? 1 : 2;
  let changed = true;
  const set = (edge: EdgeId, state: number): void => {
    if (states[edge] !== FREE) return;
    states[edge] = state;
    if (!directed) states[reversed(size, edge)] = state;
    changed = true;
  };
  const { starts, edges } = only ? linesOf(size, directed, only) : { starts: [], edges: undefined };
  const settleLine = (line: number): boolean => {
    const stride = edges || line < size ? 1 : size;
    const start = edges ? starts[line] : line < size ? line * size : line - size;
    const end = edges ? starts[line + 1] : start + size * stride;
    let forced = 0;
    let free = 0;
    for (let at = start; at < end; at += stride) {
      const state = states[edges ? edges[at] : at];
      if (state === FORCED) forced++;
      else if (state === FREE) free++;
    }
    if (forced > needed || forced + free < needed) return false;
    if (free > 0 && (forced === needed || forced + free === needed)) {
      for (let at = start; at < end; at += stride)
        set(edges ? edges[at] : at, forced === needed ? FORBIDDEN : FORCED);
    }
    return true;
  };
  while (changed) {
    changed = false;
    for (let city = 0; city < size; city++) {
      if (!settleLine(city) || (directed && !settleLine(size + city))) return false;
    }
    if (changed) continue;
    const closers = earlyClosers(size, directed, states);
    if (!closers) return false;
    for (const edge of closers) set(edge, FORBIDDEN);
  }
  return true;
}

/** The edges of each row of the matrix, and then those of each column. */
function linesOf(
  size: number,
  directed: boolean,
  only: Int32Array,
): { starts: Int32Array; edges: Int32Array } {
  const columns = directed ? size : 0;
  const starts = new Int32Array(size + columns + 2);
  for (let index = 0; index < only.length; index++) {
    starts[tailOf(size, only[index]) + 2]++;
    starts[columns + headOf(size, only[index]) + 2]++;
  }
  for (let line = 2; line < starts.length; line++) starts[line] += starts[line - 1];
  const edges = new Int32Array(2 * only.length);
  for (let index = 0; index < only.length; index++) {
    const edge = only[index];
    edges[starts[tailOf(size, edge) + 1]++] = edge;
    edges[starts[columns + headOf(size, edge) + 1]++] = edge;
  }
  return { starts, edges };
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
