import { edgeId, endsOf, FORBIDDEN, FORCED, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Point } from '../../edge-lp/node-lp';
import { NEARLY_WHOLE } from '../../edge-lp/support';
import type { Column, Weighted } from './steps';

export function columnOf(
  { size, costs }: Problem,
  edges: ArrayLike<EdgeId>,
  number: number,
): Column {
  const sorted = Int32Array.from(edges).sort();
  const excess = new Int32Array(size).fill(-2);
  let cost = 0;
  for (const edge of sorted) {
    cost += costs[edge];
    for (const city of endsOf(size, edge)) excess[city]++;
  }
  return { number, edges: sorted, cost, excess };
}

/**
 * Held and Karp's start. Each city but the first is the hub of one 1-tree: it is joined to all the
 * others, and the first city also to the next hub. With equal weights, every degree averages 2.
 */
export function wheels(problem: Problem): Column[] {
  const { size } = problem;
  return Array.from({ length: size - 1 }, (_, index) => {
    const hub = index + 1;
    const spokes = Array.from({ length: size }, (_, city) => edgeId(size, hub, city)).toSpliced(
      hub,
      1,
    );
    return columnOf(problem, [...spokes, edgeId(size, 0, (hub % (size - 1)) + 1)], hub);
  });
}

/** Those that use every forced edge, and no forbidden one. */
export function obeying(states: EdgeStates, columns: readonly Column[]): Column[] {
  const forced = states.filter((state) => state === FORCED).length / 2;
  return columns.filter(
    ({ edges }) =>
      edges.every((edge) => states[edge] !== FORBIDDEN) &&
      edges.filter((edge) => states[edge] === FORCED).length === forced,
  );
}

/** c_k + Σπ_i (d_ik − 2). */
export function pricedAt({ cost, excess }: Column, multipliers: Float64Array): number {
  return multipliers.reduce((sum, multiplier, city) => sum + multiplier * excess[city], cost);
}

/** x_ij = Σ y_k over the 1-trees that hold ij. */
export function mixtureOf(basis: readonly Weighted[]): Point {
  const sums = new Map<EdgeId, number>();
  for (const { column, weight } of basis)
    for (const edge of column.edges) sums.set(edge, (sums.get(edge) ?? 0) + weight);
  const values = [...sums.values()].map((value) => (value >= 1 - NEARLY_WHOLE ? 1 : value));
  return { edges: [...sums.keys()], values };
}
