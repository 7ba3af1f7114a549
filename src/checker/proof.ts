/** A proof as its file holds it: docs/proofs.md is the specification. Everything counts from 1. */

export type Pair = readonly [number, number];

/** The tours that use every edge of `with`, and no edge of `without`. */
export interface Condition {
  readonly with: readonly Pair[];
  readonly without: readonly Pair[];
}

export type Claim =
  | { readonly kind: 'optimal'; readonly tour: readonly number[] }
  | { readonly kind: 'at-least'; readonly bound: number; readonly tour?: readonly number[] }
  | { readonly kind: 'no-tour' };

/** Its numbers are the numerators of fractions. A denominator of 0 leaves the costs out. */
export interface BoundStep {
  readonly rule: 'bound';
  readonly denominator: number;
  /** One for each vertex. */
  readonly potentials?: readonly number[];
  /** A cut's place in `Proof.cuts`, and its multiplier. */
  readonly cuts?: readonly Pair[];
  /** The step that opened a case which has been refuted, and its multiplier. */
  readonly cases?: readonly Pair[];
  /** Asks for a 1-tree with this special vertex. */
  readonly special?: number;
}

export type ProofStep =
  | ({ readonly rule: 'case'; readonly node?: number } & Condition)
  | BoundStep
  | { readonly rule: 'end' };

export type Sets = readonly (readonly number[])[];

export interface Star {
  readonly handles: Sets;
  readonly teeth: Sets;
}

/** One set of vertices, or a comb's handle and then its teeth; a star; or a handle and two halves a domino. */
export type Cut = Sets | Star | { readonly handle: readonly number[]; readonly halves: Sets };

export interface Proof {
  readonly cities: number;
  /** Whether it speaks of arcs. */
  readonly directed: boolean;
  /** What-ifs: the claim is only about these tours. */
  readonly given: Condition;
  readonly claim: Claim;
  readonly cuts: readonly Cut[];
  readonly steps: readonly ProofStep[];
}

/** What a proof is checked against. Here cities count from 0. */
export interface Instance {
  readonly size: number;
  /** Whole numbers, at `from * size + to`. `Infinity` is no edge. */
  readonly costs: ArrayLike<number>;
  readonly fixedEdges: readonly Pair[];
  /** What the user's costs were multiplied by. Only messages use it. */
  readonly scale: number;
}

/** Why a proof does not hold. */
export class Flaw extends Error {}
