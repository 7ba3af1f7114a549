/** Undo and redo for the workbench's problem. Every edit is at once the workbench's run, and is kept as that is. */
import { create } from 'zustand';
import type { Problem } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import { dismiss, showNotice, useMessages } from '../messages';
import { firstSightOf, workbench } from '../workbench';

interface History {
  readonly past: readonly RunSpec[];
  readonly future: readonly RunSpec[];
  /** The problem that they lead to. Once another is opened, they no longer apply. */
  readonly problem?: Problem;
}

const EMPTY: History = { past: [], future: [] };
const MOST_STEPS = 200;
const MOST_BYTES = 200e6;

export const useHistory = create<History>(() => EMPTY);

export function historyOf(history: History, problem: Problem): History {
  return history.problem === problem ? history : EMPTY;
}

function present(): [RunSpec, History] {
  const { spec } = workbench.getState();
  return [spec, historyOf(useHistory.getState(), spec.problem)];
}

function go(spec: RunSpec, past: readonly RunSpec[], future: readonly RunSpec[]): void {
  const most = Math.min(MOST_STEPS, Math.ceil(MOST_BYTES / spec.problem.costs.byteLength));
  useHistory.setState({ past: past.slice(-most), future, problem: spec.problem });
  void workbench.getState().load(spec, firstSightOf(spec.problem));
}

export function commit(next: RunSpec): void {
  const [spec, { past }] = present();
  go(next, [...past, spec], []);
}

export function undo(): void {
  const [spec, { past, future }] = present();
  const previous = past.at(-1);
  if (previous) go(previous, past.slice(0, -1), [spec, ...future]);
}

export function redo(): void {
  const [spec, { past, future }] = present();
  if (future.length > 0) go(future[0], [...past, spec], future.slice(1));
}

export const EDITED = ' (edited)';

/** Runs `open`, and offers a way back if it replaces an edited problem, with its edits still to undo. */
export async function withWayBack(open: () => Promise<void>): Promise<void> {
  const [spec, { past, future }] = present();
  dismiss('notice');
  await open();
  const edited = past.length > 0 || spec.problem.name.endsWith(EDITED);
  if (!edited || workbench.getState().spec.problem === spec.problem) return;
  const { text = '' } = useMessages.getState().notice ?? {};
  showNotice(`This replaces ${spec.problem.name}. ${text}`.trim(), {
    label: 'Bring it back',
    run: () => go(spec, past, future),
  });
}
