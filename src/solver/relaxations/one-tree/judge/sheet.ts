/** The work on one node under the Held–Karp bound, and the 1-tree's own arithmetic. */
import { endsOf, FORBIDDEN, FORCED, FREE, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { leastBy, sumOf, upTo } from '#solver/by-hand/amounts';
import type { Given, Plain, Sheet } from '#solver/by-hand/judge';
import type { CommonFacts } from '#solver/by-hand/referee';
import { minimumOneTree } from '../one-tree';
import { edgeStatesOf } from '#solver/search/subproblem';

/** A row of the ascent's table. */
export interface Iteration {
  readonly iteration: number;
  readonly multipliers: Float64Array;
  readonly degrees?: readonly number[];
  readonly value?: number;
  readonly best?: number;
  readonly alpha?: number;
  readonly length?: number;
}

export interface Exchange {
  readonly edge: EdgeId;
  /** The edge that would leave for it, or replace it, if there is one. */
  readonly partner?: EdgeId;
  /** The edges that the partner was chosen from. */
  readonly rivals: readonly EdgeId[];
  /** Its marginal cost, or its replacement cost if it is `inTree`. */
  readonly rise: number;
  readonly inTree: boolean;
}

export interface TreeSheet extends Sheet {
  /** What is to be worked out next. At `rest`, the 1-tree and L are known. */
  readonly stage: 'weights' | 'tree' | 'degrees' | 'bound' | 'rest' | 'multipliers' | 'verdict';
  readonly special: number;
  readonly multipliers: Float64Array;
  /** The edge states when this 1-tree was begun, before any filtering by it. */
  readonly begunWith: EdgeStates;
  /** L(π), from the stage `rest` on. */
  readonly value: number;
  /** The last is the one under way, or the one that the ascent ended with. */
  readonly table: readonly Iteration[];
  /** The best 1-tree since an edge was last fixed. */
  readonly best?: Pick<TreeSheet, 'multipliers' | 'solution' | 'value'>;
  readonly alpha: number;
  /** Iterations without a new best since α last changed. */
  readonly misses: number;
  /** t, at the stage `multipliers`. */
  readonly length: number;
  readonly exchange?: Exchange;
}

export type BoundSlip = 'no-correction' | 'wrong-sign' | 'once' | 'raw-cost';
export type LengthSlip = 'not-squared' | 'no-alpha' | 'wrong-sign' | 'degrees-squared' | 'best';
export type ExchangeSlip = 'own-weight' | 'with-bound' | 'wrong-sign' | 'raw-costs' | 'rival';
export type BranchingRule = 'br6' | 'br7' | 'br8';

export interface TreeFacts extends CommonFacts {
  'edges-taken': { edges: readonly EdgeId[]; left: number };
  'degrees-counted': Plain;
  'bound-found': { weight: number; previous: number; skipped: boolean };
  'length-found': { alpha: number; target: number; squares: number };
  'length-chosen': Plain;
  'multipliers-moved': { length: number; from: Float64Array; excess: readonly number[] };
  'multipliers-chosen': Plain;
  'weights-found': { edge: EdgeId; checked: number };
  'back-to-best': Plain;
  'exchange-found': Exchange;
  'edge-settled': Exchange & { verdict: string };
  'deductions-made': { forced: readonly EdgeId[]; forbidden: readonly EdgeId[] };
  'branch-made': { rule: BranchingRule; edges: readonly EdgeId[]; city?: number };

  'trees-tie': Plain;
  'bold-alpha': Plain;
  'could-fix': Exchange;
  'sharper-exchange': Exchange;
  'dearer-edge': { edge: EdgeId };
  'other-order': { edge: EdgeId; other: EdgeId };
  'cut-short': { edge: EdgeId };

  'taken-already': { edge: EdgeId };
  'third-at-special': { edge: EdgeId };
  'closes-cycle': { edge: EdgeId };
  'lighter-edge': { edge: EdgeId; lighter: EdgeId; atSpecial: boolean; byCosts: boolean };
  'wrong-degree': { city: number; lessTwo: boolean };
  'wrong-value': { high: boolean; slip?: BoundSlip };
  'bad-alpha': Plain;
  'low-target': { target: number };
  'wrong-length': { slip?: LengthSlip; tied: boolean };
  'bad-length': Plain;
  'wrong-multiplier': { city: number; slip?: 'wrong-sign' | 'from-zero' | 'whole-degree' };
  'too-large': { limit: number };
  'wrong-weight': { edge: EdgeId; slip?: 'wrong-sign' | 'one-end' | 'old-weight' };
  'wrong-exchange': { edge: EdgeId; inTree: boolean; atSpecial: boolean; slip?: ExchangeSlip };
  'cannot-fix': Exchange;
  'wrong-verdict': Exchange;
  'not-in-tree': { edge: EdgeId };
  'no-wrong-degree': { edge: EdgeId };
  'no-crowded-city': Plain;
  'list-too-short': Plain;
}

export function blankSheet({ problem, settings }: Given): TreeSheet {
  const edgeStates = edgeStatesOf(problem, false) ?? new Uint8Array();
  return {
    family: 'one-tree/by-hand',
    directed: false,
    stage: 'tree',
    edgeStates,
    begunWith: edgeStates,
    solution: [],
    special: Math.min(Number(settings.specialCity), problem.size) - 1,
    multipliers: new Float64Array(problem.size),
    bound: -Infinity,
    value: -Infinity,
    table: [],
    alpha: Number(settings.alpha),
    misses: 0,
    length: 0,
  };
}

type Weighed = Pick<TreeSheet, 'multipliers'>;

export function weightOf({ size, costs }: Problem, { multipliers }: Weighed, edge: EdgeId): number {
  return costs[edge] + multipliers[Math.floor(edge / size)] + multipliers[edge % size];
}

export function touches(size: number, edge: EdgeId, city: number): boolean {
  return endsOf(size, edge).includes(city);
}

export function degreesOf(size: number, edges: readonly EdgeId[]): number[] {
  return upTo(size).map((city) => edges.filter((edge) => touches(size, edge, city)).length);
}

export function valueOf(problem: Problem, sheet: Weighed, edges: readonly EdgeId[]): number {
  const cost = sumOf(edges.map((edge) => problem.costs[edge]));
  const degrees = degreesOf(problem.size, edges);
  return cost + sumOf(degrees.map((degree, city) => (degree - 2) * sheet.multipliers[city]));
}

/** Each edge once, from its lower city. */
export function edgesThatAre(size: number, states: EdgeStates, ...wanted: number[]): EdgeId[] {
  return upTo(size * size).filter(
    (edge) => Math.floor(edge / size) < edge % size && wanted.includes(states[edge]),
  );
}

export function withState(
  size: number,
  states: EdgeStates,
  edges: readonly EdgeId[],
  state: typeof FORCED | typeof FORBIDDEN,
): EdgeStates {
  const changed = states.slice();
  for (const [from, to] of edges.map((edge) => endsOf(size, edge)))
    changed[from * size + to] = changed[to * size + from] = state;
  return changed;
}

/** The lightest 1-tree that holds `taken`, which must close no cycle; empty if there is none. */
export function lightestWith(
  problem: Problem,
  sheet: TreeSheet,
  taken: readonly EdgeId[],
): EdgeId[] {
  const states = withState(problem.size, sheet.edgeStates, taken, FORCED);
  const rest = minimumOneTree(problem, sheet.multipliers, states, sheet.special)?.edges;
  return rest ? [...new Set([...taken, ...rest])] : [];
}

/**
 * The edges of `tree` that `edge` could take the place of: those at the special city if it is one of
 * them, and else those on the path between its ends. Nothing if there is no such path.
 */
export function cycleOf(
  size: number,
  special: number,
  tree: readonly EdgeId[],
  edge: EdgeId,
): EdgeId[] | undefined {
  if (touches(size, edge, special)) return tree.filter((own) => touches(size, own, special));
  const [start, goal] = endsOf(size, edge);
  const paths = new Map<number, EdgeId[]>([[start, []]]);
  for (const [city, path] of paths) {
    for (const own of tree) {
      const [one, other] = endsOf(size, own);
      const next = one === city ? other : other === city ? one : special;
      if (next !== special && !paths.has(next)) paths.set(next, [...path, own]);
    }
  }
  return paths.get(goal);
}

/** The least that bringing `edge` into the whole 1-tree, or doing without it, adds to L. */
export function exchangeOf(
  problem: Problem,
  sheet: TreeSheet,
  edge: EdgeId,
  states = sheet.edgeStates,
): Exchange {
  const { size } = problem;
  const { solution, special } = sheet;
  const inTree = solution.includes(edge);
  const cycle = (entering: EdgeId): EdgeId[] => cycleOf(size, special, solution, entering) ?? [];
  const rivals = inTree
    ? edgesThatAre(size, states, FREE).filter(
        (other) => !solution.includes(other) && cycle(other).includes(edge),
      )
    : cycle(edge).filter((other) => states[other] === FREE);
  const riseBy = (other: EdgeId): number =>
    (inTree ? 1 : -1) * (weightOf(problem, sheet, other) - weightOf(problem, sheet, edge)) + 0;
  const partner = leastBy(rivals, riseBy);
  return {
    edge,
    partner,
    rivals,
    inTree,
    rise: partner === undefined ? Infinity : riseBy(partner),
  };
}

export function withRow(sheet: TreeSheet, more: Partial<Iteration>): TreeSheet['table'] {
  return sheet.table.map((row, index) =>
    index === sheet.table.length - 1 ? { ...row, ...more } : row,
  );
}
