/** The work on one node of Little's method. */
import type { EdgeId } from '#problem/edges';
import type { Plain } from '#solver/by-hand/judge';
import type { MatrixSheet } from '#solver/by-hand/matrix-sheet';
import type { PenaltyFacts } from '#solver/by-hand/zero-penalties';

export const FAMILY = 'row-column/by-hand';

export interface LittleSheet extends MatrixSheet {
  /** The penalties that have been worked out. */
  readonly penalties: readonly { readonly edge: EdgeId; readonly penalty: number }[];
  /** The arc to branch on, and the one that its child strikes out. */
  readonly arc?: EdgeId;
  readonly struck?: EdgeId;
}

export interface LittleFacts extends PenaltyFacts {
  'reduced-at-once': { before: number };
  'penalties-found': { edge: EdgeId; inRow: number; inColumn: number; left: number };
  'arc-chosen': { edge: EdgeId; penalty: number };
  'closer-struck': { edge: EdgeId; path: readonly number[] };
  'children-bounded': { edge: EdgeId; without: number; with: number };
  'tour-completed': { edges: readonly EdgeId[] };

  'wrong-closer': { reverse: boolean; path: readonly number[] };
  'wrong-child-bound': {
    child: 'with' | 'without';
    slip?: 'swapped' | 'rise-alone' | 'closer-kept' | 'not-reduced';
  };
  'wrong-completion': Plain;
}
