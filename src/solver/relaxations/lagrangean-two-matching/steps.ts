import type { EdgeId } from '#problem/edges';
import type { Fixing } from '../../edge-lp/steps';
import type { Step } from '../../search/step';
import type { HeldKarpMove } from '../../subgradient/step-rules';
import type { MatchingEvent, MatchingState } from '../two-matching/index';

export const family = 'lagrangean-two-matching';

/** A subtour inequality in the objective. */
export interface PricedSet {
  readonly cities: readonly number[];
  /** λ. */
  readonly multiplier: number;
  /** How many edges of the 2-matching cross its border. */
  readonly crossings: number;
}

export interface PricedState extends MatchingState {
  /** Those with λ > 0. */
  readonly sets: readonly PricedSet[];
}

export type AscentEvent = { readonly iteration: number } & (
  | {
      readonly kind: 'priced-matching-found';
      /** At the problem's own costs, and L(λ). */
      readonly cost: number;
      readonly lower: number;
      readonly previousBest: number;
      /** Against the last 2-matching that was shown. */
      readonly entered: readonly EdgeId[];
      readonly left: readonly EdgeId[];
    }
  | {
      readonly kind: 'set-multipliers-updated';
      readonly move: HeldKarpMove;
      readonly target: number;
      readonly lower: number;
      /** Σ(2 − crossings)² over `moved`. */
      readonly squares: number;
      /** The sets whose λ changed, each with its new value. */
      readonly moved: readonly PricedSet[];
    }
  | { readonly kind: 'set-ascent-ended'; readonly lower: number; readonly converged: boolean }
  /** L(λ) has passed what any tour could cost. */
  | { readonly kind: 'ceiling-passed'; readonly lower: number }
);

export type PricedStep = Step & { readonly family: typeof family } & (
    AscentEvent | MatchingEvent | Fixing
  );
