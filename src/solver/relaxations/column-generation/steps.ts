import type { EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import type { FractionalState } from '../../edge-lp/steps';
import type { Step } from '../../search/step';

export const family = 'column-generation';

/** A 1-tree, whose special city is the first. */
export interface Column {
  /** Counted from 1 along the path from the root, in the order in which they were made. */
  readonly number: number;
  readonly edges: Int32Array;
  readonly cost: number;
  /** d − 2. */
  readonly excess: Int32Array;
}

export interface Weighted {
  readonly column: Column;
  readonly weight: number;
}

/** `solution` and `values` are the weighted sum of the `basis`. */
export interface MasterState extends FractionalState {
  /** The 1-trees with a positive weight. */
  readonly basis: readonly Weighted[];
  readonly multipliers: Float64Array;
}

export type ColumnEvent = { readonly iteration: number } & (
  | {
      readonly kind: 'master-solved';
      /** What the mixture costs, penalties left out. */
      readonly cost: number;
      readonly start?: 'wheels' | 'one-tree' | 'inherited';
      /** By how much the degrees miss 2, all told, and the price of each unit of that. */
      readonly missed: number;
      readonly penalty: number;
      readonly entered?: Weighted;
      readonly left: number;
      readonly previous?: number;
    }
  | {
      readonly kind: 'tree-priced';
      readonly column: Column;
      /** The π that it is least under, and w(π). */
      readonly multipliers: Float64Array;
      readonly lower: number;
      readonly smoothed: boolean;
      /** c_k + Σπ_i v_ik under the master's π, and θ: it enters if the first is less. */
      readonly priced: number;
      readonly theta: number;
      readonly verdict: 'enters' | 'no-better' | 'prunes';
    }
  | { readonly kind: 'first-tree'; readonly column: Column; readonly lower: number }
  | { readonly kind: 'penalty-raised'; readonly penalty: number }
  | {
      readonly kind: 'generation-ended';
      readonly reason: 'optimal' | 'cap' | 'failed' | 'infeasible';
      readonly lower: number;
    }
);

export interface EdgeChosen {
  readonly kind: 'edge-chosen';
  readonly edge: EdgeId;
  readonly value: number;
  readonly byChoice: boolean;
}

export interface Eliminated {
  readonly city: number;
  /** Its two heaviest edges in the mixture, the heavier first, and their x. */
  readonly edges: readonly EdgeId[];
  readonly values: readonly number[];
}

export type EliminationEvent =
  | {
      readonly kind: 'cities-eliminated';
      /** The clearest first. */
      readonly eliminated: readonly Eliminated[];
      /** The x from which an edge is evident. */
      readonly threshold: number;
      /** How many cities still lack a fixed neighbour afterwards. */
      readonly left: number;
      /** The node's own mixture, the same as in the last such step, or one from new columns. */
      readonly mixture: 'first' | 'same' | 'new';
    }
  | {
      readonly kind: 'elimination-ended';
      readonly outcome: 'tour' | 'too-dear' | 'stuck';
      readonly tour?: Tour;
      /** The tour's cost, or else the bound under the fixed edges. */
      readonly lower: number;
    };

/** The heuristic works on a mixture of its own. The node keeps its state. */
type EliminationStep = EliminationEvent & { readonly trial: MasterState };

export type ColumnStep = Step & { readonly family: typeof family } & (
    ColumnEvent | EdgeChosen | EliminationStep
  );
