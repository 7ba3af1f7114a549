/**
 * What a watcher is told. Edges are the problem's own. Where cities are split, "vertex" v is the
 * entrance of city v, and vertex n + v its exit; otherwise a vertex is a city.
 */
import type { EdgeId } from '#problem/edges';
import type { NodeState, Step } from '../../search/step';
import type { Ending } from '../../subgradient/ascent';
import type { Contradiction, DeductionRule } from './deductions';
import type { OneTreeSettings } from './description';
import type { Move } from '../../subgradient/schedules';

export interface OneTreeState extends NodeState {
  readonly family: 'one-tree';
  readonly solution: Int32Array;
  /** By vertex. */
  readonly multipliers: Float64Array;
  /** d − 2 by vertex. Absent unless `solution` is a whole 1-tree. */
  readonly excess?: Int32Array;
  readonly special: number;
}

/** Why 1-trees are being found. */
export type Purpose =
  /** A node's first ascent. */
  | 'ascent'
  /** After filtering: one more 1-tree, or a whole ascent. */
  | 'refresh'
  | 'again'
  /** On candidate edges, whose values are no bounds; and the check against all edges. */
  | 'candidates'
  | 'pricing';

/** The argument for fixing one edge by an exchange. */
export interface Exchange {
  readonly edge: EdgeId;
  /** The edge that would leave for it, or replace it. Absent if there is none. */
  readonly partner?: EdgeId;
  /** Its marginal or replacement cost. */
  readonly rise: number;
  /** The 1-tree's edges on the cycle that a removed edge would close. */
  readonly cycle?: Int32Array;
  /** The smaller part that the tree falls into without a forced edge. */
  readonly side?: readonly number[];
  readonly atSpecial: boolean;
}

export interface Cut {
  /** The cities of the smaller side. */
  readonly side: readonly number[];
  readonly across: Int32Array;
}

/** A long list of edges is cut short, and `count` is its whole length. */
export interface SomeEdges {
  readonly count: number;
  readonly edges: Int32Array;
}

/** A child that would be pruned fixes the edge the other way, and two close the node. */
export type ProbeVerdict = 'open' | 'forced' | 'forbidden' | 'closed';

export type BranchReason = OneTreeSettings['branching'] | 'chosen';

export type OneTreeEvent =
  | { readonly kind: 'duals-taken'; readonly assignment: number }
  | {
      readonly kind: 'deduced';
      readonly rule: DeductionRule;
      readonly vertex: number;
      readonly edge: EdgeId;
      readonly forced: SomeEdges;
      readonly forbidden: SomeEdges;
    }
  | {
      readonly kind: 'no-tour';
      readonly cause: Contradiction | 'clash' | 'no-tree' | 'no-assignment' | 'ceiling';
      readonly vertex?: number;
    }
  | {
      readonly kind: 'edge-added';
      readonly edge: EdgeId;
      readonly by: 'prim' | 'kruskal' | 'special';
      readonly forced: boolean;
      /** Other edges that would have done as well. */
      readonly ties: readonly EdgeId[];
    }
  | { readonly kind: 'edge-skipped'; readonly edge: EdgeId; readonly cycle: Int32Array }
  | {
      readonly kind: 'tree-found';
      readonly purpose: Purpose;
      readonly iteration: number;
      /** L(π), and the best before it in this ascent. */
      readonly value: number;
      readonly previousBest: number;
      /** Σπ(d − 2). */
      readonly penalty: number;
      /** The last 1-tree shown. */
      readonly previous?: Int32Array;
      /** Whether the step before it showed these very multipliers, just moved. */
      readonly followsOn: boolean;
    }
  | {
      readonly kind: 'multipliers-updated';
      readonly purpose: Purpose;
      readonly iteration: number;
      readonly move: Move;
      readonly value: number;
      readonly best: number;
      readonly target: number;
      readonly squares: number;
      readonly previous: Float64Array;
    }
  | {
      readonly kind: 'ascent-ended';
      readonly ending: Extract<Ending, 'converged' | 'limit'>;
      readonly iterations: number;
      readonly best: number;
    }
  | {
      readonly kind: 'candidates-chosen';
      readonly candidates: SomeEdges;
      readonly among: number;
    }
  | {
      /** A fine step is about `example` alone, and `fixed` holds the edges up to it. */
      readonly kind: 'edges-removed' | 'edges-forced';
      readonly lower: number;
      readonly fixed: SomeEdges;
      readonly example?: Exchange;
      readonly edgesLeft: number;
    }
  | { readonly kind: 'cuts-forced'; readonly example: Cut; readonly fixed: SomeEdges }
  | { readonly kind: 'cut-too-narrow'; readonly example: Cut }
  | {
      readonly kind: 'edge-probed';
      readonly edge: EdgeId;
      /** The share of the recent 1-trees that used it. */
      readonly usage: number;
      readonly lower: number;
      readonly without: number;
      readonly with: number;
      readonly verdict: ProbeVerdict;
    }
  | {
      readonly kind: 'branch-chosen';
      readonly reason: BranchReason;
      readonly edges: readonly EdgeId[];
      readonly vertex?: number;
      /** Penalties, a marginal cost, or the two children's gains: what the rule went by. */
      readonly values: readonly number[];
    };

export type OneTreeStep = Step & {
  readonly family: 'one-tree';
  readonly state: OneTreeState;
} & OneTreeEvent;
