/** Traces a fixed edge back to the step that fixed it. */
import {
  arcId,
  edgeId,
  endsOf,
  FORBIDDEN,
  FORCED,
  FREE,
  reversed,
  type EdgeId,
} from '#problem/edges';
import { NONE } from '#problem/node-log';
import type { Decision } from '#solver/search/relaxation';
import type { NodeState, Work } from '#solver/search/step';
import { deduce, edgeStatesOf } from '#solver/search/subproblem';
import type { Position } from '../protocol';
import type { Frame } from '../recording';
import type { Session } from '../session';
import type { EdgeStory } from './protocol';

export function* framesOf({ recordings }: Session, visit: number, last = Infinity): Work<Frame[]> {
  const recording = yield* recordings.of(visit);
  yield* recording.reach(last);
  return recording.frames.slice(0, last + 1);
}

/** The last ordinary step that has been taken; at the result, the root's last. Nothing before the root. */
function settled({ search }: Session, { visit, step, fine }: Position): Position | undefined {
  const { log } = search;
  if (visit < log.visits.length || search.next())
    return visit === 0 ? undefined : { visit, step: fine === undefined ? step : step - 1 };
  const last = log.nodes.length > 0 ? log.lastVisit(0) : NONE;
  return last === NONE ? undefined : { visit: last, step: Infinity };
}

export function* stateAt(session: Session, at: Position): Work<NodeState | undefined> {
  const position = settled(session, at);
  return position && (yield* framesOf(session, position.visit, position.step)).at(-1)?.state;
}

export function* edgeStories(session: Session, edge: EdgeId, at: Position): Work<EdgeStory[]> {
  const { size, symmetric } = session.search.run.problem;
  const { directed } = session.info;
  const ways = [(directed ? arcId : edgeId)(size, ...endsOf(size, edge))];
  if (directed && symmetric) ways.push(reversed(size, edge));
  const position = settled(session, at);
  const state = yield* stateAt(session, at);
  const stories: EdgeStory[] = [];
  for (const way of ways) {
    const own = state?.edgeStates[way] ?? FREE;
    stories.push(
      givenStory(session, way, own) ??
        (position && own !== FREE
          ? yield* storyOf(session, way, own, position)
          : { edge: way, directed, state: FREE }),
    );
  }
  return stories;
}

/** For an edge that the problem or a what-if settles. `state` is what the search shows of it. */
export function givenStory(session: Session, edge: EdgeId, state = FREE): EdgeStory | undefined {
  const { problem, root } = session.search.run;
  const { size, costs, symmetric, fixedEdges } = problem;
  const ways = symmetric ? [edge, reversed(size, edge)] : [edge];
  const isAmong = (edges: readonly EdgeId[]): boolean => ways.some((way) => edges.includes(way));
  const story = { edge, directed: !symmetric };
  if (costs[edge] === Infinity) return { ...story, state: FORBIDDEN, cause: 'missing' };
  if (isAmong(root.forbidden)) return { ...story, state: FORBIDDEN, cause: 'what-if' };
  // A method on arcs goes on to choose the direction of a forced edge.
  if (!isAmong(root.forced) || (symmetric && session.info.directed && state !== FREE))
    return undefined;
  const isOwn = isAmong(fixedEdges.map((pair) => arcId(size, ...pair)));
  return { ...story, state: FORCED, cause: isOwn ? 'problem' : 'what-if' };
}

/** `edge` has `state` at `position`. */
export function* storyOf(
  session: Session,
  edge: EdgeId,
  state: number,
  position: Position,
): Work<EdgeStory> {
  const { log, run } = session.search;
  const { directed } = session.info;
  const { plan, decisions } = yield* session.recordings.of(position.visit);
  const path = log.path(plan.node);
  const visits = [...new Set(path.flatMap((node) => [log.firstVisit(node), log.lastVisit(node)]))]
    .filter((visit) => visit !== NONE && visit < position.visit)
    .concat(position.visit);
  const framesIn = (visit: number): Work<Frame[]> =>
    framesOf(session, visit, visit === position.visit ? position.step : Infinity);
  const isFixed = (frame?: Frame): boolean => frame?.state?.edgeStates[edge] === state;

  // What is fixed in a node stays so below it, so few of the visits need be run again.
  let low = 0;
  for (let high = visits.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (isFixed((yield* framesIn(visits[middle])).at(-1))) high = middle;
    else low = middle + 1;
  }
  const visit = visits[low];
  const frames = yield* framesIn(visit);
  const step = frames.findLastIndex((frame) => !isFixed(frame)) + 1;
  const { step: event, cutoff } = frames[step];
  const node = visit === position.visit ? plan.node : log.visits.columns.node[visit];

  const ways = directed ? [edge] : [edge, reversed(run.problem.size, edge)];
  const decision = decisions[path.indexOf(node)];
  const named = state === FORCED ? decision.forced : decision.forbidden;
  const story = { edge, directed, state };
  if (node > 0 && ways.some((way) => named.includes(way))) {
    const start = { visit: log.firstVisit(node) === NONE ? visit : log.firstVisit(node), step: 0 };
    return { ...story, cause: 'decision', at: { node, position: start, cutoff } };
  }
  const before = frames[step - 1]?.state;
  const isPlain = !event.filters && followsPlainly(session, before, decision, node, story);
  const cause = isPlain ? 'deduction' : 'filter';
  return { ...story, cause, at: { node, position: { visit, step }, cutoff } };
}

/** Whether the plain deductions give the edge its state, from what was fixed and the node's decision. */
function followsPlainly(
  { search }: Session,
  before: NodeState | undefined,
  decision: Decision,
  node: number,
  { edge, directed, state }: EdgeStory,
): boolean {
  const { problem } = search.run;
  const bothWays = decision.forbidden.flatMap((one) => [one, reversed(problem.size, one)]);
  const isUnoriented = node === 0 && directed && problem.symmetric;
  const states = edgeStatesOf(
    problem,
    directed,
    isUnoriented ? { forced: [], forbidden: bothWays } : decision,
  );
  if (!states) return true;
  before?.edgeStates.forEach((known, other) => (states[other] ||= known));
  return !deduce(problem.size, directed, states) || states[edge] === state;
}
