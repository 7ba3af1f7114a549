/**
 * Procedure 3. Take a city out of a tour and a path through all the others is left. So if taking it
 * out of the admissible graph splits that in two, every tour has an arc between the two sides that
 * is not admissible, and the least reduced cost of such an arc is added to the bound.
 */
import type { Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { Bounding } from './bounding';
import type { Dual } from './dual';
import { inequalityOf } from './inequality';

export function* includeArticulations(bounding: Bounding): Work<Closed | undefined> {
  const { dual } = bounding;
  let added = 0;
  // These moves only add arcs, so in a connected graph no new point can appear.
  for (const pivot of articulationPoints(dual)) {
    for (let side = smallestSide(dual, pivot); side; side = smallestSide(dual, pivot)) {
      const inequality = inequalityOf('articulation', side, pivot);
      const closed = yield* bounding.include({ inequality });
      if (closed) return closed;
      added++;
    }
  }
  yield bounding.tell({ kind: 'no-articulation-point', added });
  return undefined;
}

/** By depth-first search: a city is one if some subtree below it has no arc to a city above it. */
function articulationPoints({ size, successors, predecessors }: Dual): number[] {
  const depths = new Array<number>(size).fill(-1);
  const points: number[] = [];
  const highestReached = (city: number, depth: number): number => {
    depths[city] = depth;
    let highest = depth;
    let sides = depth > 0 ? 1 : 0;
    for (const next of successors[city].concat(predecessors[city])) {
      const isBelow = depths[next] < 0;
      const reached = isBelow ? highestReached(next, depth + 1) : depths[next];
      if (isBelow && reached >= depth) sides++;
      highest = Math.min(highest, reached);
    }
    if (sides > 1) points.push(city);
    return highest;
  };
  highestReached(0, 0);
  // Without procedure 1 the graph may be in pieces already, and then any city may split it.
  return depths.includes(-1) ? [...depths.keys()] : points.sort((one, other) => one - other);
}

/** The smallest component of the admissible graph without `pivot`, if there are several. */
function smallestSide(
  { size, successors, predecessors }: Dual,
  pivot: number,
): number[] | undefined {
  const seen = new Array<boolean>(size).fill(false);
  seen[pivot] = true;
  let smallest: number[] = [];
  for (let first = 0; first < size; first++) {
    if (seen[first]) continue;
    seen[first] = true;
    const component = [first];
    const visit = (city: number): void => {
      if (!seen[city]) component.push(city);
      seen[city] = true;
    };
    for (const city of component) {
      successors[city].forEach(visit);
      predecessors[city].forEach(visit);
    }
    if (smallest.length === 0 || component.length < smallest.length) smallest = component;
  }
  return smallest.length < size - 1 ? smallest : undefined;
}
