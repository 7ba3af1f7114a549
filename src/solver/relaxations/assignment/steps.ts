import type { EdgeId } from '#problem/edges';
import type { Decision } from '../../search/relaxation';
import type { NodeState, Step } from '../../search/step';
import type { AssignmentSettings } from './description';
import type { Subtour } from './subtours';

/** Reduced costs are not kept: they follow from the duals. */
export interface AssignmentState extends NodeState {
  readonly solution: readonly EdgeId[];
  readonly rowDuals: Float64Array;
  readonly columnDuals: Float64Array;
  /** Empty until every row is assigned. */
  readonly subtours: readonly Subtour[];
}

export interface Labels {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** The cheapest arc of some set. If the set is empty, it costs `Infinity` and the arc is −1. */
export interface Cheapest {
  readonly arc: EdgeId;
  readonly reducedCost: number;
}

/** What doing without an arc must cost: its row needs another arc, and so does its column. */
export interface ArcPenalty {
  readonly arc: EdgeId;
  readonly inRow: Cheapest;
  readonly inColumn: Cheapest;
  readonly penalty: number;
}

export interface SubtourPenalty {
  readonly subtour: Subtour;
  readonly leaving: Cheapest;
  readonly entering: Cheapest;
  readonly penalty: number;
}

export type SubtourRule = Exclude<AssignmentSettings['branching'], 'br1'>;

/** `total` is Σu + Σv after the step. */
export type HungarianEvent = { readonly total: number } & (
  | { readonly kind: 'rows-reduced' }
  | { readonly kind: 'columns-reduced' }
  | { readonly kind: 'zeros-assigned' }
  | { readonly kind: 'arcs-lost'; readonly lost: readonly EdgeId[] }
  | { readonly kind: 'labelled'; readonly labels: Labels; readonly arc: EdgeId }
  | {
      readonly kind: 'labelling-stuck' | 'duals-changed';
      readonly labels: Labels;
      readonly arc: EdgeId;
      readonly change: number;
    }
  | {
      readonly kind: 'augmented';
      readonly row: number;
      readonly entered: readonly EdgeId[];
      readonly left: readonly EdgeId[];
    }
  | { readonly kind: 'no-assignment'; readonly labels: Labels }
  | { readonly kind: 'stopped-early' }
);

/** The steps that the restricted Lagrangean method has too. */
export type SharedEvent =
  | { readonly kind: 'solved'; readonly cost: number }
  | { readonly kind: 'reduced'; readonly lower: number; readonly removed: Int32Array }
  | {
      readonly kind: 'subtour-chosen';
      readonly rule: SubtourRule;
      readonly subtour: Subtour;
      readonly freeArcs: readonly EdgeId[];
      /** Not forced yet, but every better tour uses them: they get no child, and every child forces them. */
      readonly essential: readonly EdgeId[];
      readonly byUser: boolean;
    }
  | {
      readonly kind: 'child-described';
      readonly rule: SubtourRule;
      readonly subtour: Subtour;
      readonly index: number;
      readonly count: number;
      /** The arc of the subtour that this child is the first to do without. */
      readonly arc: EdgeId;
      readonly decision: Decision;
      readonly penalty?: number;
    };

export type AssignmentEvent =
  | HungarianEvent
  | SharedEvent
  | ({ readonly kind: 'penalty-added'; readonly cost: number } & SubtourPenalty)
  | {
      readonly kind: 'children-skipped';
      readonly cost: number;
      readonly subtour: Subtour;
      /** The arcs of the subtour that get no child, the least penalty first. */
      readonly skipped: readonly ArcPenalty[];
      /** How many still get one. */
      readonly kept: number;
    }
  | {
      readonly kind: 'patched';
      readonly entered: readonly EdgeId[];
      readonly left: readonly EdgeId[];
      readonly increase: number;
      /** The patched solution so far. */
      readonly arcs: readonly EdgeId[];
      readonly subtours: readonly Subtour[];
      readonly cost: number;
    }
  | ({
      readonly kind: 'arc-chosen';
      readonly cost: number;
      /** Every free zero with the largest penalty. */
      readonly best: readonly EdgeId[];
      readonly byUser: boolean;
    } & ArcPenalty);

export type AssignmentStep = Step & AssignmentEvent;

/** Up to this many cities or children, the parts of a move are ordinary steps; beyond it, fine ones. */
export const FEW = 20;
