import type { EdgeId } from '#problem/edges';
import type { Step } from '../../search/step';
import type { CutKind, Fixing, ShownCut } from '../../edge-lp/steps';

export interface Trial {
  readonly edge: EdgeId;
  readonly value: number;
  /** The LP's value after a few pivots with x = 0, and with x = 1. */
  readonly without: number;
  readonly with: number;
}

export type CutEvent = { readonly round: number } & (
  | {
      readonly kind: 'lp-solved';
      readonly objective: number;
      readonly previous?: number;
      /** `both`: cuts were added, and the edges changed too. */
      readonly after: 'start' | 'branch' | 'cuts' | 'edges' | 'both';
      readonly columns: number;
      readonly cuts: number;
      /** Whether some edge outside the LP would still lower it. */
      readonly provisional: boolean;
    }
  /** `leastReduced` is absent when the LP had no solution. */
  | {
      readonly kind: 'edges-priced';
      readonly edges: readonly EdgeId[];
      readonly leastReduced?: number;
    }
  | {
      readonly kind: 'cut-found';
      readonly cut: ShownCut;
      readonly fromPool: boolean;
      readonly index: number;
      readonly count: number;
    }
  | { readonly kind: 'cuts-added'; readonly counts: Readonly<Record<CutKind, number>> }
  | {
      readonly kind: 'cutting-ended';
      readonly reason: 'none-found' | 'stalled';
      readonly lower: number;
    }
  | { readonly kind: 'lp-infeasible' }
  | { readonly kind: 'lp-failed' }
);

export type BranchEvent =
  | { readonly kind: 'edge-tried'; readonly trial: Trial; readonly lower: number }
  | {
      readonly kind: 'edge-chosen';
      readonly edge: EdgeId;
      readonly value: number;
      readonly reason: 'nearest-half' | 'strong' | 'chosen' | 'unsettled';
      readonly trials: readonly Trial[];
      readonly lower: number;
    };

export type CutStep = Step & { readonly family: 'subtour-lp' } & (CutEvent | BranchEvent | Fixing);

export const family = 'subtour-lp';
