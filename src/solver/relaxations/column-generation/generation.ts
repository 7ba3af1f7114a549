/** Bounding one node: the master gives π, the minimum 1-tree under π gives a bound and a column. */
import type { EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { roundForExactSums } from '../../highs/exact-sums';
import { idsOf, OneTreeFinder, subgraphOf, tourOf, type OneTree } from '../one-tree/index';
import type { CostRange } from '#problem/cost-range';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { columnOf, mixtureOf, obeying, pricedAt, wheels } from './columns';
import type { ColumnSettings } from './description';
import type { Master, MasterSolution } from './master';
import {
  family,
  type Column,
  type ColumnEvent,
  type ColumnStep,
  type MasterState,
  type Weighted,
} from './steps';

/** What a node hands down to its children. */
export interface Generated {
  readonly columns: readonly Column[];
  readonly basis: readonly Weighted[];
  /** The best π, and its w(π). */
  readonly multipliers: Float64Array;
  readonly bound: number;
  readonly made: number;
}

export type GenerationContext = Pick<
  NodeContext,
  'watching' | 'prunes' | 'proves' | 'iterated' | 'offerTour'
>;

export type Ending = 'optimal' | 'cap' | 'failed' | 'infeasible' | 'pruned' | 'tour';
type Start = Extract<ColumnEvent, { kind: 'master-solved' }>['start'];

const PENALTY_GROWTH = 4;

export function masterState(
  edgeStates: EdgeStates,
  { basis, multipliers }: Pick<Generated, 'basis' | 'multipliers'>,
): MasterState {
  const { edges, values } = mixtureOf(basis);
  return { family, directed: false, edgeStates, solution: edges, values, basis, multipliers };
}

export class Generation {
  private readonly finder: OneTreeFinder;
  private best: { multipliers: Float64Array; bound: number };
  private solution?: MasterSolution;
  private made: number;
  private iteration = 0;
  private foundTour = false;

  constructor(
    private readonly problem: Problem,
    private readonly range: CostRange,
    private readonly states: EdgeStates,
    private readonly master: Master,
    private readonly parent: Generated | undefined,
    private readonly settings: ColumnSettings,
    private readonly context: GenerationContext,
  ) {
    this.finder = new OneTreeFinder(subgraphOf(problem, states), 0, 'prim');
    this.best = {
      multipliers: parent?.multipliers ?? new Float64Array(problem.size),
      bound: -Infinity,
    };
    this.made = parent?.made ?? 0;
  }

  get result(): Generated {
    const { best, made, master, solution } = this;
    return { ...best, made, columns: master.columns, basis: solution?.basis ?? [] };
  }

  *run(): Work<Ending> {
    const ending = yield* this.generate();
    if (ending === 'pruned') return this.foundTour ? 'tour' : ending;
    const { iteration, best } = this;
    yield* this.tell({ kind: 'generation-ended', iteration, reason: ending, lower: best.bound });
    return ending;
  }

  private *generate(): Work<Exclude<Ending, 'tour'>> {
    const { master, problem, range } = this;
    let start = yield* this.begin();
    if (!start) return 'infeasible';
    if (this.context.prunes(this.best.bound)) return 'pruned';
    for (let entering: Column | undefined; ; start = undefined) {
      const solution = yield* master.solve();
      if (!solution) return 'failed';
      yield* this.adopt(solution, start, entering);
      if (this.iteration++ >= this.settings.mostColumns) return 'cap';

      entering = yield* this.improvingColumn(solution);
      if (this.context.prunes(this.best.bound)) return 'pruned';
      // No tour costs that much, so there is none.
      if (this.best.bound > problem.size * range.most) return 'infeasible';
      if (entering) {
        master.tidy(solution.multipliers);
        master.add([entering]);
        this.made++;
        continue;
      }
      if (solution.missed === 0) return 'optimal';
      const penalty = PENALTY_GROWTH * master.penalty;
      if (4 * problem.size * penalty > 2 ** 51) return 'failed';
      master.raisePenalty(penalty);
      yield* this.tell({ kind: 'penalty-raised', iteration: this.iteration, penalty });
    }
  }

  /** Wheels need every edge. Otherwise the master starts from what it can, and may miss the degrees at a price. */
  private *begin(): Work<Start> {
    const { master, parent, problem, range, states } = this;
    const first = parent ? [] : obeying(states, wheels(problem));
    if (first.length === problem.size - 1) {
      this.made = first.length;
      master.load(first, Infinity);
      return 'wheels';
    }
    const found = this.minimumTree(this.best.multipliers);
    if (!found) return undefined;
    const { column, tree } = found;
    this.made++;
    master.load([...obeying(states, parent?.columns ?? []), column], range.most - range.least + 1);
    yield* this.tell({ kind: 'first-tree', iteration: 0, column, lower: tree.bound }, tree.bound);
    yield* this.offer(tree);
    return parent ? 'inherited' : 'one-tree';
  }

  private *adopt(solution: MasterSolution, start: Start, entering: Column | undefined): Work<void> {
    const before = this.solution?.basis;
    this.solution = solution;
    if (!this.context.watching) return;
    const { basis, missed } = solution;
    const costOf = (trees: readonly Weighted[]): number =>
      trees.reduce((sum, { column, weight }) => sum + weight * column.cost, 0);
    const staying = new Set(basis.map(({ column }) => column));
    yield* this.tell({
      kind: 'master-solved',
      iteration: this.iteration,
      cost: costOf(basis),
      previous: before && costOf(before),
      start,
      missed,
      penalty: this.master.penalty,
      entered: entering && {
        column: entering,
        weight: basis.find(({ column }) => column === entering)?.weight ?? 0,
      },
      left: before?.filter(({ column }) => !staying.has(column)).length ?? 0,
    });
  }

  /** With smoothing, a blend that gives no useful 1-tree moves towards the master's own π. */
  private *improvingColumn({ multipliers: own, theta }: MasterSolution): Work<Column | undefined> {
    const { context, master, problem, range } = this;
    for (let share = 1 - this.settings.smoothing; ; share = Math.min(1, 2 * share)) {
      const multipliers = own.map(
        (value, city) => share * value + (1 - share) * this.best.multipliers[city],
      );
      const largest = multipliers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      roundForExactSums(
        multipliers,
        problem.size * (Math.max(range.most, -range.least) + 4 * largest),
      );
      const found = this.minimumTree(multipliers);
      if (!found) return undefined;
      const { column, tree } = found;
      const priced = pricedAt(column, own);
      const enters = priced < theta - master.tolerance && !master.has(column);
      const verdict = context.prunes(tree.bound) ? 'prunes' : enters ? 'enters' : 'no-better';
      const numbers = { multipliers, lower: tree.bound, priced, theta, smoothed: share < 1 };
      yield* this.tell(
        { kind: 'tree-priced', iteration: this.iteration, column, verdict, ...numbers },
        tree.bound,
      );
      yield* this.offer(tree);
      if (enters) return column;
      if (share === 1 || context.prunes(tree.bound)) return undefined;
    }
  }

  private minimumTree(multipliers: Float64Array): { tree: OneTree; column: Column } | undefined {
    const tree = this.finder.find(multipliers);
    if (!tree) return undefined;
    this.context.iterated();
    this.context.proves(tree.bound);
    if (tree.bound > this.best.bound) this.best = { multipliers, bound: tree.bound };
    const edges = idsOf(tree.subgraph.graph, tree.edges);
    return { tree, column: columnOf(this.problem, edges, this.made + 1) };
  }

  private *offer(tree: OneTree): Work<void> {
    if (tree.excess.every((excess) => excess === 0))
      this.foundTour ||= yield* this.context.offerTour(tourOf(tree), 'relaxation');
  }

  private *tell(event: ColumnEvent, bound?: number): Work<void> {
    if (!this.context.watching) return;
    const state = masterState(this.states, this.solution ?? { ...this.best, basis: [] });
    const step: ColumnStep = { family, ...event, state, bound };
    yield step;
  }
}
