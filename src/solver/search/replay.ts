/**
 * Rebuilds what any past visit started from, by running its ancestors again under the upper bounds
 * that the log recorded. Recent results are kept, so that moving about one part of the tree is quick.
 */
import { NONE } from '#problem/node-log';
import type { Decision } from './relaxation';
import type { Plan, Search } from './search';
import type { Work } from './step';
import { childTask, rootTask, visit, type NodeResult, type Task } from './visit';

const CACHE_BYTES = 48 * 2 ** 20;
const CACHE_ENTRIES = 1024;

export class Replay {
  /** Results by visit, least recently used first. */
  private readonly recent = new Map<number, { result: NodeResult; bytes: number }>();
  /** The root is on every path and the slowest to redo, so it is never dropped. */
  private readonly atRoot = new Map<number, NodeResult>();
  private bytes = 0;

  constructor(private readonly search: Search) {}

  /** Spares a later replay the work of a visit that has just been run. */
  remember({ visit, node }: Plan, result: NodeResult | undefined): void {
    if (!result || !('node' in result) || this.recent.has(visit)) return;
    if (node === 0) {
      this.atRoot.set(visit, result);
      return;
    }
    const { bytes } = this.search.run.relaxation.measure(result.node);
    this.recent.set(visit, { result, bytes });
    this.bytes += bytes;
    if (this.bytes <= CACHE_BYTES && this.recent.size <= CACHE_ENTRIES) return;
    // Dropping a quarter at a time spares the map a walk over deleted entries at every visit.
    for (const [old, entry] of this.recent) {
      if (this.bytes <= 0.75 * CACHE_BYTES && this.recent.size <= 0.75 * CACHE_ENTRIES) break;
      this.recent.delete(old);
      this.bytes -= entry.bytes;
    }
  }

  /** The plan of a logged visit, and the decisions from the root to its node. */
  *planOf(wanted: number): Work<{ plan: Plan; decisions: Decision[] }> {
    const { log } = this.search;
    const node = log.visits.columns.node[wanted];
    if (node === NONE)
      return { plan: { visit: wanted, node, task: { stage: 'start' } }, decisions: [] };
    const { task, decisions } = yield* this.descend(node);
    const first = { visit: log.firstVisit(node), node, task };
    return { plan: first.visit === wanted ? first : yield* this.second(first), decisions };
  }

  /** The task that `node` was created with, and the decisions from the root to it. */
  *descend(node: number): Work<{ task: Task; decisions: Decision[] }> {
    const { log, run } = this.search;
    const path = log.path(node);
    const decisions = [run.root];
    let task: Task = rootTask(run);
    for (let depth = 1; depth < path.length; depth++) {
      const parent = path[depth - 1];
      const branchedAt = log.lastVisit(parent);
      const first: Plan = { visit: log.firstVisit(parent), node: parent, task };
      const result: NodeResult | undefined =
        this.recall(branchedAt) ??
        (yield* this.resultOf(first.visit === branchedAt ? first : yield* this.second(first)));
      if (result?.outcome !== 'branched')
        throw new Error(`Node ${parent + 1} did not replay as it ran.`);
      const index: number = path[depth] - log.visits.columns.firstChild[branchedAt];
      decisions.push(result.children[index]);
      task = childTask(result, index);
    }
    return { task, decisions };
  }

  /** Under version 2: from the visit that bounded a node, the one that expanded it. */
  private *second(first: Plan): Work<Plan> {
    const { node } = first;
    const result = yield* this.resultOf(first);
    if (result?.outcome !== 'open') throw new Error(`Node ${node + 1} did not replay as it ran.`);
    const task: Task = { stage: 'expand', bound: result.bound, node: result.node };
    return { visit: this.search.log.lastVisit(node), node, task };
  }

  private *resultOf(plan: Plan): Work<NodeResult | undefined> {
    const known = this.recall(plan.visit);
    if (known) return known;
    const { result } = yield* visit(this.search.run, plan.task, this.search.contextOf(plan));
    this.remember(plan, result);
    yield;
    return result;
  }

  private recall(visit: number): NodeResult | undefined {
    const entry = this.recent.get(visit);
    if (!entry) return this.atRoot.get(visit);
    this.recent.delete(visit);
    this.recent.set(visit, entry);
    return entry.result;
  }
}
