/** Bounding one node: solve, price, separate, and solve again until no cut is worth adding. */
import type { EdgeId } from '#problem/edges';
import { seededRandom, type Random } from '#problem/random';
import { INFEASIBLE, type Bounded, type Closed, type NodeContext } from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import type { Constraints } from '../../search/subproblem';
import type { Cut } from '../../edge-lp/cut';
import type { CutSettings } from './description';
import { guidedTour } from './guided-tour';
import { closedByTour, edgesLeftIn, stateOf, supportOf, type LpNode } from '../../edge-lp/lp-node';
import { NO_POINT, type NodeLp, type Optimum, type Point } from '../../edge-lp/node-lp';
import { isDense, type Duals, type Subproblem } from '../../edge-lp/pricing';
import { Progress } from './progress';
import { reduce } from '../../edge-lp/reduction';
import { separate } from './separation/separate';
import { kindOf, shownCut, specimensOf } from '../../edge-lp/shown-cut';
import { family, type CutEvent, type CutStep } from './steps';
import type { Support } from '../../edge-lp/support';

export interface CutNode extends LpNode {
  /** Cuts that have left the LP, the latest first. Children inherit them. */
  readonly pool: readonly Cut[];
}

/** The step that is made for `NodeContext.proving`. */
export interface DualsNote extends Step {
  readonly kind: 'duals' | 'ray';
  readonly cuts: readonly Cut[];
  readonly duals: Duals;
}

/** Of a round's cuts, about this many get a step each, and the rest a fine step. */
const CUTS_SHOWN = 4;
const POOL_SIZE = 300;
/** On a smaller problem, new edges get a solve of their own, which is easier to follow. */
const MOST_CITIES_FOR_PRICING_ALONE = 60;

type Outcome = Optimum | 'infeasible' | 'pruned' | 'failed';
type After = Extract<CutEvent, { kind: 'lp-solved' }>['after'];

export class CutLoop {
  private readonly random: Random;
  private pool: readonly Cut[];
  private bound: number;
  private round = 1;
  private after: After;
  private point: Point = NO_POINT;
  private objective?: number;
  private readonly progress: Progress;

  constructor(
    private readonly lp: NodeLp,
    parent: CutNode | undefined,
    private constraints: Constraints,
    private readonly settings: CutSettings & { readonly reduction: boolean },
    private readonly context: NodeContext,
  ) {
    this.random = seededRandom(context.depth);
    this.progress = new Progress(lp.subproblem.network, context);
    this.after = parent ? 'branch' : 'start';
    this.pool = parent?.pool ?? [];
    this.bound = parent?.bound ?? -Infinity;
  }

  *run(): Work<Bounded<CutNode> | Closed> {
    const { lp, context, progress } = this;
    const { network } = lp.subproblem;
    for (; ; this.round++) {
      const optimum = yield* this.optimise();
      if (optimum === 'infeasible') return INFEASIBLE;
      if (optimum === 'pruned') return { outcome: 'pruned', bound: this.bound };
      if (optimum === 'failed') return this.open();
      const closed = yield* closedByTour(network, optimum, context);
      if (closed) return closed;

      const { point, objective, entering } = optimum;
      const support = supportOf(network, point);
      const stalled = progress.stalledAt(objective);
      const cuts = yield* separate(support, {
        cuts: stalled ? 'subtours' : this.settings.cuts,
        directed: network.directed,
        slow: progress.slowAt(objective),
        inLp: lp.cuts,
        pool: this.pool,
        random: this.random,
      });
      if (cuts.length + entering.length === 0) {
        const reason = stalled ? 'stalled' : 'none-found';
        yield* this.tell({ kind: 'cutting-ended', round: this.round, reason, lower: this.bound });
        yield* this.note('duals', optimum.duals);
        return this.open(optimum);
      }
      if (context.watching) yield* this.showCuts(support, cuts);
      const counts = cuts.some(({ sets }) => sets.length > 1);
      if (counts) progress.record(objective);
      const left = counts && progress.tourIsDue ? yield* this.thin(optimum) : lp.subproblem;
      if ('outcome' in left) return left;
      const onlyCuts = entering.length === 0 && left === lp.subproblem;
      this.after = onlyCuts ? 'cuts' : cuts.length > 0 ? 'both' : 'edges';
      this.add(cuts, entering, left);
    }
  }

  /** Solves and prices. Edges that would lower a large LP wait for the round's cuts, which saves a solve. */
  private *optimise(): Work<Outcome> {
    const { lp, context, round } = this;
    for (let { after } = this; ; after = 'edges') {
      const solve = yield* lp.solve();
      context.iterated();
      if (solve.status === 'infeasible') yield* this.note('ray', solve.ray);
      if (solve.status === 'infeasible' || solve.status === 'failed') {
        yield* this.tell({ kind: `lp-${solve.status}`, round });
        return solve.status;
      }
      if (solve.status === 'optimal') {
        const { objective, bound } = solve;
        const previous = this.objective;
        [this.point, this.objective] = [solve.point, objective];
        this.bound = Math.max(this.bound, bound);
        context.proves(bound);
        const pruned = context.prunes(bound);
        const provisional = solve.entering.length > 0;
        const size = { columns: lp.columns.length, cuts: lp.cuts.length };
        yield* this.tell(
          { kind: 'lp-solved', round, objective, previous, after, provisional, ...size },
          { bound },
        );
        if (pruned) yield* this.note('duals', solve.duals);
        if (pruned) return 'pruned';
        if (!provisional) return solve;
      }
      const leastReduced = solve.status === 'optimal' ? solve.leastReduced : undefined;
      yield* this.tell({ kind: 'edges-priced', round, edges: solve.entering, leastReduced });
      if (solve.status !== 'optimal') lp.addEdges(solve.entering);
      else if (lp.subproblem.network.size > MOST_CITIES_FOR_PRICING_ALONE) return solve;
      else this.add([], solve.entering, lp.subproblem);
    }
  }

  /** Looks for a tour, and fixes edges if enough has been gained since the last time. */
  private *thin({ duals, bound, point }: Optimum): Work<Subproblem | Closed> {
    const { lp, context, settings, constraints, progress } = this;
    const { subproblem, columns, cuts } = lp;
    if (settings.guidedTours)
      yield* guidedTour({ point, bound, columns }, subproblem, context, this.round);
    const pruned = context.prunes(bound);
    const worthwhile = settings.reduction && (isDense(subproblem) || progress.gapHasShrunk(bound));
    if (!pruned && !worthwhile) return subproblem;
    yield* this.note('duals', duals);
    if (pruned) return { outcome: 'pruned', bound };
    const node = { constraints, bound, proof: { cuts, duals, bound } };
    const reduced = yield* reduce(node, subproblem, context, (states) =>
      stateOf(family, subproblem.network, states, point),
    );
    if (!reduced) return INFEASIBLE;
    this.constraints = reduced.node.constraints;
    return reduced.subproblem;
  }

  private add(cuts: readonly Cut[], entering: readonly EdgeId[], left: Subproblem): void {
    const { lp } = this;
    const added = new Set(cuts.map(({ key }) => key));
    this.pool = this.pool.filter(({ key }) => !added.has(key));
    if (left === lp.subproblem) this.retire(lp.revise(entering, this.context.tour));
    else lp.narrow(left, entering);
    if (cuts.length > 0) lp.addCuts(cuts);
  }

  private retire(cuts: readonly Cut[]): void {
    this.pool = [...cuts, ...this.pool].slice(0, POOL_SIZE);
  }

  /** Children start from the tight cuts alone. */
  private open(optimum?: Optimum): Bounded<CutNode> {
    const { lp, constraints, point, bound } = this;
    const proof = optimum && { cuts: lp.cuts, duals: optimum.duals, bound: optimum.bound };
    const formulation = lp.formulation(1);
    const kept = new Set(formulation.cuts);
    this.retire(lp.cuts.filter((cut) => !kept.has(cut)));
    const edgesLeft = edgesLeftIn(lp.subproblem);
    const node = { constraints, formulation, point, bound, proof, edgesLeft, pool: this.pool };
    return { outcome: 'open', bound, node };
  }

  private *showCuts(support: Support, cuts: readonly Cut[]): Work<void> {
    const { round, point, context } = this;
    const pooled = new Set(this.pool.map(({ key }) => key));
    const counts = { subtour: 0, blossom: 0, comb: 0, star: 0, domino: 0 };
    const shown = specimensOf(cuts, CUTS_SHOWN);
    for (const [index, found] of cuts.entries()) {
      counts[kindOf(found)]++;
      const fine = !shown.has(index);
      if (fine && !context.fine) continue;
      const cut = shownCut(this.lp.subproblem.network, point, support, found);
      const fromPool = pooled.has(found.key);
      yield* this.tell(
        { kind: 'cut-found', round, cut, fromPool, index, count: cuts.length },
        { fine },
      );
    }
    if (cuts.length > CUTS_SHOWN) yield* this.tell({ kind: 'cuts-added', round, counts });
  }

  private *note(kind: DualsNote['kind'], duals: Duals): Work<void> {
    if (!this.context.proving) return;
    const note: DualsNote = { family: 'proof', kind, cuts: this.lp.cuts, duals };
    yield note;
  }

  private *tell(event: CutEvent, marks: Pick<Step, 'bound' | 'fine'> = {}): Work<void> {
    if (!this.context.watching) return;
    const { network, states } = this.lp.subproblem;
    const step: CutStep = {
      family,
      ...event,
      ...marks,
      state: stateOf(family, network, states, this.point),
    };
    yield step;
  }
}
