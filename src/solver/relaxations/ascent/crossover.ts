/**
 * ε(π, d), by Held and Karp's Theorem 4: a tree of K(π, d) stays minimum along d until an edge
 * outside it becomes as light as one for which it is a substitute.
 */
import { edgeId, FREE, headOf, tailOf, type EdgeId } from '#problem/edges';
import { atEnds, DEPOT, weight, type MinimumTrees, type Tree } from './minimum-trees';

export interface Crossover {
  readonly entering: EdgeId;
  readonly leaving: EdgeId;
  /** ε. */
  readonly distance: number;
}

/** Nothing if the tree stays minimum for ever. */
export function firstCrossover(
  trees: MinimumTrees,
  tree: Tree,
  direction: readonly number[],
): Crossover | undefined {
  const { family, multipliers, slack, tolerance } = trees;
  const { size, edgeStates } = family;
  const inTree = new Set(tree.edges);
  const replaceable = substitutions(size, tree);
  const isFree = (edge: EdgeId): boolean => edgeStates[edge] === FREE;
  const steepest = Math.max(
    ...tree.edges.filter(isFree).map((edge) => atEnds(size, direction, edge)),
  );
  let first: Crossover | undefined;
  let least = Infinity;
  for (let one = 0; one < size; one++) {
    for (let other = one + 1; other < size; other++) {
      const entering = one * size + other;
      const slope = direction[one] + direction[other];
      // It has its slack to make up at least, and gains no faster than on the steepest edge.
      if (slope >= steepest || !(slack[entering] < least * (steepest - slope))) continue;
      if (inTree.has(entering)) continue;
      for (const leaving of replaceable(entering)) {
        const closing = atEnds(size, direction, leaving) - slope;
        if (closing <= 0 || !isFree(leaving)) continue;
        const gap = weight(family, multipliers, entering) - weight(family, multipliers, leaving);
        const distance = Math.max(gap, tolerance) / closing;
        if (distance >= least) continue;
        least = distance;
        first = { entering, leaving, distance };
      }
    }
  }
  return first;
}

/**
 * For an edge outside the tree, the edges for which it is a substitute: those at the depot if it is
 * at the depot, else those on the cycle that it closes, and any of the forest if it closes none.
 */
export function substitutions(size: number, tree: Tree): (edge: EdgeId) => readonly EdgeId[] {
  const atDepot = tree.edges.filter((edge) => tailOf(size, edge) === DEPOT);
  const forest = tree.edges.filter((edge) => tailOf(size, edge) !== DEPOT);
  const neighbours = neighboursIn(size, forest);
  const parent = new Array<number>(size).fill(-1);
  const depth = new Array<number>(size).fill(0);
  const hang = (city: number): void => {
    for (const child of neighbours[city]) {
      if (child === parent[city]) continue;
      parent[child] = city;
      depth[child] = depth[city] + 1;
      hang(child);
    }
  };
  for (let city = 1; city < size; city++) if (parent[city] < 0) hang(city);

  return (edge) => {
    let [one, other] = [tailOf(size, edge), headOf(size, edge)];
    if (one === DEPOT) return atDepot;
    const path: EdgeId[] = [];
    while (one !== other) {
      if (depth[one] < depth[other]) [one, other] = [other, one];
      if (parent[one] < 0) return forest;
      path.push(edgeId(size, one, parent[one]));
      one = parent[one];
    }
    return path;
  };
}

export function neighboursIn(size: number, edges: readonly EdgeId[]): number[][] {
  const neighbours = new Array<number>(size).fill(0).map((): number[] => []);
  for (const edge of edges) {
    neighbours[tailOf(size, edge)].push(headOf(size, edge));
    neighbours[headOf(size, edge)].push(tailOf(size, edge));
  }
  return neighbours;
}
