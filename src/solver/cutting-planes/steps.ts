import type { EdgeId } from '../../problem/edges';
import type { NodeState, Step } from '../search/step';

/** `solution` holds the edges with x > 0. */
export interface FractionalState extends NodeState {
  readonly values: readonly number[];
}

export type CutKind = 'subtour' | 'blossom' | 'comb';

export interface ShownCut {
  readonly kind: CutKind;
  /** Cities: the subtour's set, or the handle and then the teeth. */
  readonly sets: readonly (readonly number[])[];
  /** x(δ(S)) for each set. */
  readonly crossings: readonly number[];
  readonly least: number;
  /** The edges with x > 0 across the first set's border. */
  readonly across: readonly EdgeId[];
  /** Asymmetric problems: cities whose arrival and departure lie on two sides of a border. */
  readonly split: readonly number[];
}

export interface Fixing {
  readonly kind: 'edges-fixed';
  readonly filters: true;
  readonly lower: number;
  readonly forbidden: readonly EdgeId[];
  readonly forced: readonly EdgeId[];
  /** The edge that was fixed by the narrowest margin. */
  readonly closest: { readonly edge: EdgeId; readonly reduced: number };
  readonly left: number;
}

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
      readonly after: 'start' | 'branch' | 'cuts' | 'edges';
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
