import type { EdgeId } from '#problem/edges';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { tourCost, tourEdges } from '#problem/tour';
import { BALAS_CHRISTOFIDES_EXAMPLE as PROBLEM } from '#problem/worked-examples';
import type { RunSpec } from '#solver/prepare';
import type { AssignmentSheet } from '#solver/relaxations/assignment/judge/sheet';
import { after, childOf, levelled, standOn, withSheet, type Stand } from '../shared/solving/stands';

const x = Infinity;
/** Its duals must be changed twice. */
const TWO_CHANGES = problemFromMatrix(
  [
    [x, 8, 7, 11, 22, 6],
    [12, x, 6, 10, 16, 16],
    [8, 12, x, 12, 14, 18],
    [24, 14, 19, x, 12, 4],
    [17, 10, 5, 12, x, 10],
    [13, 15, 5, 4, 12, x],
  ],
  { name: 'Six cities to assign by hand' },
);
const { size } = PROBLEM;
const arcs = (...pairs: [number, number][]): EdgeId[] =>
  pairs.map(([from, to]) => (from - 1) * size + to - 1);
/** Zeros taken with no foresight. Row 8 is left out. */
const HASTY = arcs([1, 2], [2, 3], [3, 7], [4, 5], [5, 6], [6, 4], [7, 8]);
/** Without this arc, the zeros hold no assignment. */
const [CLOSED] = arcs([3, 1]);

type Sheeted = Stand<AssignmentSheet>;

export interface Facts {
  readonly problem: Problem;
  readonly run: RunSpec;
  readonly level: Stand;
  /** The Hungarian method, move by move. */
  readonly blank: Sheeted;
  readonly reduced: Sheeted;
  readonly hasty: Sheeted;
  readonly assigned: Sheeted;
  /** From here on, one arc of that assignment is forbidden. */
  readonly stuck: Sheeted;
  readonly lined: Sheeted;
  readonly changed: Sheeted;
  /** The tour 1, 2, …, n, and its reduced costs once rows and columns are reduced. */
  readonly example: { readonly left: number; readonly cost: number };
  readonly homework: Stand;
}

export async function facts(): Promise<Facts> {
  const blank = await standOn<AssignmentSheet>(PROBLEM, 'eastman');
  const reduced = await after(blank, 'rows', 'columns');
  const holding = (stand: Sheeted, solution: readonly EdgeId[]): Promise<Sheeted> =>
    withSheet(stand, { ...stand.state, solution });
  const assigned = await after(reduced, 'assignment');
  const end = [{ forced: [], forbidden: [CLOSED] }];
  const child = await childOf({ ...assigned, state: { ...assigned.state, end } }, 0);
  const closed = await after(child, 'columns');
  const tour = [...Array(size).keys()];
  return {
    problem: PROBLEM,
    run: { problem: PROBLEM, method: 'eastman' },
    level: await standOn(levelled(PROBLEM), 'eastman'),
    blank,
    reduced,
    hasty: await holding(reduced, HASTY),
    assigned,
    stuck: await holding(
      closed,
      assigned.state.solution.filter((arc) => arc !== CLOSED),
    ),
    lined: await after(closed, 'lines'),
    changed: await after(closed, 'lines', 'change'),
    example: {
      left: tourEdges(size, tour, true).reduce((sum, arc) => sum + reduced.state.reduced[arc], 0),
      cost: tourCost(PROBLEM, tour),
    },
    homework: await standOn(TWO_CHANGES, 'eastman'),
  };
}
