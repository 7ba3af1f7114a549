/** What the page may ask about why a run's result is right. Costs are in scaled units. */
import type { Verdict } from '#checker/check';
import type { Proof } from '#checker/proof';
import type { EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import type { Decision } from '#solver/search/relaxation';
import type { NodeState } from '#solver/search/step';
import type { Position } from '../protocol';

/** How a node stands against the final cutoff. */
export type Closure = 'bound' | 'infeasible' | 'tour' | 'open' | 'split';

export interface Standing {
  readonly node: number;
  readonly closure: Closure;
  readonly bound: number;
  /** The least whole cost that the bound leaves possible. */
  readonly rounded: number;
  /** The search branched here. A tour found later may close the node all the same. */
  readonly wasSplit: boolean;
}

export interface Case extends Standing {
  /** From the root's child down to this node. */
  readonly decisions: readonly Decision[];
}

export interface Argument {
  /** Only tours that cost less than this were still sought at the end. */
  readonly cutoff: number;
  /** Absent if the run stopped before the root had a bound. */
  readonly root?: Standing & {
    readonly edges: number;
    readonly forced: number;
    readonly forbidden: number;
  };
  /** The whole tree from the top down; or, of a large one, the leaves with the least bounds. */
  readonly cases: readonly Case[];
  readonly isWhole: boolean;
  readonly leaves: Readonly<Record<Exclude<Closure, 'split'>, number>>;
}

/** What fixed an edge. `deduction` follows from other fixed edges, and `filter` takes a bound. */
export type Cause = 'missing' | 'problem' | 'what-if' | 'decision' | 'deduction' | 'filter';

export interface EdgeStory {
  readonly edge: EdgeId;
  readonly directed: boolean;
  readonly state: number;
  /** Absent while it is free. */
  readonly cause?: Cause;
  /** The node and step at which the search fixed it, and the cutoff then. */
  readonly at?: { readonly node: number; readonly position: Position; readonly cutoff: number };
}

export interface TourStory {
  /** The nodes that hold the tour, from the root down. */
  readonly path: readonly Case[];
  readonly cutoff: number;
  /** `leaf`: the last node's own standing says. `no-child`: its branching leaves the tour out. */
  readonly ending: 'leaf' | 'no-child' | 'not-allowed' | EdgeStory;
}

export interface Checked extends Pick<Proof, 'claim' | 'given'> {
  readonly verdict: Verdict;
}

export interface Refusal {
  readonly refusal: string;
}

export interface ProofQuestions {
  argument(mostCases: number): Argument;
  /** The step that found the best tour. */
  finding(): Position | undefined;
  /** The edges as they stand at a step. At the result, that is as the root left them. */
  state(at: Position): Pick<NodeState, 'directed' | 'edgeStates'> | undefined;
  /** One story; or one for each direction, where a method takes symmetric costs as arcs. */
  edge(edge: EdgeId, at: Position): EdgeStory[];
  tour(tour: Tour): TourStory;
  /** These two give nothing once `abandon` is asked. */
  file(): string | Refusal | undefined;
  check(): Checked | Refusal | undefined;
  abandon(): undefined;
}
