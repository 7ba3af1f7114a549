/** What a watcher is shown of a linear programme on the edges. */
import type { EdgeId } from '#problem/edges';
import type { NodeState } from '../search/step';

/** `solution` holds the edges with x > 0. */
export interface FractionalState extends NodeState {
  readonly values: readonly number[];
}

export type CutKind = 'subtour' | 'blossom' | 'comb';

export interface ShownCut {
  readonly kind: CutKind;
  /** Cities: the subtour's set, or the handle and then the teeth. */
  readonly sets: readonly (readonly number[])[];
  /** x(δ(S)) for each set. */
  readonly crossings: readonly number[];
  readonly least: number;
  /** The edges with x > 0 across the first set's border. */
  readonly across: readonly EdgeId[];
  /** Asymmetric problems: cities whose arrival and departure lie on two sides of a border. */
  readonly split: readonly number[];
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
