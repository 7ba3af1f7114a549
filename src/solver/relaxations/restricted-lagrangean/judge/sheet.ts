/** The work on one node under Balas and Christofides' bound, and its admissible graph. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import { upTo } from '#solver/by-hand/amounts';
import type { Plain } from '#solver/by-hand/judge';
import { zerosOf, type Duals } from '#solver/by-hand/matrix-sheet';
import type { AssignmentFacts, AssignmentSheet } from '../../assignment/judge/index';
import { COEFFICIENTS, rightHandSide, sidesOf, type Inequality, type Term } from '../inequality';
import type { Problem } from '#problem/problem';

export const FAMILY = 'restricted-lagrangean/by-hand';

/** An inequality that waits for its multiplier, with the lines whose u and v rise with it. */
export interface Proposal {
  readonly inequality: Inequality;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface LagrangeanSheet extends AssignmentSheet {
  readonly terms: readonly Term[];
  /** The duals of the assignment alone, which a child starts from. */
  readonly assignmentDuals?: Duals;
  /** How far the work has got: procedures 1 to 3, the tour search as 4, and 5 after it. */
  readonly procedure: number;
  readonly proposal?: Proposal;
  /** H. */
  readonly trial?: { readonly tour: Tour; readonly tested: boolean };
}

export interface LagrangeanFacts extends AssignmentFacts {
  proposed: Proposal;
  'multiplier-set': Proposal & { multiplier: number; before: number };
  'none-left': { procedure: number };
  'admissible-tour': { tour: Tour; cost: number };
  'tightness-tested': { cost: number; slacks: readonly number[] };
  'arcs-deleted': { edges: readonly EdgeId[] };

  'turned-round': { named: readonly number[] };
  'larger-multiplier': { kind: Inequality['kind']; most: number };
  'better-lines': Proposal & { own: number; most: number };
  'more-to-delete': { count: number };

  'one-exists': { procedure: number };
  'no-proper-set': Plain;
  'not-closed': { edge: EdgeId };
  'lines-astray': Plain;
  'cell-covered': { edge: EdgeId; times: number };
  'zero-would-fall': { edge: EdgeId; inside: boolean };
  'does-not-split': { pivot: number };
  'sides-joined': { edge: EdgeId; pivot: number };
  'no-multiplier': Plain;
  'not-admissible': { edge: EdgeId; entry: number };
  'wrong-tightness': { term: Term; crossings: number };
  'cannot-delete': { edge: EdgeId; entry: number };
}

/** How fast each arc's reduced cost falls as the multiplier rises. */
export function ratesOf(size: number, { inequality, rows, columns }: Proposal): number[] {
  const sides = sidesOf(size, inequality);
  return upTo(size * size).map((arc) => {
    const [from, to] = endsOf(size, arc);
    const lines = Number(rows.includes(from)) + Number(columns.includes(to));
    return COEFFICIENTS[inequality.kind][3 * sides[from] + sides[to]] + lines;
  });
}

export function fallingArcs(size: number, proposal: Proposal): EdgeId[] {
  const rates = ratesOf(size, proposal);
  return upTo(size * size).filter((arc) => rates[arc] > 0);
}

/** The cities that admissible arcs lead to from `start`: either way round if a `pivot` is left out. */
export function reachedFrom(sheet: LagrangeanSheet, start: number, pivot?: number): number[] {
  const size = sheet.rowDuals.length;
  const arcs = zerosOf(sheet).map((arc) => endsOf(size, arc));
  const reached = new Set([start]);
  for (const city of reached) {
    for (const [from, to] of arcs) {
      if (from === city && to !== pivot) reached.add(to);
      if (to === city && pivot !== undefined && from !== pivot) reached.add(from);
    }
  }
  return upTo(size).filter((city) => reached.has(city));
}

/** `sheet` has the duals u and v, and nothing yet of the multipliers of `terms`. */
export function withTerms(
  { size }: Problem,
  sheet: AssignmentSheet,
  terms: readonly Term[],
): LagrangeanSheet {
  let { reduced, total } = sheet;
  for (const term of terms) {
    const rates = ratesOf(size, { inequality: term, rows: [], columns: [] });
    reduced = reduced.map((entry, arc) => entry - term.multiplier * rates[arc]);
    total += term.multiplier * rightHandSide(term);
  }
  return { ...sheet, reduced, total, terms, procedure: 1 };
}
