/**
 * A minimum spanning tree of every vertex but the special one, under the weights c + π + π. It
 * takes every forced edge (they must form no cycle there) and no forbidden one.
 */
export interface SpanningTree {
  /** Writes the edges into `tree` in the order in which they are taken. False if there is no such tree. */
  span(multipliers: Float64Array, tree: Int32Array): boolean;
}
