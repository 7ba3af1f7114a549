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
import { inequalityOf } from './inequality';

interface Growth {
  readonly subtour: Subtour;
  readonly arc?: EdgeId;
}

export function* includeCutsets(bounding: Bounding): Work<Closed | undefined> {
  const { dual, subtours, context } = bounding;
  const { size } = dual;
  const subtourOf = new Array<Subtour>(size);
  for (const subtour of subtours) for (const city of subtour) subtourOf[city] = subtour;
  const wanted = (context.choice.cities ?? []).filter((city) => subtourOf[city]);
  const fine = size > FEW;
  let added = 0;

  // The cities of a subtour all reach the same set, so one of each will do.
  for (const from of [...wanted, ...subtours.map(([first]) => first)]) {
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
  yield bounding.tell({ kind: 'strongly-connected', added });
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
