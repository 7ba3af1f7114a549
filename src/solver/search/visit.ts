/**
 * One turn of the branch-and-bound loop (Balas and Toth, §1). It depends only on its arguments,
 * which is what lets any visit be replayed.
 */
import { firstTour } from '../tours/first-tour';
import type { Bounded, Branched, Closed, Decision } from './relaxation';
import type { Run } from './run';
import type { Work } from './step';
import type { VisitContext } from './visit-context';

/** An open node: still to be bounded from its parent, or bounded and still to be expanded. */
export type Task =
  | { readonly stage: 'start' }
  | {
      readonly stage: 'bound';
      readonly bound: number;
      readonly parent: unknown;
      readonly decision: Decision;
    }
  | { readonly stage: 'expand'; readonly bound: number; readonly node: unknown };

export type NodeTask = Exclude<Task, { stage: 'start' }>;
export type NodeResult = Bounded<unknown> | Branched<unknown> | Closed;

export interface VisitResult {
  /** Absent for the start. */
  readonly result?: NodeResult;
  readonly evaluated: boolean;
}

const family = 'search';

export function* visit(run: Run, task: Task, context: VisitContext): Work<VisitResult> {
  if (task.stage === 'start') {
    yield* context.tell({ family, kind: 'started' });
    yield* findFirstTour(run, context);
    return { evaluated: false };
  }
  const hadCost = context.incumbent.cost;
  context.proves(task.bound);
  yield* context.tell(
    task.stage === 'bound'
      ? { family, kind: 'node-entered', inherited: task.bound }
      : { family, kind: 'node-resumed', lower: task.bound },
  );
  const unopened = !run.relaxation.byHand && context.prunes(task.bound);
  const worked = unopened ? closed(task.bound) : yield* work(run, task, context);
  const found = { ...worked, bound: Math.max(worked.bound, context.proved) };
  // A tour no better than the one in hand is a prune like any other.
  const result =
    found.outcome === 'tour' && context.incumbent.cost === hadCost ? closed(found.bound) : found;
  yield* announce(result, unopened, context);
  return { result, evaluated: task.stage === 'bound' && !unopened };
}

/** Upper bounding, before the root. */
export function* findFirstTour(run: Run, context: VisitContext): Work<void> {
  const source = run.settings.upperBounding;
  if (source === 'none' || run.problem.size < 3) return;
  yield* firstTour(run.problem, source, run.root, {
    offerTour: (tour, finder) => context.offerTour(run.relaxation.adapt?.(tour) ?? tour, finder),
  });
  if (!context.tour) yield* context.tell({ family, kind: 'no-first-tour', source });
}

function* work(
  { relaxation, settings }: Run,
  task: NodeTask,
  context: VisitContext,
): Work<NodeResult> {
  let node: unknown;
  if (task.stage === 'bound') {
    const bounded = yield* relaxation.bound(task.parent, task.decision, context);
    if (bounded.outcome !== 'open') return bounded;
    context.proves(bounded.bound);
    if (context.prunes(context.proved)) return closed(context.proved);
    if (settings.bounding === 'on-creation' || bounded.setAside) return bounded;
    node = bounded.node;
  } else {
    node = task.node;
  }
  const expanded = yield* relaxation.expand(node, context);
  if (expanded.outcome !== 'branched') return expanded;
  return expanded.children.length === 0 ? closed(Infinity) : expanded;
}

function closed(bound: number): Closed {
  return { outcome: bound === Infinity ? 'infeasible' : 'pruned', bound };
}

function announce(result: NodeResult, unopened: boolean, context: VisitContext): Work<void> {
  const lower = result.bound;
  switch (result.outcome) {
    case 'open':
      return context.tell({ family, kind: 'node-listed', lower });
    case 'branched': {
      const { children, alternatives = [] } = result;
      return context.tell({ family, kind: 'node-branched', lower, children, alternatives });
    }
    default:
      return context.tell({
        family,
        kind: 'node-closed',
        outcome: result.outcome,
        lower,
        unopened,
      });
  }
}

export function childTask(parent: Branched<unknown>, index: number): NodeTask {
  const decision = parent.children[index];
  const bound = Math.max(parent.bound, decision.bound ?? -Infinity);
  return { stage: 'bound', bound, parent: parent.node, decision };
}

export function rootTask(run: Run): NodeTask {
  return { stage: 'bound', bound: -Infinity, parent: undefined, decision: run.root };
}
