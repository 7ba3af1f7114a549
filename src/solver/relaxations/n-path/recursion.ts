/**
 * The cheapest closed walk of n edges from the first city, by dynamic programming over the states
 * (position, city), in O(n³).
 *
 * A state keeps two labels: its best walk, and the best that arrives from another city. That is
 * enough to bar i-j-i, and to make a walk that visits one end of a forced edge use that edge.
 */
import { FORBIDDEN, FORCED, type EdgeStates } from '#problem/edges';
import type { Work } from '../../search/step';

export const START = 0;
const NO_CITY = -1;

/** Roughly how many transitions are made between two looks at the clock. */
const TRANSITIONS_PER_SLICE = 100_000;

export interface WalkRules {
  readonly size: number;
  /** Whether a walk may not go straight back to the city that it came from. */
  readonly barsReturns: boolean;
  /** By city: the cities that it can be reached from. */
  readonly sources: readonly Int32Array[];
  /** By city: the other end of an undirected forced edge, or `NO_CITY`. */
  readonly partner: Int32Array;
  /** Whether a city may stand at a position, the start being at 0. */
  readonly allows: (position: number, city: number) => boolean;
}

/** Indexed by 2 × (position × size + city), and 1 more for the second label. Position n is the return. */
export interface Labels {
  readonly costs: Float64Array;
  /** The label that this one extends. */
  readonly previous: Int32Array;
}

/** With `backwards`, the rules of the same walks read from their end. */
export function walkRules(
  size: number,
  directed: boolean,
  states: EdgeStates,
  { barsReturns, allows }: Pick<WalkRules, 'barsReturns' | 'allows'>,
  backwards = false,
): WalkRules {
  const partner = new Int32Array(size).fill(NO_CITY);
  const sources = Array.from({ length: size }, (_, to) => {
    const found: number[] = [];
    for (let from = 0; from < size; from++) {
      const state = states[backwards ? to * size + from : from * size + to];
      if (state !== FORBIDDEN) found.push(from);
      if (state === FORCED && !directed && to !== START) partner[to] = from;
    }
    return Int32Array.from(found);
  });
  const mirrored = (position: number, city: number): boolean => allows(size - position, city);
  return { size, barsReturns, sources, partner, allows: backwards ? mirrored : allows };
}

/** `into[to * size + from]` is the weight of going from → to. */
export function* labelStates(rules: WalkRules, into: Float64Array): Work<Labels> {
  const { size } = rules;
  const labels = {
    costs: new Float64Array(2 * size * (size + 1)).fill(Infinity),
    previous: new Int32Array(2 * size * (size + 1)).fill(NO_CITY),
  };
  labels.costs[2 * START] = 0;
  const cameFrom = new Int32Array(size).fill(NO_CITY);
  let transitions = 0;
  for (let position = 1; position <= size; position++) {
    transitions += labelPosition(rules, into, labels, cameFrom, position);
    if (transitions < TRANSITIONS_PER_SLICE) continue;
    transitions = 0;
    yield;
  }
  return labels;
}

/**
 * At a city with a forced edge, the first label is the walk that arrives by that edge and the second
 * the best that does not, and so must leave by it. Elsewhere the first is the cheaper.
 */
function labelPosition(
  { size, barsReturns, sources, partner, allows }: WalkRules,
  into: Float64Array,
  { costs, previous }: Labels,
  cameFrom: Int32Array,
  position: number,
): number {
  const before = 2 * (position - 1) * size;
  // The one city to which each first label may not be extended.
  for (let city = 0; city < size; city++) {
    const extended = previous[before + 2 * city];
    const last = barsReturns && extended >= 0 ? (extended >> 1) % size : NO_CITY;
    cameFrom[city] = partner[city] === NO_CITY ? last : partner[city];
  }
  let transitions = 0;
  for (let to = 0; to < size; to++) {
    if ((to === START) !== (position === size) || (to !== START && !allows(position, to))) continue;
    const state = 2 * (position * size + to);
    const [froms, forced, row] = [sources[to], partner[to], to * size];
    let [first, second, firstVia, secondVia] = [Infinity, Infinity, NO_CITY, NO_CITY];
    for (let index = 0; index < froms.length; index++) {
      const from = froms[index];
      const via = before + 2 * from + (cameFrom[from] === to ? 1 : 0);
      const cost = costs[via] + into[row + from];
      if (forced === NO_CITY ? cost < first : from === forced) {
        if (forced === NO_CITY) {
          second = first;
          secondVia = firstVia;
        }
        first = cost;
        firstVia = via;
      } else if (cost < second) {
        second = cost;
        secondVia = via;
      }
    }
    costs[state] = first;
    costs[state + 1] = second;
    previous[state] = firstVia;
    previous[state + 1] = secondVia;
    transitions += froms.length;
  }
  return transitions;
}

/** The cheaper label of a state. */
export function bestLabel(size: number, { costs }: Labels, position: number, city: number): number {
  const first = 2 * (position * size + city);
  return costs[first + 1] < costs[first] ? first + 1 : first;
}

/** The cities of a finite label's walk, from the start to its own. */
export function walkTo(size: number, { previous }: Labels, label: number): number[] {
  const walk: number[] = [];
  for (let at = label; at >= 0; at = previous[at]) walk.push((at >> 1) % size);
  return walk.reverse();
}
