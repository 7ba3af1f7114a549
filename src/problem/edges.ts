/** An edge or arc as one number, `from * size + to`: its index in any size × size matrix. */
export type EdgeId = number;

export function arcId(size: number, from: number, to: number): EdgeId {
  return from * size + to;
}

/** An undirected edge is named from its lower city. */
export function edgeId(size: number, one: number, other: number): EdgeId {
  return one < other ? one * size + other : other * size + one;
}

export function tailOf(size: number, edge: EdgeId): number {
  return Math.floor(edge / size);
}

export function headOf(size: number, edge: EdgeId): number {
  return edge % size;
}

export function endsOf(size: number, edge: EdgeId): [number, number] {
  return [tailOf(size, edge), headOf(size, edge)];
}

export function reversed(size: number, arc: EdgeId): EdgeId {
  return headOf(size, arc) * size + tailOf(size, arc);
}

/**
 * What a subproblem says of each edge, indexed by `EdgeId`. Undirected edges are set in both
 * directions. Missing edges and the diagonal are `FORBIDDEN`.
 */
export type EdgeStates = Uint8Array;
export const FREE = 0;
export const FORCED = 1;
export const FORBIDDEN = 2;
