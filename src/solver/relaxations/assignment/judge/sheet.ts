/** The work on one node under the assignment bound. */
import type { EdgeId } from '#problem/edges';
import type { Plain } from '#solver/by-hand/judge';
import type { MatrixSheet } from '#solver/by-hand/matrix-sheet';
import type { PenaltyFacts } from '#solver/by-hand/zero-penalties';
import type { Decision } from '#solver/search/relaxation';
import type { Labels, SubtourRule } from '../steps';
import type { Subtour } from '../subtours';

export interface Breaking {
  readonly rule: SubtourRule;
  readonly subtour: Subtour;
  /** Its free arcs: those that have their child already, and the rest. */
  readonly done: readonly EdgeId[];
  readonly waiting: readonly EdgeId[];
  readonly children: readonly Decision[];
}

export interface AssignmentSheet extends MatrixSheet {
  /** Empty until the assignment is complete. */
  readonly subtours: readonly Subtour[];
  /** Fewer than n lines that cover every zero, while their dual change is still to be made. */
  readonly lines?: Labels;
  /** Set once n lines have turned out to be needed. */
  readonly covered?: boolean;
  readonly breaking?: Breaking;
}

export interface AssignmentFacts extends PenaltyFacts {
  'lines-drawn': { count: number };
  'all-lines-needed': Plain;
  'duals-changed': { change: number; count: number; before: number };
  'duals-given': Plain;
  assigned: { skipped: boolean };
  'arc-split': { edge: EdgeId; penalty: number };
  'subtour-chosen': Breaking;
  'child-made': Decision & { index: number; count: number };

  'fewer-lines': { least: number };
  'larger-change': { least: number };
  'duals-short': Plain;
  'smaller-subtour': { subtour: Subtour };

  'zero-uncovered': { edge: EdgeId };
  'too-many-lines': Plain;
  'no-change': Plain;
  'duals-infeasible': { edge: EdgeId; entry: number };
  'line-twice': { line: 'row' | 'column'; index: number };
  'row-unassigned': { index: number };
  'dearer-assignment': { edge: EdgeId; entry: number };
  'no-subtour': Plain;
  'wrong-child': {
    rule: SubtourRule;
    edge: EdgeId;
    list: 'forbidden' | 'forced';
    missing: boolean;
  };
}
