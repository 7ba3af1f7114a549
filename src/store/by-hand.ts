/** Working by hand: each accepted move becomes a choice of the run, which then goes on to the next question. */
import { OPEN, type NodeLog } from '#problem/node-log';
import { isHandStep } from '#solver/by-hand/description';
import type { Choices, Move, NodeChoice } from '#solver/search/choices';
import type { Position, Snapshot, Target } from '#worker/protocol';
import type { RunStore } from './run-store';
import { choicesWithin } from './steering';
import { stamped } from './stamps';

/** The choices that led to this step. Whatever came after it is forgotten. */
function choicesUpTo(
  choices: Choices,
  log: NodeLog,
  { position, node, step, done }: Snapshot,
): Choices {
  const kept = choicesWithin(choices, log, done);
  const atNode: Record<number, NodeChoice> = {};
  for (const [key, { moves = [] }] of Object.entries(kept.atNode ?? {})) {
    const isAside = log.outcome(Number(key), done) === OPEN;
    const count = isAside ? moves.findIndex((move) => move?.kind === 'set-aside') + 1 : undefined;
    atNode[Number(key)] = { moves: moves.slice(0, count) };
  }
  if (!isHandStep(step)) return { ...kept, atNode };
  const made = choices.atNode?.[node]?.moves ?? [];
  atNode[node] = { moves: Array.from({ length: step.turn }, (_, turn) => made[turn] ?? null) };
  const chosen = choices.next?.[position.visit] === node && { [position.visit]: node };
  return { ...kept, next: { ...kept.next, ...chosen }, atNode };
}

function goOn(
  run: RunStore,
  change: (choices: Choices, snapshot: Snapshot) => Choices,
  target?: Target,
): Promise<void> {
  const { spec, snapshot, log, revise } = run.getState();
  if (!snapshot) return Promise.resolve();
  const choices = change(choicesUpTo(spec.choices ?? {}, log, snapshot), snapshot);
  return revise({ ...spec, choices: stamped(choices, log) }, target ?? nextTurn(snapshot.position));
}

export function nextTurn(from: Position): Target {
  return { from, turn: 'after' };
}

/** `move` has been accepted at the step on show. */
export function makeMove(run: RunStore, move: Move): Promise<void> {
  return goOn(run, ({ atNode, ...rest }, { node }) => ({
    ...rest,
    atNode: { ...atNode, [node]: { moves: [...(atNode?.[node]?.moves ?? []), move] } },
  }));
}

export function takeNode(run: RunStore, node: number): Promise<void> {
  return goOn(run, (choices, { done }) => ({
    ...choices,
    next: { ...choices.next, [done]: node },
  }));
}

/** The open nodes need only be crossed off. */
export function finish(run: RunStore): Promise<void> {
  return goOn(run, (choices) => choices, { visit: Infinity, at: 'end' });
}

export async function letSolverGoOn(run: RunStore): Promise<void> {
  await goOn(run, (choices) => choices, run.getState().snapshot?.position);
  run.getState().play();
}

/** The later moves stay until another is made here, so Step forward makes them again. */
export async function undo(run: RunStore): Promise<void> {
  const { snapshot, seek } = run.getState();
  if (snapshot) await seek({ from: snapshot.position, turn: 'before' });
}
