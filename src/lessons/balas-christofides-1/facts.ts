import type { EdgeId } from '#problem/edges';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { BALAS_CHRISTOFIDES_EXAMPLE as PROBLEM } from '#problem/worked-examples';
import type { RunSpec } from '#solver/prepare';
import type { LagrangeanSheet } from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import type { LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { rootSteps, stateAt } from '../shared/solving/duals';
import { after, byHand, standOn, type Stand } from '../shared/solving/stands';

const x = Infinity;
/** Its procedure 2 has a choice of lines. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 3, 9, 14, 12, 17],
    [8, x, 2, 11, 15, 13],
    [4, 7, x, 16, 10, 12],
    [13, 15, 11, x, 3, 8],
    [12, 9, 16, 7, x, 2],
    [14, 11, 13, 1, 9, x],
  ],
  { name: 'Six one-way cities to work by hand' },
);

const RUN: RunSpec = { problem: PROBLEM, method: 'balas-christofides' };

type Sheeted = Stand<LagrangeanSheet>;

export interface Facts {
  readonly problem: Problem;
  readonly run: RunSpec;
  /** The paper's example: the assignment, the first closed set, and after each multiplier. */
  readonly start: Sheeted;
  readonly closed: Sheeted;
  readonly firstCutset: Sheeted;
  readonly secondCutset: Sheeted;
  readonly firstCover: Sheeted;
  readonly secondCover: Sheeted;
  readonly bypassed: Sheeted;
  /** An admissible arc out of the subtour that admits no multiplier, and one into it. */
  readonly clash: { readonly leaving: EdgeId; readonly entering: EdgeId };
  readonly end: LagrangeanState;
  readonly homework: RunSpec;
  /** The homework after procedure 1, and the μ of two valid sets of lines there. */
  readonly choosing: Sheeted;
  readonly gains: readonly number[];
}

export async function facts(): Promise<Facts> {
  const steps = await rootSteps(RUN);
  const { chain } = steps('lines-clash')[0].step;
  const blank = await standOn<LagrangeanSheet>(PROBLEM, RUN.method);
  const start = await after(blank, 'rows', 'columns', 'assignment');
  const closed = await after(start, 'cutset');
  const firstCutset = await after(closed, 'multiplier');
  const secondCutset = await after(firstCutset, 'cutset', 'multiplier');
  const firstCover = await after(secondCutset, 'cover', 'multiplier');
  const secondCover = await after(firstCover, 'cover', 'multiplier');
  const choosing = await after(
    await standOn<LagrangeanSheet>(HOMEWORK, RUN.method),
    ...['rows', 'assignment', 'cutset', 'multiplier', 'cutset', 'multiplier'],
  );
  const gainOf = async (rows: number[], columns: number[]): Promise<number> =>
    (await after(choosing, { kind: 'cover', rows, columns }, 'multiplier')).state.total -
    choosing.state.total;
  return {
    problem: PROBLEM,
    run: RUN,
    start,
    closed,
    firstCutset,
    secondCutset,
    firstCover,
    secondCover,
    bypassed: await after(secondCover, 'articulation', 'multiplier'),
    clash: { leaving: chain[0], entering: chain[chain.length - 1] },
    end: stateAt(steps('complementarity-tested')[0]),
    homework: byHand(HOMEWORK, RUN.method),
    choosing,
    gains: [await gainOf([0, 1], [0]), await gainOf([0], [0, 2])],
  };
}
