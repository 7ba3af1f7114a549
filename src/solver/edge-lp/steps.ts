/** What a watcher is shown of a linear programme on the edges. */
import type { EdgeId } from '#problem/edges';
import type { NodeState } from '../search/step';

/** `solution` holds the edges with x > 0. */
export interface FractionalState extends NodeState {
  readonly values: readonly number[];
}

export type CutKind = 'subtour' | 'blossom' | 'comb' | 'star' | 'domino';

export interface ShownCut {
  readonly kind: CutKind;
  /** Cities: the subtour's set, or the handle and then the teeth. */
  readonly sets: readonly (readonly number[])[];
  /** x(δ(S)) for each set. */
  readonly crossings: readonly number[];
  readonly least: number;
  /** The edges with x > 0 across the set's border, or a handle's; with dominoes, across an odd number of it and their lines. */
  readonly across: readonly EdgeId[];
  /** Asymmetric problems: cities whose arrival and departure lie on two sides of a border. */
  readonly split: readonly number[];
  /** Of a star, whose first few `sets` are handles: how often each of the teeth after them counts. */
  readonly weights?: readonly number[];
  readonly dominoes?: {
    /** Two for each tooth. */
    readonly halves: readonly (readonly number[])[];
    /** The edges with x > 0 from a half to its partner. */
    readonly lines: readonly EdgeId[];
    /** x over all the lines, and over `across`. */
    readonly onLines: number;
    readonly onOdd: number;
  };
}

export interface Fixing {
  readonly kind: 'edges-fixed';
  readonly filters: true;
  readonly lower: number;
  readonly forbidden: readonly EdgeId[];
  readonly forced: readonly EdgeId[];
  /** The edge that was fixed by the narrowest margin. */
  readonly closest: { readonly edge: EdgeId; readonly reduced: number };
  readonly left: number;
}
