import type { EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import type { Closed, Decision } from './relaxation';

export type StopReason = 'time' | 'nodes' | 'memory';

/** A run's result, in scaled units. What does not exist is `null`. */
export interface Summary {
  readonly status: 'optimal' | 'infeasible' | 'stopped';
  readonly stoppedBy: StopReason | null;
  readonly cost: number | null;
  readonly tour: Tour | null;
  /** Rounded up, since costs are integers. */
  readonly lowerBound: number | null;
  readonly rootBound: number | null;
  /** Nodes whose relaxation was solved, the root included. */
  readonly nodes: number;
  readonly iterations: number;
}

/** The steps of the branch-and-bound loop itself. */
export type SearchStep = { readonly family: 'search' } & (
  | { readonly kind: 'started' }
  | {
      readonly kind: 'tour-found';
      readonly tour: Tour;
      readonly cost: number;
      readonly previous: number;
      readonly source: string;
    }
  | { readonly kind: 'no-first-tour'; readonly source: string }
  | { readonly kind: 'node-entered'; readonly inherited: number }
  | { readonly kind: 'node-listed'; readonly lower: number }
  | { readonly kind: 'node-resumed'; readonly lower: number }
  | {
      readonly kind: 'node-closed';
      readonly outcome: Closed['outcome'];
      readonly lower: number;
      /** The bound that it was listed with sufficed, with no more work. */
      readonly unopened: boolean;
    }
  | {
      readonly kind: 'node-branched';
      readonly lower: number;
      readonly children: readonly Decision[];
      readonly alternatives: readonly EdgeId[];
    }
  /** Stands for the steps of a race, which nobody watches. */
  | { readonly kind: 'searching'; readonly summary: Summary }
  /** `unbounded` counts the nodes that were closed on the bound that they were made with. */
  | { readonly kind: 'finished'; readonly summary: Summary; readonly unbounded?: number }
);
