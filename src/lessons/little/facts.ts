import { problemFromMatrix } from '#problem/problem';
import { LITTLE_EXAMPLE as PROBLEM } from '#problem/worked-examples';
import type { RunSpec } from '#solver/prepare';
import { solved } from '../shared/solving/solving';
import { after, byHand, childOf, standOn, type Stand } from '../shared/solving/stands';

const x = Infinity;
/** Its first tour prunes every other node. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 8, 18, 10, 21, 5],
    [4, x, 5, 9, 15, 15],
    [15, 11, x, 4, 13, 17],
    [23, 13, 3, x, 7, 19],
    [16, 9, 4, 11, x, 2],
    [12, 14, 4, 19, 4, x],
  ],
  { name: 'Six cities to reduce by hand' },
);

const RUN: RunSpec = { problem: PROBLEM, method: 'little-reduction' };

export interface Facts {
  readonly run: RunSpec;
  /** The root, move by move. */
  readonly blank: Stand;
  readonly reduced: Stand;
  readonly chosen: Stand;
  /** Its child with the arc, not reduced yet. */
  readonly within: Stand;
  readonly optimum: number | null;
  readonly homework: RunSpec;
}

export async function facts(): Promise<Facts> {
  const blank = await standOn(PROBLEM, RUN.method);
  const reduced = await after(blank, 'rows', 'columns');
  const chosen = await after(reduced, 'penalties', 'arc');
  return {
    run: RUN,
    blank,
    reduced,
    chosen,
    within: await childOf(await after(chosen, 'strike', 'children'), 0),
    optimum: (await solved(RUN)).cost,
    homework: byHand(HOMEWORK, RUN.method),
  };
}
