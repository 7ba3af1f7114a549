import type { ComponentType } from 'react';
import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { NodeState, Step } from '#solver/search/step';
import type { Settings } from '#solver/methods/setting-definitions';
import type { Snapshot } from '#worker/protocol';
import type { AscentRow } from '../ascent-table/rows';
import type { GraphScene, MatrixScene } from '../scene';

/** A snapshot, with what is needed to put it into words. */
export interface Moment<
  OwnStep extends Step | undefined = Step,
  State extends NodeState | undefined = NodeState | undefined,
> extends Omit<Snapshot, 'step' | 'state'> {
  readonly problem: Problem;
  readonly settings: Settings;
  /** Its `state` field is empty: use the one beside it. */
  readonly step: OwnStep;
  readonly state: State;
}

export interface Listing {
  readonly title: string;
  /** At most 9 lines of about 50 characters. Plain text, with Unicode for symbols; two spaces a level. */
  readonly lines: readonly string[];
}

export interface Explanation {
  /** Where in the node this is, such as ["ascent", "iteration 12"]. */
  readonly trail: readonly string[];
  /** What happened and why, with this step's numbers. Plain text, so city names are safe in it. */
  readonly sentence: string;
  /** TeX with the numbers put in, for a pane about 420 px wide. It holds city numbers, never names. */
  readonly formula?: string;
  /** What is too long for the sentence, a line each: a tour, or every edge of every child. */
  readonly details?: readonly string[];
  /** Its tests are written with "≥ U", which becomes "> U" while a tour of exactly U is wanted. */
  readonly listing: Listing;
  /** The current line, from 0. */
  readonly line: number;
}

/** Asked over the picture before a step. Every correct answer is listed, ties included. */
export type Question = { readonly prompt: string } & (
  | { readonly kind: 'city'; readonly correct: readonly number[] }
  | { readonly kind: 'edge'; readonly directed: boolean; readonly correct: readonly EdgeId[] }
  /** In the user's units. An answer within 1% counts, unless the number is whole. */
  | { readonly kind: 'number'; readonly correct: number }
  | {
      readonly kind: 'choice';
      readonly options: readonly string[];
      readonly correct: readonly number[];
    }
);

/**
 * A relaxation's wording and drawing: the default export of `relaxations/ID/index.ts`. The drawing
 * is also asked for during the search's own steps, with no `step`: it then shows the state alone.
 */
export interface Presenter<OwnStep extends Step = Step, State extends NodeState = NodeState> {
  explain(moment: Moment<OwnStep, State>): Explanation;
  drawGraph(moment: Moment<OwnStep | undefined, State>): GraphScene;
  drawMatrix(moment: Moment<OwnStep | undefined, State>): MatrixScene;
  /** For Predict: what to ask before the step of `next` is shown. */
  ask?(next: Moment<OwnStep, State>): Question | undefined;
  /** For the table of the ascent. `steps` are those of the node's first visit, the search's among them. */
  ascentRows?(steps: readonly Step[], moment: Moment): readonly AscentRow[];
  /** The relaxed solution in a sentence, such as "1-tree". */
  readonly solutionName: string;
  /** What opens beside the graph by default. */
  readonly beside?: 'matrix' | 'figure';
  /** The kinds of step that add up to a node's bound, which even one step a node must tell. */
  readonly working?: readonly string[];
  /** A picture of its own, offered next to Graph and Matrix. It fills the box that it is given. */
  readonly figure?: {
    readonly title: string;
    readonly View: ComponentType<{ moment: Moment<OwnStep | undefined, State> }>;
  };
  /** Shown under the formula, such as a ledger of the bound. */
  readonly Aside?: ComponentType<{ moment: Moment<OwnStep | undefined, State> }>;
}
