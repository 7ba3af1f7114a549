/**
 * Procedure 1. If the admissible arcs lead from some city to a set R short of all the cities, none
 * of them leaves R. Every tour does, so the least reduced cost of doing so is added to the bound.
 */
import type { EdgeId } from '#problem/edges';
import { FEW, type Subtour } from '../assignment/index';
import type { Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { Bounding } from './bounding';
import type { Dual } from './dual';
import { complementOf, inequalityOf } from './inequality';

interface Growth {
  readonly subtour: Subtour;
  readonly arc?: EdgeId;
}

export function* includeCutsets(
  bounding: Bounding,
  smallestFirst: boolean,
): Work<Closed | undefined> {
  const { dual, subtours, context } = bounding;
  const { size } = dual;
  const subtourOf = new Array<Subtour>(size);
  for (const subtour of subtours) for (const city of subtour) subtourOf[city] = subtour;
  const wanted = (context.choice.cities ?? []).filter((city) => subtourOf[city]);
  const fine = size > FEW;
  let added = 0;

  // The cities of a subtour all reach the same set, so one of each will do.
  const starts = subtours.map(([first]) => first);
  for (const from of smallestFirst ? wanted : [...wanted, ...starts]) {
    for (;;) {
      const growth = reach(dual, from, subtourOf);
      if (growth.length === subtours.length) break;
      const whole = growth.flatMap(({ subtour }) => subtour);
      let reached: number[] = [];
      for (const { subtour, arc } of growth) {
        reached = reached.concat(subtour);
        if (context.watching && (!fine || context.fine))
          yield bounding.tell(
            { kind: 'reach-grown', from, reached, subtour, arc, whole },
            { fine },
          );
      }
      const closed = yield* bounding.include({ inequality: inequalityOf('cutset', whole) });
      if (closed) return closed;
      added++;
    }
  }
  while (smallestFirst) {
    const found = smallestClosedSet(dual, starts);
    if (!found) break;
    yield bounding.tell({ kind: 'closed-set-chosen', ...found });
    const cities = found.backwards ? complementOf(size, found.cities) : found.cities;
    const closed = yield* bounding.include({ inequality: inequalityOf('cutset', cities) });
    if (closed) return closed;
    added++;
  }
  // Shares that exchanges gave out before are cutsets too.
  yield bounding.tell({ kind: 'strongly-connected', added: added && dual.values.terms.length });
  return undefined;
}

/** The reachable set grows by a whole subtour at a time, since assigned arcs are admissible. */
function reach({ size, successors }: Dual, start: number, subtourOf: readonly Subtour[]): Growth[] {
  const growth: Growth[] = [{ subtour: subtourOf[start] }];
  const seen = new Array<boolean>(size).fill(false);
  seen[subtourOf[start][0]] = true;
  for (const { subtour } of growth) {
    for (const from of subtour) {
      for (const to of successors[from]) {
        if (seen[subtourOf[to][0]]) continue;
        seen[subtourOf[to][0]] = true;
        growth.push({ subtour: subtourOf[to], arc: from * size + to });
      }
    }
  }
  return growth;
}

interface ClosedSet {
  readonly cities: readonly number[];
  readonly from: number;
  readonly backwards: boolean;
}

/**
 * The smallest set that no admissible arc leaves, or that none enters. Its cutset has the fewest
 * arcs, so it tends to admit a large multiplier, and to take little from the cutsets after it.
 */
function smallestClosedSet(dual: Dual, starts: readonly number[]): ClosedSet | undefined {
  let smallest: ClosedSet | undefined;
  for (const from of starts) {
    for (const backwards of [false, true]) {
      const neighbours = backwards ? dual.predecessors : dual.successors;
      const limit = smallest?.cities.length ?? dual.size;
      const reached = new Set([from]);
      for (const city of reached) {
        if (reached.size >= limit) break;
        for (const next of neighbours[city]) reached.add(next);
      }
      if (reached.size < limit) smallest = { cities: [...reached], from, backwards };
    }
  }
  return smallest;
}
