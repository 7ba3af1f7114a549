import { FORBIDDEN, type EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import { problemFromMatrix, type Problem } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import type { Shift } from '#solver/relaxations/restricted-lagrangean/dual';
import {
  crossings,
  inequalityOf,
  type Inequality,
  type Term,
} from '#solver/relaxations/restricted-lagrangean/inequality';
import type { ArcSet, LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { sheetOf } from '#solver/relaxations/assignment/judge/index';
import {
  FAMILY,
  withTerms,
  type LagrangeanSheet,
} from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import { dualAt, reducedCostsAt, rootSteps, stateAt } from '../shared/solving/duals';
import {
  arcsOfProblem,
  arcText,
  faultOfSide,
  right,
  setText,
  wrong,
} from '../shared/solving/rulings';
import type { Ruling } from '../shared/solving/rulings';
import { snapshotsOf, solved } from '../shared/solving/solving';
import { byHand, givenAt, standOn, withSheet, type Stand } from '../shared/solving/stands';

const x = Infinity;
/** Procedure 4 completes its proof. */
const MENDED = problemFromMatrix(
  [
    [x, 1, 12, 6, 24, 28, 17],
    [28, x, 3, 20, 9, 19, 12],
    [1, 9, x, 6, 14, 6, 16],
    [26, 6, 16, x, 2, 28, 18],
    [20, 7, 7, 4, x, 19, 27],
    [14, 11, 18, 14, 21, x, 5],
    [7, 23, 10, 21, 24, 3, x],
  ],
  { name: 'A slack cutset' },
);
/** Its slack inequality cannot be replaced, so it must be branched. */
const STUBBORN = problemFromMatrix(
  [
    [x, 5, 7, 20, 28, 6, 14],
    [18, x, 1, 29, 24, 20, 16],
    [2, 29, x, 21, 12, 26, 26],
    [12, 26, 22, x, 2, 13, 20],
    [25, 24, 15, 5, x, 22, 22],
    [14, 6, 9, 10, 16, x, 6],
    [28, 8, 9, 12, 28, 1, x],
  ],
  { name: 'Seven cities for BR9' },
);

/** Its admissible tour has slack, and one branching finishes it. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 3, 15, 13, 4, 12],
    [5, x, 19, 8, 4, 10],
    [11, 19, x, 6, 17, 21],
    [10, 14, 4, x, 16, 12],
    [22, 14, 11, 13, x, 3],
    [23, 22, 21, 19, 6, x],
  ],
  { name: 'Six cities with a slack tour' },
);

const runOf = (problem: Problem): RunSpec => ({
  problem,
  method: 'balas-christofides',
  settings: { branching: 'br9' },
});

export interface Replacing {
  readonly state: LagrangeanState;
  readonly slack: Term;
  /** H's arcs across it, and for each the solver's tight inequality. */
  readonly exits: readonly EdgeId[];
  readonly tight: readonly Inequality[];
}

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

function trade(slack: Inequality, tight: readonly Inequality[]): Shift[] {
  return [
    { inequality: slack, sign: -1 },
    ...tight.map((inequality): Shift => ({ inequality, sign: 1 })),
  ];
}

/** `cities` are to go with the solver's first tight set. */
export function judgeTight({ state, slack, exits, tight }: Replacing, cities: number[]): Ruling {
  const fault = faultOfSide(MENDED, cities);
  if (fault) return fault;
  const own = inequalityOf('cutset', cities);
  const crossed = crossings(own, state.trial?.tour ?? []);
  const names = crossed.map((arc) => arcText(MENDED, arc)).join(' and ');
  if (crossed.length > 1)
    return wrong(`H leaves that set by ${names}. A tight set is one unbroken stretch of H.`);
  if (crossed[0] !== exits[1])
    return wrong(
      `That set is tight, but H leaves it by ${names}, not ${arcText(MENDED, exits[1])}.`,
    );
  const { arc, reducedCost } = dualAt(MENDED, state).aim(trade(slack, [tight[0], own]));
  return reducedCost > 0
    ? right(`H leaves ${setText(cities)} only by ${names}, and no zero would go negative.`)
    : wrong(
        `That set is tight, but the zero ${arcText(MENDED, arc)} leaves it too, and gets nothing back to pay with. Take in its far end.`,
      );
}

/** The dual after trading `amount`, even where that is too much. */
export function traded(
  { state, slack, tight }: Replacing,
  amount: number,
): Ruling & { readonly state: LagrangeanState } {
  const dual = dualAt(MENDED, state);
  const most = Math.min(slack.multiplier, dual.aim(trade(slack, tight)).reducedCost);
  const terms = [
    ...state.terms.map((term) =>
      setText(term.cities) === setText(slack.cities)
        ? { ...term, multiplier: term.multiplier - amount }
        : term,
    ),
    ...tight.map((inequality) => ({ ...inequality, multiplier: amount })),
  ];
  const bound = terms.reduce((sum, { multiplier }) => sum + multiplier, state.assignmentCost);
  const moved = { state: { ...state, terms, bound } };
  if (amount < most) return { ...moved, why: `The bound is ${bound}, and there is more to gain.` };
  if (amount === most)
    return {
      ...moved,
      ...right(`The slack cutset has given all it had. H costs just L = ${bound}, and is optimal.`),
    };
  return {
    ...moved,
    ...wrong(
      `The slack cutset’s λ is now negative, and so ${bound} is no bound: a tour that leaves that set twice pays less than was counted.`,
    ),
  };
}

/** Holds a reader's sets against Theorem 3, and asks that no arc could be added to any. */
export function judgeArcSets(
  lowered: LagrangeanState,
  sets: readonly ArcSet[],
): Ruling & { readonly overdrawn?: EdgeId } {
  const reduced = reducedCostsAt(STUBBORN, lowered);
  const allowed = arcsOfProblem(STUBBORN).filter((arc) => lowered.edgeStates[arc] !== FORBIDDEN);
  const owed = (arc: EdgeId): number =>
    sets.reduce((sum, { share, forbidden }) => sum + (forbidden.includes(arc) ? share : 0), 0);
  const overdrawn = allowed.find((arc) => owed(arc) > reduced[arc]);
  if (overdrawn !== undefined) {
    const why = `The arc ${arcText(STUBBORN, overdrawn)} has a reduced cost of ${reduced[overdrawn]}, and cannot pay ${owed(overdrawn)} in shares.`;
    return { ...wrong(why), overdrawn };
  }
  const spare = allowed.filter((arc) =>
    sets.some(
      ({ share, forbidden }) => !forbidden.includes(arc) && owed(arc) + share <= reduced[arc],
    ),
  ).length;
  if (spare > 0) return { why: `That is valid. Arcs that could still join a set: ${spare}.` };
  const sizes = sets.map(({ forbidden }) => forbidden.length).join(' and ');
  return right(
    `The sets hold ${sizes} arcs, and no more will fit. The solver keeps them about even, so that no child is left weak.`,
  );
}
