import { cityLabel, type Problem } from '#problem/problem';
import type { SharedEvent } from '#solver/relaxations/assignment/steps';
import type { Inequality } from '#solver/relaxations/restricted-lagrangean/inequality';
import type {
  LagrangeanState,
  LagrangeanStep,
} from '#solver/relaxations/restricted-lagrangean/steps';
import { costsLessDuals } from '../assignment/drawing';
import { otherCities, termsOf } from '../assignment/terms';
import type { Moment } from '../../presenting/presenter';

/** The steps that the assignment methods do not have. */
export type Kind = Exclude<LagrangeanStep['kind'], SharedEvent['kind']>;
export type At<Some extends Kind = Kind> = Moment<LagrangeanStep & { kind: Some }, LagrangeanState>;
export type Shown = Moment<LagrangeanStep | undefined, LagrangeanState>;

export const KINDS = {
  cutset: { symbol: 'λ', tex: '\\lambda', noun: 'cutset', including: 1, replacing: 4 },
  subtour: { symbol: 'μ', tex: '\\mu', noun: 'subtour inequality', including: 2, replacing: 5 },
  articulation: {
    symbol: 'ν',
    tex: '\\nu',
    noun: 'articulation inequality',
    including: 3,
    replacing: 6,
  },
} as const;

/** BR9 argues from a dual of its own. */
export function stateShown({ step, state }: Shown): LagrangeanState {
  return step && 'lowered' in step ? step.lowered : state;
}

/** The cities that are neither in S nor the pivot. */
export function farSide(size: number, { cities, pivot }: Inequality): number[] {
  return otherCities(size, pivot === undefined ? cities : [...cities, pivot]);
}

export interface Block {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** The cells of the inequality's arcs. */
export function blocksOf(size: number, inequality: Inequality): Block[] {
  const { kind, cities } = inequality;
  if (kind === 'subtour') return [{ rows: cities, columns: cities }];
  const far = farSide(size, inequality);
  const outwards = { rows: cities, columns: far };
  return kind === 'cutset' ? [outwards] : [outwards, { rows: far, columns: cities }];
}

const reducedCosts = new WeakMap<LagrangeanState, Float64Array>();

export function reducedCostsOf(problem: Problem, state: LagrangeanState): Float64Array {
  const known = reducedCosts.get(state);
  if (known) return known;
  const { size } = problem;
  const reduced = costsLessDuals(problem, state);
  for (const term of state.terms) {
    const change = term.kind === 'subtour' ? term.multiplier : -term.multiplier;
    for (const { rows, columns } of blocksOf(size, term))
      for (const row of rows) for (const column of columns) reduced[row * size + column] += change;
  }
  reducedCosts.set(state, reduced);
  return reduced;
}

/** A cutset out of nearly all the cities is easier to read as the cutset into the few others. */
export function shorterSide(
  size: number,
  { kind, cities }: Inequality,
): { cities: readonly number[]; entered: boolean } {
  const entered = kind === 'cutset' && 3 * cities.length > 2 * size;
  return { cities: entered ? otherCities(size, cities) : cities, entered };
}

/** "out of {1, 2}", "into {3, 4}", "inside {5, 6}", "{1, 2} not via 7". */
export function shortName(problem: Problem, inequality: Inequality): string {
  const { cities, entered } = shorterSide(problem.size, inequality);
  const set = termsOf({ problem }).set(cities);
  if (inequality.pivot !== undefined)
    return `${set} not via ${cityLabel(problem, inequality.pivot)}`;
  return `${inequality.kind === 'subtour' ? 'inside' : entered ? 'into' : 'out of'} ${set}`;
}

/** For a cell's card: each multiplier that has gone into its reduced cost. */
export function termsAt(
  problem: Problem,
  { terms }: Pick<LagrangeanState, 'terms'>,
  row: number,
  column: number,
): string[] {
  const { text } = termsOf({ problem });
  const own = terms.filter((term) =>
    blocksOf(problem.size, term).some(
      ({ rows, columns }) => rows.includes(row) && columns.includes(column),
    ),
  );
  return Object.entries(KINDS).flatMap(([kind, { symbol, noun }]) => {
    const some = own.filter((term) => term.kind === kind);
    if (some.length === 0) return [];
    const total = some.reduce((sum, { multiplier }) => sum + multiplier, 0);
    const which =
      some.length === 1
        ? shortName(problem, some[0])
        : `by ${some.length} ${noun.replace(/y$/, 'ie')}s`;
    return [`${symbol} = ${text(total)} ${kind === 'subtour' ? 'added' : 'taken off'} (${which})`];
  });
}

/** From the rims' sum to the bound. Nothing while the rims are simply the ledger's first term. */
export function rimAccount(problem: Problem, state: LagrangeanState): string | undefined {
  const { rowDuals, columnDuals, terms, bound, assignmentCost } = state;

  const { text } = termsOf({ problem });
  const rims = [...rowDuals, ...columnDuals].reduce((sum, dual) => sum + dual, 0);
  if (rims === assignmentCost && terms.every(({ kind }) => kind !== 'subtour')) return undefined;
  const parts = Object.entries(KINDS).flatMap(([kind, { symbol }]) => {
    const some = terms.filter((term) => term.kind === kind);
    const counts = ({ cities }: Inequality): number => (kind === 'subtour' ? cities.length - 1 : 1);
    const total = text(some.reduce((sum, term) => sum + term.multiplier * counts(term), 0));
    if (some.length === 0) return [];
    const sign = kind === 'subtour' ? '−' : '+';
    return [[`${sign} Σ${symbol}${kind === 'subtour' ? '(|S| − 1)' : ''}`, `${sign} ${total}`]];
  });
  const [symbols, numbers] = [0, 1].map((side) => parts.map((part) => part[side]).join(' '));
  return `By the duals: Σu + Σv ${symbols} = ${text(rims)} ${numbers} = ${text(bound)}`;
}
