/** Asks the judges on the page's behalf, under the bounds that held at one step of the run. */
import type { Given, Sheet } from '#solver/by-hand/judge';
import { Referee } from '#solver/by-hand/referee';
import { judgeSelection, type SelectionRuling } from '#solver/by-hand/selection';
import { judgeIdOf } from '#solver/by-hand/description';
import { JUDGE_LOADERS } from '#solver/methods/judge-loaders';
import type { Move } from '#solver/search/choices';
import { openNodesAfter } from '#solver/search/open-nodes';
import { roundedUp } from '#solver/search/run';
import type { Work } from '#solver/search/step';
import type { Detail, Position, Quiz, Snapshot, Verdict } from './protocol';
import type { Session } from './session';

function givenAt({ search, info }: Session, { upperBound, cutoff, node }: Snapshot): Given {
  return {
    problem: search.run.problem,
    settings: info.settings,
    upperBound,
    cutoff,
    depth: search.log.nodes.columns.depth[node] ?? 0,
    prunes: (bound) => roundedUp(search.run, bound) >= cutoff,
  };
}

function* refereeOf({ info }: Session): Work<Referee | undefined> {
  const id = judgeIdOf(info.settings);
  return id && new Referee((yield* JUDGE_LOADERS[id]()).judge);
}

/** A move that is `shown` needs only its kind, and where there is no such move it is a prune, or nothing. */
export function* judge(
  session: Session,
  position: Position,
  sheet: Sheet,
  asked: Move,
): Work<Verdict | undefined> {
  const referee = yield* refereeOf(session);
  const given = givenAt(session, yield* session.inspect(position));
  const move = asked.shown
    ? (referee?.model(sheet, asked, given) ?? referee?.model(sheet, { kind: 'prune' }, given))
    : asked;
  if (!referee || !move) return undefined;
  const ruling = referee.rule(sheet, move, given);
  const asks = 'refusal' in ruling ? [] : referee.asks(ruling.sheet, given);
  return { move: { ...move, shown: asked.shown }, ruling, asks };
}

export function* select(
  session: Session,
  position: Position,
  choice: number | 'proved',
): Work<SelectionRuling> {
  const snapshot = yield* session.inspect(position);
  const { search } = session;
  const open = openNodesAfter(search, snapshot.done).map((node) => ({
    node,
    bound: search.log.bound(node, snapshot.done),
  }));
  return judgeSelection(open, choice, givenAt(session, snapshot));
}

export function* quiz(
  session: Session,
  position: Position,
  detail: Detail,
): Work<Quiz | undefined> {
  const referee = yield* refereeOf(session);
  const [next] = referee ? yield* session.following(detail, 1, position) : [];
  if (!next) return undefined;
  const shown = yield* session.inspect(position);
  const given = givenAt(session, shown);
  const state = shown.node === next.node ? shown.state : undefined;
  const puzzle = referee?.judge.before(
    state,
    { ...next.step, state: next.state },
    givenAt(session, shown),
  );
  const isAsked = puzzle && referee?.asks(puzzle.sheet, given).includes(puzzle.kinds[0]);
  return isAsked ? { ...puzzle, next: next.position } : undefined;
}
