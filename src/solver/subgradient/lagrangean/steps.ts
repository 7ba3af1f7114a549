import type { EdgeId } from '#problem/edges';
import type { Move } from '../schedules';
import type { PricedState } from './node';

export type LagrangeanEvent =
  | {
      readonly kind: 'solution-found';
      readonly bound: number;
      /** The best bound of this ascent before it, and the solution last told. */
      readonly previousBest: number;
      readonly previous?: readonly EdgeId[];
    }
  | {
      readonly kind: 'multipliers-updated';
      readonly move: Move;
      readonly previous: readonly number[];
      readonly value: number;
      readonly best: number;
      readonly target: number;
      readonly squares: number;
    }
  | { readonly kind: 'ascent-ended'; readonly best: number; readonly converged: boolean }
  | { readonly kind: 'no-solution'; readonly cause: 'none' | 'ceiling' }
  | {
      readonly kind: 'edges-removed';
      readonly filters: true;
      readonly removed: readonly EdgeId[];
      readonly lower: number;
    };

/** A step of a relaxation whose own steps are `Event`. */
export type StepOf<State extends PricedState, Event = never> = (LagrangeanEvent | Event) & {
  readonly family: State['family'];
  readonly state: State;
  /** From 1; 0 outside the ascent. */
  readonly iteration: number;
};
