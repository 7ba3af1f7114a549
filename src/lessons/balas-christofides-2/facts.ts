import type { EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import type { Inequality, Term } from '#solver/relaxations/restricted-lagrangean/inequality';
import type { ArcSet, LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { sheetOf } from '#solver/relaxations/assignment/judge/index';
import {
  FAMILY,
  withTerms,
  type LagrangeanSheet,
} from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import { reducedCostsAt, rootSteps, stateAt } from '../shared/solving/duals';
import { arcsOfProblem } from '../shared/solving/rulings';
import { snapshotsOf, solved } from '../shared/solving/solving';
import { byHand, givenAt, standOn, withSheet, type Stand } from '../shared/solving/stands';
import { HOMEWORK, MENDED, STUBBORN } from './solving/problems';
import { traded, type Replacing } from './solving/trade';

export { judgeArcSets } from './solving/arc-sets';
export { judgeTight, traded } from './solving/trade';

const runOf = (problem: Problem): RunSpec => ({
  problem,
  method: 'balas-christofides',
  settings: { branching: 'br9' },
});

/** One trade of procedure 5 or 6. */
export interface Replacement {
  readonly problem: Problem;
  /** With H, before it is tested. */
  readonly testing: Stand;
  readonly before: LagrangeanState;
  readonly after: LagrangeanState;
  readonly slack: Term;
  readonly tight: readonly Inequality[];
  /** The entries that fall by the amount, and those that fall by twice as much. */
  readonly falling: readonly (readonly EdgeId[])[];
  readonly amount: number;
}

export interface Facts {
  readonly problem: Problem;
  readonly replacing: Replacing;
  /** The same dual, with the tight inequalities listed at 0. */
  readonly untraded: LagrangeanState;
  readonly tourCost: number;
  readonly testing: Stand<LagrangeanSheet>;
  readonly deleting: Stand<LagrangeanSheet>;
  readonly homework: RunSpec;
  readonly procedure5: Replacement;
  readonly procedure6: Replacement;
  readonly stubborn: {
    readonly problem: Problem;
    readonly run: RunSpec;
    readonly state: LagrangeanState;
    readonly upper: number;
    /** After reduction, and without the slack inequality. */
    readonly lowered: LagrangeanState;
    readonly dropped: readonly Term[];
    readonly sets: readonly ArcSet[];
    readonly optimum: number | null;
    readonly nodes: number;
  };
}

export async function facts(): Promise<Facts> {
  const mended = await rootSteps(runOf(MENDED));
  const [tested] = mended('complementarity-tested');
  const { term, crossings: exits, replacements } = mended('replaced')[0].step;
  const replacing = { state: stateAt(tested), slack: term, exits, tight: replacements };
  const run = runOf(STUBBORN);
  const stubborn = await rootSteps(run);
  const [open] = stubborn('complementarity-tested');
  const { terms, trial } = stateAt(open);
  const { cost, nodes } = await solved(run);
  return {
    problem: MENDED,
    replacing,
    untraded: traded(replacing, 0).state,
    tourCost: tested.bestCost,
    testing: await standAt(MENDED, replacing.state),
    deleting: await standAt(STUBBORN, stateAt(open), open.bestCost),
    homework: byHand(HOMEWORK, 'balas-christofides'),
    procedure5: await replacementIn(generate('asymmetric', 9, 57)),
    procedure6: await replacementIn(generate('uniform', 7, 26)),
    stubborn: {
      problem: STUBBORN,
      run,
      state: stateAt(open),
      upper: open.bestCost,
      lowered: stubborn('arcs-of-tour-chosen')[0].step.lowered,
      dropped: terms.filter((_, index) => trial?.slacks[index]),
      sets: stubborn('arc-set-described').map(({ step: { arc, share, forbidden } }) => ({
        arc,
        share,
        forbidden,
      })),
      optimum: cost,
      nodes,
    },
  };
}

/** The solver's state as a sheet. Given H's cost as `upperBound`, H has been tested already. */
async function standAt(
  problem: Problem,
  state: LagrangeanState,
  upperBound?: number,
): Promise<Stand<LagrangeanSheet>> {
  const blank = await standOn(problem, 'balas-christofides', { upperBound: upperBound ?? null });
  const sheet = withTerms(problem, sheetOf(FAMILY, state, givenAt(blank)), state.terms);
  const trial = state.trial && { tour: state.trial.tour, tested: upperBound !== undefined };
  return withSheet(blank, { ...sheet, bound: sheet.total, trial });
}

async function replacementIn(problem: Problem): Promise<Replacement> {
  const steps = await rootSteps(runOf(problem));
  const before = stateAt(steps('complementarity-tested')[0]);
  const [replaced] = steps('replaced');
  const after = { ...stateAt(replaced), trial: before.trial };
  const [was, is] = [before, after].map((state) => reducedCostsAt(problem, state));
  const { term, replacements, amount } = replaced.step;
  return {
    problem,
    testing: await standAt(problem, before),
    before,
    after,
    slack: term,
    tight: replacements,
    falling: [1, 2].map((times) =>
      arcsOfProblem(problem).filter((arc) => was[arc] - is[arc] === times * amount),
    ),
    amount,
  };
}

const SAMPLE = { count: 100, size: 9 };

/** In how many random problems the full method ever branches, makes a trade, and works out BR9. */
export async function rarity(): Promise<
  typeof SAMPLE & Record<'branched' | 'traded' | 'br9', number>
> {
  const runs: string[][] = [];
  for (let seed = 1; seed <= SAMPLE.count; seed++) {
    const problem = generate('asymmetric', SAMPLE.size, seed);
    const snapshots = await snapshotsOf({ problem, method: 'balas-christofides' });
    runs.push(snapshots.map(({ step }) => step.kind));
  }
  const having = (kind: string): number => runs.filter((kinds) => kinds.includes(kind)).length;
  return {
    ...SAMPLE,
    branched: having('node-branched'),
    traded: having('replaced'),
    br9: having('arcs-of-tour-chosen'),
  };
}
