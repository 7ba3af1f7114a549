/** A finished search as an argument: the fewest of its nodes that settle the result. */
import { FORBIDDEN, FORCED } from '#problem/edges';
import { BRANCHED, INFEASIBLE, NONE, TOUR } from '#problem/node-log';
import type { Decision } from '#solver/search/relaxation';
import { roundedUp } from '#solver/search/run';
import type { Search } from '#solver/search/search';
import type { Work } from '#solver/search/step';
import type { Session } from '../session';
import { framesOf } from './edge-story';
import type { Argument, Case, Closure, Standing } from './protocol';

/** A tree of up to this many cases fits on a page. */
const MOST_IN_A_WHOLE = 30;

export function cutoffOf(search: Search): number {
  return Math.min(search.summary().cost ?? Infinity, search.run.given.cutoff);
}

export function standingOf({ log, run }: Search, node: number, cutoff: number): Standing {
  const [outcome, bound] = [log.outcome(node), log.bound(node)];
  const rounded = roundedUp(run, bound);
  let closure: Closure = outcome === BRANCHED ? 'split' : 'open';
  if (rounded >= cutoff) closure = outcome === TOUR ? 'tour' : 'bound';
  if (outcome === INFEASIBLE || bound === Infinity) closure = 'infeasible';
  return { node, closure, bound, rounded, wasSplit: outcome === BRANCHED };
}

/** The log has the whole of a decision on one edge or two. A longer one takes a replay. */
export function* decisionsTo({ search, recordings }: Session, node: number): Work<Decision[]> {
  const { forcedCount, forbiddenCount } = search.log.nodes.columns;
  const path = search.log.path(node).slice(1);
  if (path.some((at) => forcedCount[at] > 1 || forbiddenCount[at] > 1))
    return (yield* recordings.replay.descend(node)).decisions.slice(1);
  return path.map((at) => {
    const { forced, forbidden } = search.log.decision(at);
    return { forced: [...forced], forbidden: [...forbidden] };
  });
}

export function childrenOf({ log }: Search, node: number): number[] {
  const { firstChild, childCount } = log.visits.columns;
  const visit = log.lastVisit(node);
  return Array.from({ length: childCount[visit] }, (_, index) => firstChild[visit] + index);
}

export function* argumentOf(session: Session, mostCases: number): Work<Argument> {
  const { search } = session;
  const cutoff = cutoffOf(search);
  const leaves = { bound: 0, infeasible: 0, tour: 0, open: 0 };
  if (search.log.nodes.length === 0 || search.log.lastVisit(0) === NONE)
    return { cutoff, cases: [], isWhole: true, leaves };

  const root = standingOf(search, 0, cutoff);
  const first: Standing[] = [];
  // A large tree has too many leaves to hold, so only those with the least bounds so far are kept.
  let least: Standing[] = [];
  let highestKept = Infinity;
  const keepLeast = (): Standing[] =>
    (least = least
      .sort((one, other) => one.bound - other.bound || one.node - other.node)
      .slice(0, mostCases));
  let count = 0;
  for (const waiting = [0]; waiting.length > 0;) {
    const standing = standingOf(search, waiting.pop() ?? 0, cutoff);
    if (standing.closure === 'split') waiting.push(...childrenOf(search, standing.node).reverse());
    else leaves[standing.closure]++;
    if (standing.node === 0) continue;
    if (++count <= MOST_IN_A_WHOLE) first.push(standing);
    if (standing.closure !== 'split' && standing.bound <= highestKept) least.push(standing);
    if (least.length > 2 * mostCases) highestKept = keepLeast().at(-1)?.bound ?? -Infinity;
    if (count % 4096 === 0) yield;
  }
  const isWhole = count <= MOST_IN_A_WHOLE;
  const shown = isWhole ? first : keepLeast();
  const cases: Case[] = [];
  for (const standing of shown)
    cases.push({ ...standing, decisions: yield* decisionsTo(session, standing.node) });
  return { cutoff, root: { ...root, ...(yield* fixedAtRoot(session)) }, cases, isWhole, leaves };
}

function* fixedAtRoot(
  session: Session,
): Work<{ edges: number; forced: number; forbidden: number }> {
  const { size, costs } = session.search.run.problem;
  const state = (yield* framesOf(session, session.search.log.lastVisit(0))).at(-1)?.state;
  const counts = { edges: 0, forced: 0, forbidden: 0 };
  for (let from = 0; state && from < size; from++) {
    for (let to = state.directed ? 0 : from + 1; to < size; to++) {
      if (costs[from * size + to] === Infinity) continue;
      counts.edges++;
      if (state.edgeStates[from * size + to] === FORCED) counts.forced++;
      if (state.edgeStates[from * size + to] === FORBIDDEN) counts.forbidden++;
    }
  }
  return counts;
}
