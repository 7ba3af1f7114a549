/** What the user is asking of the workbench's run. It outlives the dialog, so that they can look at a step and come back. */
import { create } from 'zustand';
import type { EdgeId } from '#problem/edges';
import type { NodeLog } from '#problem/node-log';
import type { Problem } from '#problem/problem';

export type Topic = 'edge' | 'tour';

export interface Asking {
  /** The dialog that is open. */
  readonly topic?: Topic;
  /** The problem that `edge` and `tour` belong to. */
  readonly problem?: Problem;
  readonly edge?: EdgeId;
  /** As typed or drawn so far. */
  readonly tour?: string;
  /** The log of the run whose result the user left by one of its links. */
  readonly left?: NodeLog;
}

export const useAsking = create<Asking>(() => ({}));

export function ask(problem: Problem, changes: Asking): void {
  const isSame = useAsking.getState().problem === problem;
  useAsking.setState({ ...(!isSame && { edge: undefined, tour: undefined }), problem, ...changes });
}
