/**
 * The branch-and-bound loop. The open nodes always hold every tour cheaper than the best in hand,
 * so when none is left that tour is optimal. `next` says which visit is due; whoever runs it, in a
 * race or step by step, gives the result to `commit`.
 */
import * as Log from '#problem/node-log';
import { Table } from '#problem/table';
import { choiceAt, chosenNext, subproblemOf } from './choices';
import { bestOf, lastResort, NOTHING_KNOWN, type InformedRun, type Standing } from './findings';
import { OpenList, openNodeOf, promiseOf } from './node-selection';
import type { Decision } from './relaxation';
import { roundedUp } from './run';
import type { StopReason, Summary } from './search-steps';
import type { Work } from './step';
import {
  childTask,
  rootTask,
  visit,
  type NodeResult,
  type NodeTask,
  type Task,
  type VisitResult,
} from './visit';
import { NO_TOUR, VisitContext, type Incumbent } from './visit-context';

const { NONE } = Log;

const OUTCOMES = {
  open: Log.OPEN,
  branched: Log.BRANCHED,
  pruned: Log.PRUNED,
  infeasible: Log.INFEASIBLE,
  tour: Log.TOUR,
};

/** What the heaps, maps and task of one open node take. */
const BYTES_PER_OPEN_NODE = 400;

export interface Plan {
  readonly visit: number;
  readonly node: number;
  readonly task: Task;
}

export class Search {
  readonly log = new Log.NodeLog();
  /** Told of each visit as it is committed. */
  onCommit?: (plan: Plan, result: NodeResult | undefined) => void;
  private readonly open: OpenList;
  private tasks = new Map<number, { task: NodeTask; bytes: number }>();
  /** The entries deleted from `tasks` since it was made. */
  private forgotten = 0;
  /** Under version 2, the children that must be bounded before any node is selected. */
  private unbounded: number[] = [];
  /** The mixed rule's key for what each visit left open. */
  readonly promises = new Table({ afterVisit: Float64Array });
  private readonly incumbents = new Map<number, Incumbent>([[Infinity, NO_TOUR]]);
  private rootMeasures?: { bound: number; subtours: number };
  private openBytes = 0;
  private evaluated = 0;
  private iterations = 0;
  private stoppedBy: StopReason | null = null;
  /** The visit under way, whose findings count if the run is stopped in the middle of it. */
  private unfinished?: { plan: Plan; context: VisitContext };
  private fallback = NOTHING_KNOWN;

  constructor(readonly run: InformedRun) {
    this.open = new OpenList(run.settings);
  }

  /** Nothing once the run has ended. */
  next(): Plan | undefined {
    const due = this.log.visits.length;
    if (this.stoppedBy) return undefined;
    if (due === 0) return { visit: 0, node: NONE, task: { stage: 'start' } };
    const chosen = chosenNext(this.run.choices, this.log, due);
    const selected = chosen !== undefined && this.open.has(chosen) ? chosen : this.open.next();
    const node = this.unbounded[0] ?? selected;
    const entry = this.tasks.get(node);
    return entry && { visit: due, node, task: entry.task };
  }

  /** The context that `plan` has, or had. */
  contextOf(plan: Plan): VisitContext {
    const { visit, node } = plan;
    const depth = node === NONE ? 0 : this.log.nodes.columns.depth[node];
    const choice = choiceAt(this.run.choices, this.log, node);
    const context = new VisitContext(this.run, this.incumbentBefore(visit), depth, choice);
    if (visit === this.log.visits.length && !this.stoppedBy) this.unfinished = { plan, context };
    return context;
  }

  incumbentBefore(visit: number): Incumbent {
    return this.incumbents.get(this.log.bestCostBefore(visit)) ?? NO_TOUR;
  }

  /** The cost of the best tour, counting one that only the user has. No bound on the optimum is higher. */
  costInHand({ cost }: Incumbent): number {
    const { known, upperBound } = this.run.given;
    return known ? Math.min(cost, upperBound) : cost;
  }

  /** Runs visits, unwatched, until the run ends or `until` holds after one. */
  *race(until?: () => boolean): Work<void> {
    for (let plan = this.next(); plan; plan = this.next()) {
      const context = this.contextOf(plan);
      this.commit(plan, context, yield* visit(this.run, plan.task, context));
      if (until?.()) return;
      yield;
    }
  }

  commit(plan: Plan, context: VisitContext, { result, evaluated }: VisitResult): void {
    const { node, task } = plan;
    const { log, run } = this;
    // A watcher and a race may both have run this visit, with the same result.
    if (plan.visit !== log.visits.length || this.stoppedBy) return;
    const measures = result && 'node' in result ? run.relaxation.measure(result.node) : undefined;
    const bytes = measures?.bytes ?? 0;
    const firstChild = log.nodes.length;
    const standing = { bound: result?.bound ?? -Infinity, subtours: measures?.subtours ?? 1 };
    if (measures) this.rootMeasures ??= standing;
    const promise = this.promiseOf(standing);

    if (!result) {
      this.create(NONE, rootTask(run), 0, promise);
    } else {
      const selected = this.unbounded[0] !== node;
      if (!selected) this.unbounded.shift();
      this.forget(node, selected);
      if (result.outcome === 'open') {
        this.list(
          node,
          { stage: 'expand', bound: result.bound, node: result.node },
          bytes,
          promise,
        );
      } else if (result.outcome === 'branched') {
        const share = bytes / result.children.length;
        result.children.forEach((_, index) =>
          this.create(node, childTask(result, index), share, promise),
        );
      }
    }

    const { incumbent } = context;
    this.incumbents.set(incumbent.cost, incumbent);
    this.evaluated += Number(evaluated);
    this.iterations += context.iterations;
    this.unfinished = undefined;
    this.promises.append({ afterVisit: promise });
    log.addVisit({
      node,
      outcome: result ? OUTCOMES[result.outcome] : Log.OPEN,
      evaluated: Number(evaluated),
      bound: standing.bound,
      bestCost: incumbent.cost,
      lowerBound: Math.min(this.open.leastBound, this.costInHand(incumbent)),
      iterations: context.iterations,
      edgesLeft: measures?.edgesLeft ?? NONE,
      firstChild,
      childCount: task.stage === 'start' ? 0 : log.nodes.length - firstChild,
    });
    this.onCommit?.(plan, result);
    this.checkLimits(context);
  }

  stop(reason: StopReason): void {
    if (!this.next()) return;
    this.stoppedBy = reason;
    if (reason === 'time') this.fallback = lastResort(this.run, this.standing().lowerBound);
  }

  /** The best tour and the lower bound as they stand, counting the visit under way. */
  standing(): Standing {
    const done = this.log.visits.length;
    const own = this.unfinished?.context.incumbent ?? this.incumbentBefore(done);
    let least = done === 0 ? -Infinity : this.log.visits.columns.lowerBound[done - 1];
    if (this.unfinished && this.tasks.size === 1)
      least = Math.max(least, this.unfinished.context.proved);
    const { incumbent, lowerBound } = bestOf({ incumbent: own, lowerBound: least }, this.fallback);
    return { incumbent, lowerBound: Math.min(lowerBound, incumbent.cost, this.run.given.cutoff) };
  }

  summary(): Summary {
    const { incumbent, lowerBound } = this.standing();
    const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
    const ended = incumbent.tour ? 'optimal' : 'infeasible';
    const status = this.stoppedBy ? 'stopped' : ended;
    const { unfinished } = this;
    const inRoot = unfinished?.plan.node === 0 && unfinished.plan.task.stage === 'bound';
    const soFar = inRoot ? lowerBound : -Infinity;
    const atRoot = this.log.visits.length > 1 ? this.log.bound(0) : soFar;
    // After filtering, a bound holds only for tours cheaper than the one in hand, and within a given bound.
    const rootBound = Math.min(atRoot, this.costInHand(incumbent));
    return {
      status,
      stoppedBy: this.stoppedBy,
      cost: finite(incumbent.cost),
      tour: incumbent.tour ?? null,
      lowerBound:
        status === 'infeasible' && !this.run.given.known
          ? null
          : finite(roundedUp(this.run, lowerBound)),
      rootBound: Number.isFinite(rootBound) ? Math.min(rootBound, this.run.given.cutoff) : null,
      nodes: this.evaluated + Number(inRoot),
      iterations: this.iterations + (unfinished?.context.iterations ?? 0),
    };
  }

  /** Only the mixed rule reads it, and zeros take the least room. */
  private promiseOf(standing: { bound: number; subtours: number }): number {
    if (this.run.settings.selection !== 'mixed') return 0;
    return this.rootMeasures ? promiseOf(standing, this.rootMeasures) : Infinity;
  }

  private create(parent: number, task: NodeTask, bytes: number, promise: number): void {
    const { forced, forbidden }: Decision = task.stage === 'bound' ? task.decision : this.run.root;
    const { directed } = this.run.relaxation;
    const id = this.log.addNode(
      {
        parent,
        depth: parent === NONE ? 0 : this.log.nodes.columns.depth[parent] + 1,
        createdAt: this.log.visits.length,
        inherited: task.bound,
        forcedCount: forced.length,
        forbiddenCount: forbidden.length,
        subproblem: subproblemOf(this.log, parent, { forced, forbidden }, directed),
      },
      forced,
      forbidden,
    );
    this.list(id, task, bytes + 8 * (forced.length + forbidden.length), promise);
    if (this.run.settings.bounding === 'on-creation') this.unbounded.push(id);
  }

  private list(id: number, task: NodeTask, bytes: number, promise: number): void {
    this.tasks.set(id, { task, bytes });
    this.openBytes += bytes + BYTES_PER_OPEN_NODE;
    this.open.put(openNodeOf(this.log, id, task.bound, promise));
  }

  private forget(id: number, selected: boolean): void {
    this.openBytes -= (this.tasks.get(id)?.bytes ?? 0) + BYTES_PER_OPEN_NODE;
    this.tasks.delete(id);
    // Made anew now and then, as the open list's map is, so that closed nodes are collected young.
    if (++this.forgotten > this.tasks.size + 256)
      [this.tasks, this.forgotten] = [new Map(this.tasks), 0];
    if (selected) this.open.remove(id);
    else this.open.drop(id);
  }

  /** A limit never stops a run whose open nodes need only be crossed off. */
  private checkLimits(context: VisitContext): void {
    if (context.prunes(this.open.leastBound)) return;
    const { nodeLimit, memoryLimit } = this.run.settings;
    if (nodeLimit !== null && this.evaluated >= nodeLimit) this.stop('nodes');
    else if (this.openBytes + this.log.bytes + this.promises.bytes > memoryLimit * 2 ** 20)
      this.stop('memory');
  }
}
