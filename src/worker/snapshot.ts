import { NONE } from '#problem/node-log';
import { chosenNext } from '#solver/search/choices';
import type { Search } from '#solver/search/search';
import type { SearchStep } from '#solver/search/search-steps';
import type { Work } from '#solver/search/step';
import type { Position, Snapshot } from './protocol';
import type { Frame, Recording } from './recording';
import type { Recordings } from './recordings';

export function* snapshotAt(
  search: Search,
  recordings: Recordings,
  position: Position,
): Work<Snapshot> {
  const { visit, step, fine } = position;
  const recording = yield* recordings.of(visit);
  // One step further, to learn whether this one is the visit's last.
  yield* recording.reach(recording.frames[step]?.step.family === 'search' ? step + 1 : step);
  const frames = fine === undefined ? recording.frames : yield* recordings.fineBefore(visit, step);
  return snapshotOf(search, recording, position, frames[fine ?? step]);
}

export function snapshotOf(
  search: Search,
  recording: Recording,
  position: Position,
  frame: Frame,
): Snapshot {
  const { visit } = position;
  const { frames, charted, plan, decisions } = recording;
  const { incumbent, upperBound, cutoff, proved, state } = frame;
  const ended = recording.complete && frame === frames.at(-1);
  const done = ended ? visit + 1 : visit;
  const { lowerBound, bound } = search.log.visits.columns;
  const settled = done > 0 ? lowerBound[done - 1] : -Infinity;
  const { task } = plan;
  const parent = plan.node > 0 ? search.log.nodes.columns.parent[plan.node] : NONE;
  const isSelected = task.stage === 'expand' || search.run.settings.bounding === 'on-selection';
  return {
    position,
    done,
    node: plan.node,
    decisions,
    // The state goes once, not twice.
    step: { ...frame.step, state: undefined },
    state,
    bestTour: incumbent.tour,
    bestCost: incumbent.cost,
    upperBound,
    cutoff,
    inherited: task.stage === 'start' ? -Infinity : task.bound,
    parentBound: parent === NONE ? -Infinity : search.log.bound(parent),
    chosen: isSelected && chosenNext(search.run.choices, search.log, visit) === plan.node,
    nodeBound: ended ? bound[visit] : proved,
    // Only at the root does a node's bound hold for the whole problem.
    lowerBound: Math.min(
      plan.node === 0 ? Math.max(settled, proved) : settled,
      search.costInHand(incumbent),
    ),
    series: {
      steps: Int32Array.from(charted, ({ step }) => step),
      iterations: Int32Array.from(charted, ({ iteration }) => iteration),
      bounds: Float64Array.from(charted, ({ step }) => frames[step].step.bound ?? NaN),
    },
    stepCount: frames.length,
  };
}

/** The search as a whole, as far as it has got: no node, and so nothing to replay. */
export function overallSnapshot(search: Search, kind: 'searching' | 'finished'): Snapshot {
  const summary = search.summary();
  const visit = search.log.visits.length;
  const bestCost = summary.cost ?? Infinity;
  const step: SearchStep = {
    family: 'search',
    kind,
    summary,
    ...(kind === 'finished' && { unbounded: countUnbounded(search) }),
  };
  return {
    position: { visit, step: 0 },
    done: visit,
    node: NONE,
    decisions: [search.run.root],
    step,
    bestTour: summary.tour ?? undefined,
    bestCost,
    upperBound: Math.min(bestCost, search.run.given.upperBound),
    cutoff: Math.min(bestCost, search.run.given.cutoff),
    inherited: -Infinity,
    parentBound: -Infinity,
    chosen: false,
    nodeBound: -Infinity,
    lowerBound:
      kind === 'searching'
        ? search.standing().lowerBound
        : (summary.lowerBound ?? (summary.status === 'infeasible' ? Infinity : -Infinity)),
    series: { steps: new Int32Array(), iterations: new Int32Array(), bounds: new Float64Array() },
    stepCount: 1,
  };
}

function countUnbounded({ log }: Search): number {
  let count = 0;
  for (let node = 0; node < log.nodes.length; node++) {
    const visit = log.firstVisit(node);
    if (visit !== NONE && !log.visits.columns.evaluated[visit]) count++;
  }
  return count;
}
