/** What a relaxation gives towards a proof. Vertices are the checker's (checker/graph.ts), from 0. */
import type { Problem } from '#problem/problem';
import type { Decision } from '../search/relaxation';
import type { Step } from '../search/step';

/** The multipliers of a bound, in units of cost and not yet rounded. */
export interface Certificate {
  readonly potentials?: ArrayLike<number>;
  readonly cuts?: readonly {
    readonly sets: readonly (readonly number[])[];
    /** Of a star: how many of its sets are handles. A tooth may be there several times. */
    readonly handles?: number;
    /** Of a domino-parity cut, whose handle is its first set. */
    readonly halves?: readonly (readonly number[])[];
    readonly multiplier: number;
  }[];
  /** On what the refuted children have shown, by their place in the branching. */
  readonly children?: readonly { readonly child: number; readonly multiplier: number }[];
  /** For a 1-tree. */
  readonly special?: number;
  /** Shows that there is no tour, whatever the costs. */
  readonly costless?: boolean;
}

export interface Evidence {
  /** The bound is on this case alone, and is of use only if it refutes it. */
  readonly supposing?: Decision;
  readonly certificate: Certificate;
}

/** Reads a proof off the steps of a node. */
export interface Prover {
  /** Whether it needs the steps that a watcher gets, or only those made for `NodeContext.proving`. */
  readonly watches: boolean;
  /** Whether a step is worth keeping for the two functions below. */
  reads(step: Step): boolean;
  /** `latest` are those of one call of `bound` or `expand`, and the end of `all`. */
  evidenceIn(latest: readonly Step[], all: readonly Step[]): Evidence[];
  /** Why no better tour is outside the children, where that takes more than the plain deductions. */
  coverage?(steps: readonly Step[], children: readonly Decision[]): Certificate[];
}

export type CreateProver = (problem: Problem) => Prover;
