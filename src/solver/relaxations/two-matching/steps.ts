import type { EdgeId } from '#problem/edges';
import type { Fixing, FractionalState, ShownCut } from '../../edge-lp/steps';
import type { Step } from '../../search/step';
import type { Rule } from './description';

export const family = 'two-matching';

export interface MatchingState extends FractionalState {
  /** Each as its cities in order. None while the solution is fractional. */
  readonly subtours: readonly (readonly number[])[];
}

export type MatchingEvent =
  | { readonly kind: 'blossom-found'; readonly cut: ShownCut }
  | {
      readonly kind: 'matching-found';
      readonly cost: number;
      /** Against the parent's 2-matching. */
      readonly entered: readonly EdgeId[];
      readonly left: readonly EdgeId[];
      readonly previous?: number;
    }
  /** The LP reached the upper bound before its solution was whole. */
  | { readonly kind: 'cut-short'; readonly lower: number }
  | { readonly kind: 'no-matching' }
  | { readonly kind: 'lp-failed' }
  /** The 2-matching is a tour, yet the bound does not prove it the node's best. */
  | { readonly kind: 'tour-edge-chosen'; readonly edge: EdgeId }
  | {
      readonly kind: 'subtour-chosen';
      readonly rule: Rule;
      readonly cities: readonly number[];
      readonly free: readonly EdgeId[];
      /** Every subtour that has as few free edges. */
      readonly ties: readonly (readonly number[])[];
      readonly byChoice: boolean;
    };

export type MatchingStep = Step & { readonly family: typeof family } & (MatchingEvent | Fixing);
