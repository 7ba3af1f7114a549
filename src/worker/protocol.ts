/** What the page and the solver's worker say to each other. Costs are in scaled units. */
import type { LogIncrement } from '#problem/node-log';
import type { Tour } from '#problem/tour';
import type { RunSpec } from '#solver/prepare';
import type { Decision } from '#solver/search/relaxation';
import type { Summary } from '#solver/search/search-steps';
import type { NodeState, Step } from '#solver/search/step';
import type { Settings } from '#solver/methods/setting-definitions';
import type { HandStep, Puzzle, Ruling, Sheet } from '#solver/by-hand/judge';
import type { SelectionRuling } from '#solver/by-hand/selection';
import type { Move } from '#solver/search/choices';
import type { ProofQuestions } from './proof/protocol';

/** How far one step goes: a fine step, an ordinary one, or to the end of a visit. */
export type Detail = 'edge' | 'iteration' | 'node';

/** One step of a run. The visit after the last holds a single step, the result. */
export interface Position {
  readonly visit: number;
  /** Counts the visit's ordinary steps. */
  readonly step: number;
  /** Counts the fine steps that lead up to that one. */
  readonly fine?: number;
}

/** `solution` is the first relaxed solution with a bound. A number is a share of the steps, 0 to 1. */
export type Landmark = 'start' | 'solution' | 'before-filtering' | 'tour' | 'end' | number;

/** A place to go. One that does not exist gives the nearest that does. */
export type Target =
  | Position
  | { readonly visit: number; readonly at: Landmark }
  /** A node that has not been visited yet gives the branching that made it. */
  | { readonly node: number; readonly at: Landmark }
  /** By hand: the nearest step, on that side of `from`, at which the user has a move to make. */
  | { readonly from: Position; readonly turn: 'after' | 'before' };

export type Milestone = 'end' | 'tour' | 'prune' | 'branching';

export interface Snapshot {
  readonly position: Position;
  /** How many visits are complete at this step: the tree is drawn as it was after that many. */
  readonly done: number;
  /** `NONE` before the root and at the result. */
  readonly node: number;
  /** From the root's fixed edges and what-ifs down to this node's own branch. */
  readonly decisions: readonly Decision[];
  readonly step: Step;
  readonly state?: NodeState;
  readonly bestTour?: Tour;
  readonly bestCost: number;
  /** U: the best tour's cost or the given bound, whichever is less. */
  readonly upperBound: number;
  /** Only tours that cost less than this are of interest. */
  readonly cutoff: number;
  /** The bound that the visit began with, and that of the node's parent. */
  readonly inherited: number;
  readonly parentBound: number;
  /** Whether the user, and not the selection rule, had this node taken now. */
  readonly chosen: boolean;
  /** The best bound on this node so far, and on the whole problem. */
  readonly nodeBound: number;
  readonly lowerBound: number;
  /** The visit's steps that have a `bound`, as far as they are known: later ones too. */
  readonly series: {
    readonly steps: Int32Array;
    readonly iterations: Int32Array;
    readonly bounds: Float64Array;
  };
  /** The visit's ordinary steps, as far as they are known. */
  readonly stepCount: number;
}

export interface RunInfo {
  /** Every setting, with the value in force. */
  readonly settings: Settings;
  /** Why these settings, where they were chosen automatically. */
  readonly reason?: string;
  /** Whether the decisions below the root name arcs. */
  readonly directed: boolean;
}

/** How far the search itself has got, which may be well past the step on show. */
export interface Progress {
  readonly lowerBound: number;
  readonly bestCost: number;
  readonly seconds: number;
  /** Set once it has ended. */
  readonly summary?: Summary;
}

export interface Update {
  readonly run: number;
  readonly info: RunInfo;
  readonly log: LogIncrement;
  readonly progress: Progress;
  /** Left out, the one on show stays. */
  readonly snapshot?: Snapshot;
  /** Its table of edges, a megabyte at 1,000 cities, is the last one sent, and is left empty. */
  readonly sameEdges: boolean;
  /** The last update of a command. */
  readonly settled: boolean;
}

export type Command =
  | {
      readonly type: 'open';
      readonly run: number;
      readonly spec: RunSpec;
      readonly target: Target;
      /** Whether to warm the solver up while no command is under way. */
      readonly warm?: boolean;
    }
  | { readonly type: 'seek'; readonly target: Target }
  /** A negative count goes back. */
  | { readonly type: 'step'; readonly count: number; readonly detail: Detail }
  | { readonly type: 'race'; readonly until: Milestone }
  /** `shown` is the step that the page has on show, if its picture is of one. */
  | { readonly type: 'pause'; readonly shown?: Position };

export interface Verdict {
  readonly move: Move;
  readonly ruling: Ruling;
  /** What the sheet asks once the move is made. */
  readonly asks: HandStep['asks'];
}

/** A question of Predict, and the step that answers it. */
export interface Quiz extends Puzzle {
  readonly next: Position;
}

/** Questions about the open run, which leave its position alone. */
export interface Queries {
  inspect(target: Target): Promise<Snapshot>;
  /** Up to `count` steps that follow `from`; from the very start if it is left out. */
  following(detail: Detail, count: number, from?: Position): Promise<Snapshot[]>;
  /** The first `count` steps of a run told node by node: how each visit ends, and every tour found. */
  outline(count: number): Promise<Snapshot[]>;
  /** A visit's ordinary steps from `from` up to, but not including, `to`. Their states have no table of edges. */
  steps(visit: number, from: number, to: number): Promise<Step[]>;
  /** The first `count` of the nodes open after `done` visits, in the order in which they are due. */
  openNodes(done: number, count: number): Promise<{ nodes: number[]; total: number }>;
  /** From the root down to `node`, which need not have been visited. */
  decisions(node: number): Promise<Decision[]>;
  /** The ruling on a move, and on the choice of the next node: see judging.ts. */
  judge(position: Position, sheet: Sheet, move: Move): Promise<Verdict | undefined>;
  select(position: Position, choice: number | 'proved'): Promise<SelectionRuling>;
  /** What Predict asks a judge before the next step. */
  quiz(position: Position, detail: Detail): Promise<Quiz | undefined>;
  /** Use `askProof`, which matches the types to the name. */
  proof(name: keyof ProofQuestions, given: readonly unknown[]): Promise<unknown>;
}

/** No further update of a race is sent until the promise of the last one resolves. */
export type Listener = (update: Update) => Promise<void>;

export interface SolverApi extends Queries {
  listen(listener: Listener): void;
  /** Cancels the command under way, and resolves once its own last update is delivered. */
  perform(command: Command): Promise<void>;
}
