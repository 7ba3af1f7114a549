import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import type { Settings } from '../methods/setting-definitions';
import type { NodeChoice } from './choices';
import type { NodeState, Work } from './step';

/** What a branch adds to its parent's subproblem. The root's holds the fixed edges and what-ifs. */
export interface Decision {
  readonly forced: readonly EdgeId[];
  readonly forbidden: readonly EdgeId[];
  /** A bound on the child that branching proved already, such as the parent's plus a penalty. */
  readonly bound?: number;
  /** The penalty that `bound` includes, where it comes from one. */
  readonly penalty?: number;
}

/** All that a relaxation may know of the search around it. Costs are in scaled units. */
export interface NodeContext {
  /** Whether steps are wanted. It is constant within a call, and must never change a result. */
  readonly watching: boolean;
  /** Whether fine steps are wanted. It may change at any ordinary step. */
  readonly fine: boolean;
  /** Whether a proof is being written, which may want steps of its own. See proof/evidence.ts. */
  readonly proving?: boolean;
  readonly depth: number;
  /** U: the cost of the best tour or the given upper bound, whichever is less; else `Infinity`. */
  readonly upperBound: number;
  /** Only tours that cost less than this are still of interest. */
  readonly cutoff: number;
  /** The best tour in hand. */
  readonly tour: Tour | undefined;
  readonly choice: NodeChoice;
  /** ⌈bound − ε⌉ ≥ cutoff: the one test for pruning and for filtering. */
  prunes(bound: number): boolean;
  /** Records a valid bound on this node as soon as it is known, so that a stopped run keeps it. */
  proves(bound: number): void;
  /** Adds to the count of iterations: 1-trees, augmentations, LP solves. */
  iterated(count?: number): void;
  /** Keeps `tour` if it is allowed and below the cutoff, and says whether it did. `source` is `relaxation`, or a heuristic's ID. */
  offerTour(tour: Tour, source: string): Work<boolean>;
}

/** No tour below the cutoff is left in the node, beyond any that it has offered. */
export interface Closed {
  /** `tour`: the node's best tour is known, and has been offered. */
  readonly outcome: 'pruned' | 'infeasible' | 'tour';
  /** `Infinity` when infeasible. */
  readonly bound: number;
}

export interface Bounded<Node> {
  readonly outcome: 'open';
  readonly bound: number;
  readonly node: Node;
  /** Why the bound may fall short of its relaxation's optimum, as a sentence. */
  readonly caveat?: string;
  /** It goes on the list with its bound, even where nodes are otherwise branched at once. */
  readonly setAside?: boolean;
}

export interface Branched<Node> {
  readonly outcome: 'branched';
  readonly bound: number;
  /** The node after reduction: what its children start from. */
  readonly node: Node;
  /** In the order in which depth-first search takes them. */
  readonly children: readonly Decision[];
  /** The edges that `NodeChoice.branchOn` could name here. Needed only while watching. */
  readonly alternatives?: readonly EdgeId[];
}

export interface NodeMeasures {
  /** Roughly what keeping this node costs, beyond what it shares with its parent. */
  readonly bytes: number;
  /** Edges or arcs not yet forbidden. */
  readonly edgesLeft: number;
  /** How far the relaxed solution is from a tour, for mixed selection: its subtours, or the like. */
  readonly subtours?: number;
}

/**
 * A lower bound with its branching rules. `bound` and `expand` are pure functions of their
 * arguments, since replay calls them again, later and in another order. A `Node` is never changed
 * once returned. Two calls may be suspended at once, so scratch space must not be relied on across
 * a `yield`; and a call may be abandoned with `return()`, so resources are freed in `finally`.
 */
export interface Relaxation<Node = unknown> {
  /** Whether decisions name arcs. Assignment methods are directed on symmetric problems too. */
  readonly directed: boolean;
  /** Whether pruning is one of its own moves, so that the search must not do it unasked. */
  readonly byHand?: boolean;
  /** Lower bounding. The root has no parent. */
  bound(
    parent: Node | undefined,
    decision: Decision,
    context: NodeContext,
  ): Work<Bounded<Node> | Closed>;
  /** Upper bounding and reduction, where the settings ask for them, then branching. */
  expand(node: Node, context: NodeContext): Work<Branched<Node> | Closed>;
  show(node: Node): NodeState;
  measure(node: Node): NodeMeasures;
  /** For variants of the problem: replaces the test that a tour visits each city once. */
  admits?(tour: Tour): boolean;
  /** For variants: the solution nearest to a heuristic's plain tour. */
  adapt?(tour: Tour): Tour;
}

/** The problem has three cities or more: the search settles smaller ones itself. */
export type CreateRelaxation = (problem: Problem, settings: Settings) => Relaxation;

export const INFEASIBLE: Closed = { outcome: 'infeasible', bound: Infinity };
