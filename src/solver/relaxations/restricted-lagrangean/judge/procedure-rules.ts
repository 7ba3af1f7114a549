/**
 * Procedures 1 to 3 are one rule: an inequality may have a multiplier if raising it lowers no zero and
 * leaves the assignment's arcs at zero. The option `none` claims that a procedure has no such inequality.
 */
import { endsOf, type EdgeId } from '#problem/edges';
import { amountsOf, leastBy, noiseOf, upTo, written } from '#solver/by-hand/amounts';
import type { Answer, Finding, Rule, Ruling } from '#solver/by-hand/judge';
import { cleaned, leastIn, negativeAmong, zerosOf } from '#solver/by-hand/matrix-sheet';
import { INCOMPLETE } from '#solver/by-hand/referee';
import { isAssigned } from '../../assignment/judge/index';
import { complementOf, inequalityOf, isSame } from '../inequality';
import {
  fallingArcs,
  ratesOf,
  reachedFrom,
  type LagrangeanFacts,
  type LagrangeanSheet,
  type Proposal,
} from './sheet';

type OwnRule = Rule<LagrangeanSheet, LagrangeanFacts>;
type OwnRuling = Ruling<LagrangeanSheet, LagrangeanFacts>;

export function isAtRest(sheet: LagrangeanSheet): boolean {
  const waitsForTest = sheet.trial?.tested === false;
  return isAssigned(sheet) && !sheet.proposal && !waitsForTest;
}

/** A procedure that `find`s one answer for the model and for a claim that there is none. */
export function procedure(
  number: number,
  setting: string,
  find: (sheet: LagrangeanSheet, size: number) => Answer | undefined,
  judge: OwnRule['judge'],
): OwnRule {
  return {
    asked: isAtRest,
    due: (sheet, { settings }) => sheet.procedure <= number && settings[setting] === true,
    model: (sheet, { problem }) => find(sheet, problem.size) ?? { option: 'none' },
    judge(sheet, answer, given) {
      if (answer.option !== 'none') return judge({ ...sheet, procedure: number }, answer, given);
      return find(sheet, given.problem.size)
        ? { refusal: { code: 'one-exists', procedure: number } }
        : {
            sheet: { ...sheet, procedure: number + 1 },
            finding: { code: 'none-left', procedure: number },
          };
    },
  };
}

function fallingZero(sheet: LagrangeanSheet, size: number, proposal: Proposal): EdgeId | undefined {
  return fallingArcs(size, proposal).find((arc) => sheet.reduced[arc] === 0);
}

function proposed(sheet: LagrangeanSheet, proposal: Proposal): OwnRuling {
  return { sheet: { ...sheet, proposal }, finding: { code: 'proposed', ...proposal } };
}

const NO_LINES = { rows: [], columns: [] };

/** A set that no admissible arc enters will do too: the other cities are then closed. */
export const cutset = procedure(
  1,
  'procedure1',
  (sheet, size) => {
    const cities = upTo(size)
      .map((city) => reachedFrom(sheet, city))
      .find((set) => set.length < size);
    return cities && { cities };
  },
  (sheet, answer, { problem: { size } }) => {
    const cities = [...new Set(answer.cities)];
    if (cities.length === 0 || cities.length === size)
      return { refusal: { code: 'no-proper-set' } };
    const [out, into] = [cities, complementOf(size, cities)].map((set) => ({
      inequality: inequalityOf('cutset', set),
      ...NO_LINES,
    }));
    const edge = fallingZero(sheet, size, out);
    if (edge === undefined) return proposed(sheet, out);
    if (fallingZero(sheet, size, into) === undefined)
      return { ...proposed(sheet, into), remark: { code: 'turned-round', named: cities } };
    return { refusal: { code: 'not-closed', edge, focus: [edge], cities } };
  },
);

/** Rows with a zero outside S can't be lines, so their columns must be; and so on. */
function linesFor(
  sheet: LagrangeanSheet,
  size: number,
  subtour: readonly number[],
): Proposal | undefined {
  const zeros = zerosOf(sheet).map((arc) => endsOf(size, arc));
  const columnOf = (row: number): number => sheet.solution[row] % size;
  const barred = new Set(
    subtour.filter((row) => zeros.some(([from, to]) => from === row && !subtour.includes(to))),
  );
  for (const row of barred) {
    for (const [from, to] of zeros)
      if (to === columnOf(row) && subtour.includes(from)) barred.add(from);
  }
  const proposal = {
    inequality: inequalityOf('subtour', subtour),
    rows: subtour.filter((row) => !barred.has(row)),
    columns: [...barred].map(columnOf),
  };
  return fallingZero(sheet, size, proposal) === undefined ? proposal : undefined;
}

export const cover = procedure(
  2,
  'procedure2',
  (sheet, size) => {
    const [found] = sheet.subtours
      .filter((own) => !sheet.terms.some((term) => isSame(term, inequalityOf('subtour', own))))
      .flatMap((own) => linesFor(sheet, size, own) ?? []);
    return found && { rows: found.rows, columns: found.columns };
  },
  (sheet, answer, { problem: { size } }) => {
    const [rows, columns] = [answer.rows, answer.columns].map((lines) =>
      upTo(size).filter((line) => lines?.includes(line)),
    );
    const named = [...rows, ...columns];
    if (named.length === 0) return INCOMPLETE;
    const subtour = sheet.subtours.find((own) => named.every((city) => own.includes(city)));
    if (!subtour) return { refusal: { code: 'lines-astray' } };
    const proposal = { inequality: inequalityOf('subtour', subtour), rows, columns };
    const rates = ratesOf(size, proposal);
    const cell = subtour.map((city) => sheet.solution[city]).find((arc) => rates[arc] !== 0);
    if (cell !== undefined)
      return {
        refusal: { code: 'cell-covered', edge: cell, times: rates[cell] + 1, focus: [cell] },
      };
    const edge = fallingZero(sheet, size, proposal);
    if (edge !== undefined) {
      const inside = endsOf(size, edge).every((city) => subtour.includes(city));
      return { refusal: { code: 'zero-would-fall', edge, inside, focus: [edge] } };
    }
    return proposed(sheet, proposal);
  },
);

function sidesWithout(sheet: LagrangeanSheet, size: number, pivot: number): number[][] {
  return complementOf(size, [pivot])
    .map((city) => reachedFrom(sheet, city, pivot))
    .filter((side) => side.length < size - 1);
}

/** The answer's cities are the articulation point, and then one side of it, which may be left out. */
export const articulation = procedure(
  3,
  'procedure3',
  (sheet, size) => {
    const pivot = upTo(size).find((city) => sidesWithout(sheet, size, city).length > 0);
    return pivot === undefined ? undefined : { cities: [pivot] };
  },
  (sheet, { cities: [pivot, ...named] = [] }, { problem: { size } }) => {
    if (pivot === undefined) return INCOMPLETE;
    const smallest = leastBy(sidesWithout(sheet, size, pivot), (side) => side.length);
    if (!smallest) return { refusal: { code: 'does-not-split', pivot, cities: [pivot] } };
    const side = [...new Set(named)].filter((city) => city !== pivot);
    if (side.length === size - 1) return { refusal: { code: 'no-proper-set' } };
    const inequality = inequalityOf('articulation', side.length > 0 ? side : smallest, pivot);
    const edge = fallingZero(sheet, size, { inequality, ...NO_LINES });
    return edge === undefined
      ? proposed(sheet, { inequality, ...NO_LINES })
      : { refusal: { code: 'sides-joined', edge, pivot, focus: [edge], cities: side } };
  },
);

/** Other lines on the same subtour that admit a larger μ. Up to 2¹² sets of them are tried. */
function betterLines(
  sheet: LagrangeanSheet,
  size: number,
  own: Proposal,
): Finding<LagrangeanFacts> | undefined {
  const { cities, kind } = own.inequality;
  if (kind !== 'subtour' || cities.length > 12) return undefined;
  const admitted = (lines: Proposal): number => leastIn(sheet, fallingArcs(size, lines));
  const all = upTo(2 ** cities.length).map((code) => {
    const rows = cities.filter((_, place) => code & (1 << place));
    const others = cities.filter((row) => !rows.includes(row));
    const lines = { ...own, rows, columns: others.map((row) => sheet.solution[row] % size) };
    return { lines, most: admitted(lines) };
  });
  const { lines, most } = leastBy(all, (option) => -option.most) ?? all[0];
  return most > admitted(own)
    ? { code: 'better-lines', ...lines, own: admitted(own), most }
    : undefined;
}

/** Any amount up to the largest that the inequality admits. */
export const multiplier: OwnRule = {
  asked: ({ proposal }) => proposal !== undefined,
  model: (sheet, { problem }) =>
    sheet.proposal && {
      values: written(problem, [leastIn(sheet, fallingArcs(problem.size, sheet.proposal))]),
    },
  judge(sheet, answer, given) {
    const { problem } = given;
    const { size } = problem;
    const { proposal, total: before } = sheet;
    const [amount] = amountsOf(problem, answer, 1) ?? [];
    if (amount === undefined || !proposal) return INCOMPLETE;
    if (!(amount > 0)) return { refusal: { code: 'no-multiplier' } };
    const falling = fallingArcs(size, proposal);
    const negative = negativeAmong(sheet, given, falling, amount);
    if (negative) return negative;
    const finding = { code: 'multiplier-set', ...proposal, multiplier: amount, before } as const;
    const most = leastIn(sheet, falling);
    // With no arc to limit the multiplier, the bound is infinite.
    if (amount === Infinity)
      return { sheet: { ...sheet, proposal: undefined, bound: Infinity }, finding };

    const { inequality, rows, columns } = proposal;
    const rates = ratesOf(size, proposal);
    const reduced = cleaned(
      problem,
      sheet.reduced.map((entry, arc) => entry - amount * rates[arc]),
    );
    const total = before + amount;
    const earlier = sheet.terms.find((term) => isSame(term, inequality));
    const term = { ...inequality, multiplier: amount + (earlier?.multiplier ?? 0) };
    return {
      sheet: {
        ...sheet,
        reduced,
        total,
        bound: Math.max(sheet.bound, total),
        rowDuals: sheet.rowDuals.map((dual, row) => dual + amount * Number(rows.includes(row))),
        columnDuals: sheet.columnDuals.map(
          (dual, to) => dual + amount * Number(columns.includes(to)),
        ),
        assignmentDuals: sheet.assignmentDuals ?? {
          rowDuals: sheet.rowDuals,
          columnDuals: sheet.columnDuals,
        },
        terms: earlier
          ? sheet.terms.map((own) => (own === earlier ? term : own))
          : [...sheet.terms, term],
        proposal: undefined,
        trial: undefined,
      },
      value: total,
      finding: { ...finding, focus: falling.filter((arc) => reduced[arc] === 0) },
      remark:
        amount < most - noiseOf(problem)
          ? { code: 'larger-multiplier', kind: inequality.kind, most }
          : betterLines(sheet, size, proposal),
    };
  },
};
