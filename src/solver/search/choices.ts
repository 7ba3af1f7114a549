import type { CityPair } from '#problem/problem';

/** Overrides inside one node. A relaxation ignores any that is not open to it at that point. */
export interface NodeChoice {
  /** The edge to branch on, or an edge of the subtour to branch on. */
  readonly branchOn?: CityPair;
  /** The cities to take, in order, where the bounding procedure may pick any of several. */
  readonly cities?: readonly number[];
}

/** Where the user, or a lesson, overrules the method. Plain JSON. */
export interface Choices {
  /** What-ifs: edges forced or forbidden at the root. The result is conditional on them. */
  readonly forced?: readonly CityPair[];
  readonly forbidden?: readonly CityPair[];
  /** By visit number: the open node to take at that visit. */
  readonly next?: Readonly<Record<number, number>>;
  /** By node number, the root being 0. */
  readonly atNode?: Readonly<Record<number, NodeChoice>>;
}
