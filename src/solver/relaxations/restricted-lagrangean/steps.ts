import type { EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import type { AssignmentState, Cheapest, Labels, SharedEvent, Subtour } from '../assignment/index';
import type { Step } from '../../search/step';
import type { Changes, DualValues, Moved } from './dual';
import type { Inequality, Term } from './inequality';

export interface LagrangeanState extends AssignmentState, DualValues {
  /** v(AP). */
  readonly assignmentCost: number;
  /** H, once there is one, with the slack that it leaves in each term. */
  readonly trial?: { readonly tour: Tour; readonly slacks: readonly number[] };
}

/** One child of BR9. */
export interface ArcSet {
  /** Its own arc of H, and that arc's reduced cost y. */
  readonly arc: EdgeId;
  readonly share: number;
  /** Q, which ends with `arc`. */
  readonly forbidden: readonly EdgeId[];
}

/** What each rule would do at a node. */
export interface Comparison {
  readonly partitionChildren: number;
  readonly conditionalChildren: number;
  /** The fewest arcs that a child of BR9 forbids, and the allowed arcs outside the assignment. */
  readonly leastForbidden: number;
  readonly spareArcs: number;
}

/** A cycle of rows, each of which takes the next one's column: another assignment, which leaves S. */
export interface Exchange {
  readonly taken: readonly Cheapest[];
  readonly released: readonly EdgeId[];
  /** How many of the arcs taken leave S. */
  readonly exits: number;
  /** Their Σc̄ for each of those, rounded down. */
  readonly admitted: number;
}

interface Widened {
  /** In rising order of c̄, up to `dearest`. */
  readonly added: readonly EdgeId[];
  readonly dearest: number;
  readonly rounds: number;
}

/** The steps of what is added to the paper's method. */
export type RefinementEvent =
  | ({ readonly kind: 'duals-centred' } & Changes & Moved)
  | {
      readonly kind: 'closed-set-chosen';
      /** The cities that `from` reaches, or if `backwards`, those that reach it. */
      readonly cities: readonly number[];
      readonly from: number;
      readonly backwards: boolean;
    }
  | {
      readonly kind: 'exchange-found';
      readonly inequality: Inequality;
      /** Absent if no assignment leaves the set. */
      readonly exchange?: Exchange;
      /** The multiplier is one part in this many of what the exchange admits, rounded down. */
      readonly parts: number;
      readonly multiplier: number;
    }
  | ({
      readonly kind: 'exchange-priced';
      readonly inequality: Inequality;
      readonly multiplier: number;
    } & Changes &
      Moved)
  | ({
      readonly kind: 'graph-widened';
      /** How many of the arcs were added in this round. */
      readonly newest: number;
      readonly outcome: 'none' | 'cut-off';
    } & Widened)
  | ({ readonly kind: 'widening-ended'; readonly tour?: Tour } & Widened);

export type LagrangeanEvent =
  | SharedEvent
  | RefinementEvent
  | {
      readonly kind: 'reach-grown';
      readonly from: number;
      readonly reached: readonly number[];
      /** What it will have grown to in the end. */
      readonly whole: readonly number[];
      /** The subtour that was added, and the arc that led to it, if it is not the first. */
      readonly subtour: Subtour;
      readonly arc?: EdgeId;
    }
  | { readonly kind: 'cut-found'; readonly inequality: Inequality; readonly least: Cheapest }
  | {
      readonly kind: 'lines-drawn';
      readonly inequality: Inequality;
      readonly lines: Labels;
      readonly least: Cheapest;
    }
  | {
      readonly kind: 'lines-clash';
      readonly inequality: Inequality;
      /** An admissible arc out of S; arcs inside it, assigned and not by turns; one into S. */
      readonly chain: readonly EdgeId[];
    }
  | ({
      readonly kind: 'multiplier-raised';
      readonly inequality: Inequality;
      readonly lines?: Labels;
      readonly least: Cheapest;
    } & Changes)
  | { readonly kind: 'strongly-connected' | 'no-articulation-point'; readonly added: number }
  | {
      readonly kind: 'tour-sought';
      readonly outcome: 'found' | 'none' | 'cut-off';
      readonly deadEnds: number;
    }
  | { readonly kind: 'complementarity-tested' }
  | {
      readonly kind: 'slack-examined';
      readonly term: Term;
      readonly crossings: readonly EdgeId[];
      readonly replaceable: boolean;
    }
  | ({
      readonly kind: 'replaced';
      readonly term: Term;
      readonly crossings: readonly EdgeId[];
      readonly replacements: readonly Inequality[];
      readonly amount: number;
    } & Changes)
  | ({ readonly kind: 'rules-compared'; readonly stronger: 'br3' | 'br9' } & Comparison)
  | {
      readonly kind: 'arcs-of-tour-chosen';
      /** The dual without its slack terms, which BR9 argues from. The node keeps its own. */
      readonly lowered: LagrangeanState;
      readonly dropped: number;
      readonly chosen: readonly Pick<ArcSet, 'arc' | 'share'>[];
    }
  | ({
      readonly kind: 'arc-set-described';
      readonly lowered: LagrangeanState;
      readonly index: number;
      readonly count: number;
    } & ArcSet);

export type LagrangeanStep = Step & LagrangeanEvent;
