/** Procedure 4 by hand: a tight set of the reader's own, and the amount to trade. */
import type { EdgeId } from '#problem/edges';
import type { Shift } from '#solver/relaxations/restricted-lagrangean/dual';
import {
  crossings,
  inequalityOf,
  type Inequality,
  type Term,
} from '#solver/relaxations/restricted-lagrangean/inequality';
import type { LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { dualAt } from '../../shared/solving/duals';
import {
  arcText,
  faultOfSide,
  right,
  setText,
  wrong,
  type Ruling,
} from '../../shared/solving/rulings';
import { MENDED } from './problems';

export interface Replacing {
  readonly state: LagrangeanState;
  readonly slack: Term;
  /** H's arcs across it, and for each the solver's tight inequality. */
  readonly exits: readonly EdgeId[];
  readonly tight: readonly Inequality[];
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
