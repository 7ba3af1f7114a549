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
import type { Position } from '#worker/protocol';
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
import { solved } from '../shared/solving/solving';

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

interface Stretch {
  /** Of the inequality that it replaces. */
  readonly kind: Inequality['kind'];
  readonly run: RunSpec;
  readonly from: Position;
  readonly to: Position;
}

export interface Facts {
  readonly problem: Problem;
  readonly replacing: Replacing;
  /** The same dual, with the tight inequalities listed at 0. */
  readonly untraded: LagrangeanState;
  readonly tourCost: number;
  readonly procedure5: Stretch;
  readonly procedure6: Stretch;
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

async function replacementIn(problem: Problem): Promise<Stretch> {
  const run = runOf(problem);
  const steps = await rootSteps(run);
  const [tested, retested] = steps('complementarity-tested');
  const [replaced] = steps('replaced');
  return {
    kind: replaced.step.term.kind,
    run,
    from: tested.position,
    to: (retested ?? replaced).position,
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
        `That set is tight, but the zero ${arcText(MENDED, arc)} leaves it too, and would go negative. Take in its far end.`,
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

const deletedFrom = (reduced: Float64Array, least: number): EdgeId[] =>
  arcsOfProblem(STUBBORN).filter((arc) => reduced[arc] >= least);

/** Of deleting every arc whose reduced cost is `least` or more. */
export function judgeReduction(state: LagrangeanState, upper: number, least: number): Ruling {
  const reduced = reducedCostsAt(STUBBORN, state);
  const [own, due] = [deletedFrom(reduced, least), deletedFrom(reduced, upper - state.bound)];
  const withArc = (arc: EdgeId): string =>
    `tour through ${arcText(STUBBORN, arc)} costs at least ${state.bound} + ${reduced[arc]} = ${state.bound + reduced[arc]}`;
  const rash = own.find((arc) => !due.includes(arc));
  const spared = due.find((arc) => !own.includes(arc));
  if (rash !== undefined)
    return wrong(`We know only that a ${withArc(rash)}. It might still beat ${upper}.`);
  if (spared !== undefined)
    return wrong(`That is safe, but more can go: a ${withArc(spared)}, and cannot beat ${upper}.`);
  return right(
    `That deletes ${due.length} of the ${arcsOfProblem(STUBBORN).length} arcs, here and in every node below.`,
  );
}

/** Holds a reader's sets against Theorem 3, and asks that no arc could be added to any. */
export function judgeArcSets(lowered: LagrangeanState, sets: readonly ArcSet[]): Ruling {
  const reduced = reducedCostsAt(STUBBORN, lowered);
  const allowed = arcsOfProblem(STUBBORN).filter((arc) => lowered.edgeStates[arc] !== FORBIDDEN);
  const owed = (arc: EdgeId): number =>
    sets.reduce((sum, { share, forbidden }) => sum + (forbidden.includes(arc) ? share : 0), 0);
  const overdrawn = allowed.find((arc) => owed(arc) > reduced[arc]);
  if (overdrawn !== undefined)
    return wrong(
      `The arc ${arcText(STUBBORN, overdrawn)} has a reduced cost of ${reduced[overdrawn]}, and cannot pay ${owed(overdrawn)} in shares. Click it again.`,
    );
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
