import type { EdgeId } from '#problem/edges';
import type { NodeState } from '../../search/step';

export type Line = 'row' | 'column';

/** A zero, with the least other entry of its row and of its column. Their sum is its penalty. */
export interface Zero {
  readonly arc: EdgeId;
  readonly inRow: number;
  readonly inColumn: number;
  readonly penalty: number;
}

/** Little's matrix. Its `solution` is the arcs taken, and a struck-out arc is forbidden. */
export interface ReducedMatrix extends NodeState {
  readonly family: 'row-column';
  readonly solution: readonly EdgeId[];
  /** The lines not yet deleted, in order. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** By city: all that has been taken off its row, and off its column, since the raw costs. */
  readonly offRows: Float64Array;
  readonly offColumns: Float64Array;
  /** A tour costs this much, plus its entries in the matrix. */
  readonly lower: number;
  /** Row by row, once their penalties have been worked out. */
  readonly zeros?: readonly Zero[];
}

/** A path of arcs taken, and the arc from its end to its start, which would close a subtour. */
export interface Closing {
  readonly path: readonly number[];
  readonly arc: EdgeId;
}

export type RowColumnEvent =
  | { readonly kind: 'arcs-struck'; readonly arcs: readonly EdgeId[] }
  | { readonly kind: 'arc-taken'; readonly arc: EdgeId; readonly entry: number }
  | {
      readonly kind: 'closing-arc-struck';
      readonly closing: Closing;
      /** Whether it was missing or struck out before. */
      readonly already: boolean;
    }
  | {
      readonly kind: 'lines-reduced';
      readonly line: Line;
      /** By city. */
      readonly amounts: Float64Array;
      readonly total: number;
      /** Whether the node began from the raw costs. */
      readonly fromCosts: boolean;
    }
  | { readonly kind: 'line-empty'; readonly line: Line; readonly city: number }
  | { readonly kind: 'tour-completed'; readonly arcs: readonly EdgeId[] }
  | { readonly kind: 'dear-arcs-struck'; readonly arcs: readonly EdgeId[] }
  | { readonly kind: 'penalty-found'; readonly zeros: readonly Zero[]; readonly index: number }
  | { readonly kind: 'penalties-found' }
  | {
      readonly kind: 'arc-chosen';
      readonly zero: Zero;
      /** Every zero with the largest penalty. */
      readonly best: readonly EdgeId[];
      readonly byUser: boolean;
    }
  | { readonly kind: 'without-bounded'; readonly zero: Zero }
  | {
      readonly kind: 'with-bounded';
      readonly arc: EdgeId;
      readonly closing?: Closing;
      /** What the child's reductions take off, by city. Absent if it has an empty line. */
      readonly amounts?: Readonly<Record<Line, Float64Array>>;
      readonly lower: number;
    };

export type RowColumnStep = RowColumnEvent & { readonly family: 'row-column' };
