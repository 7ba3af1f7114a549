/**
 * K(π), the set of all minimum 1-trees, and its members K(π, d) that grow least along a direction
 * (Held and Karp, §4 and §6).
 *
 * With p salesmen a tree is a forest of p components on the other cities, and 2p edges at the depot.
 * Every p-tour is one, and p = 1 gives the 1-trees. They are the bases of a matroid, so the greedy
 * algorithm finds the least in any order of the edges. The ascent asks for many such orders at one
 * π, all within the ties of c + π: so the edges of any minimum tree are found once, in O(n²), and
 * the greedy algorithm looks only at those.
 */
import { FORBIDDEN, FORCED, FREE, headOf, tailOf, type EdgeId } from '#problem/edges';
import type { EdgeStates } from '#problem/edges';

export const DEPOT = 0;

/** The trees that hold the forced edges, X, and none of the forbidden ones, Y. */
export interface TreeFamily {
  readonly size: number;
  readonly costs: Float64Array;
  readonly salesmen: number;
  readonly edgeStates: EdgeStates;
}

export interface Tree {
  readonly edges: readonly EdgeId[];
  /** v: each city's degree less that in a tour. */
  readonly excess: readonly number[];
}

export interface MinimumTrees {
  readonly family: TreeFamily;
  readonly multipliers: readonly number[];
  /** w(π), and a tree that has it. */
  readonly bound: number;
  readonly tree: Tree;
  /** The edges of any minimum tree, in groups of equal weight, lightest first. */
  readonly ties: readonly (readonly EdgeId[])[];
  /** By free edge: what the best tree that holds it weighs more than a minimum one. */
  readonly slack: Float64Array;
  /** Weights this close count as equal. It is 0 while π is whole. */
  readonly tolerance: number;
}

/** Nothing if the family is empty. */
export function minimumTrees(
  family: TreeFamily,
  multipliers: readonly number[],
): MinimumTrees | undefined {
  const { size, costs, edgeStates } = family;
  const weightOf = (edge: EdgeId): number =>
    edgeStates[edge] === FORCED ? -Infinity : weight(family, multipliers, edge);
  const slack = slacks(family, multipliers);
  const tolerance = toleranceAt(family, multipliers, slack);
  const tight: { edge: EdgeId; weight: number }[] = [];
  for (let one = 0; one < size; one++) {
    for (let edge = one * size + one + 1; edge < (one + 1) * size; edge++) {
      if (edgeStates[edge] === FORCED || (edgeStates[edge] === FREE && slack[edge] <= tolerance))
        tight.push({ edge, weight: weightOf(edge) });
    }
  }
  tight.sort((one, other) => (one.weight === other.weight ? 0 : one.weight - other.weight));
  const ties: EdgeId[][] = [];
  tight.forEach(({ edge, weight }, index) => {
    if (index > 0 && weight <= tight[index - 1].weight + tolerance)
      ties[ties.length - 1].push(edge);
    else ties.push([edge]);
  });
  // The groups are still in the exact order of weight, so the tolerance cannot inflate the bound.
  const tree = greedy(family, ties);
  const isForced = (edge: EdgeId): boolean => edgeStates[edge] === FORCED;
  const forced = tight.filter(({ edge }) => isForced(edge)).length;
  if (tree.edges.length < size - 1 + family.salesmen) return undefined;
  if (tree.edges.filter(isForced).length < forced) return undefined;
  const cost = tree.edges.reduce((sum, edge) => sum + costs[edge], 0);
  const bound = cost + slopeOf(tree, multipliers);
  return { family, multipliers, bound, tree, ties, slack, tolerance };
}

/** A member of K(π, d): ties in weight go to the edge with the least d_i + d_j. */
export function treeAlong({ family, ties }: MinimumTrees, direction: readonly number[]): Tree {
  const { size } = family;
  const bySlope = (one: EdgeId, other: EdgeId): number =>
    atEnds(size, direction, one) - atEnds(size, direction, other);
  return greedy(
    family,
    ties.map((group) => (group.length > 1 ? [...group].sort(bySlope) : group)),
  );
}

/** d·v: how fast the tree's bound grows along `direction`. */
export function slopeOf({ excess }: Tree, direction: readonly number[]): number {
  return excess.reduce((sum, value, city) => sum + value * direction[city], 0);
}

export function isTour({ excess }: Tree): boolean {
  return excess.every((value) => value === 0);
}

export function atEnds(size: number, values: readonly number[], edge: EdgeId): number {
  return values[tailOf(size, edge)] + values[headOf(size, edge)];
}

export function weight(family: TreeFamily, multipliers: readonly number[], edge: EdgeId): number {
  return family.costs[edge] + atEnds(family.size, multipliers, edge);
}

export function treeOf({ size, salesmen }: TreeFamily, edges: readonly EdgeId[]): Tree {
  const excess = new Array<number>(size).fill(-2);
  excess[DEPOT] = -2 * salesmen;
  for (const edge of edges) {
    excess[tailOf(size, edge)]++;
    excess[headOf(size, edge)]++;
  }
  return { edges, excess };
}

function greedy(family: TreeFamily, groups: readonly (readonly EdgeId[])[]): Tree {
  const { size, salesmen } = family;
  const leader = new Array<number>(size).fill(-1);
  const find = (city: number): number =>
    leader[city] < 0 ? city : (leader[city] = find(leader[city]));
  const edges: EdgeId[] = [];
  let [atDepot, inForest] = [2 * salesmen, size - 1 - salesmen];
  for (const group of groups) {
    for (const edge of group) {
      if (tailOf(size, edge) === DEPOT) {
        if (atDepot-- > 0) edges.push(edge);
        continue;
      }
      const one = find(tailOf(size, edge));
      const other = find(headOf(size, edge));
      if (one === other || inForest-- <= 0) continue;
      leader[one] = other;
      edges.push(edge);
    }
  }
  return treeOf(family, edges);
}

/** Each edge's weight less that of the heaviest free edge that it could replace in a minimum tree. */
function slacks(family: TreeFamily, multipliers: readonly number[]): Float64Array {
  const { size, costs, salesmen, edgeStates } = family;
  const weightOf = (one: number, other: number): number => {
    const state = edgeStates[one * size + other];
    if (state !== FREE) return state === FORBIDDEN ? Infinity : -Infinity;
    return costs[one * size + other] + (multipliers[one] + multipliers[other]);
  };
  const { heaviest, joins } = heaviestOnPaths(size, weightOf);
  const ascending = (one: number, other: number): number =>
    one < other ? -1 : Number(one > other);
  // The forest is the spanning tree without its p − 1 heaviest edges.
  const lastInForest = joins.sort(ascending)[size - 2 - salesmen];
  const atDepot = multipliers.map((_, city) => weightOf(DEPOT, city)).sort(ascending);
  for (let one = 0; one < size; one++) {
    for (let other = one + 1; other < size; other++) {
      const edge = one * size + other;
      const replaced =
        one === DEPOT ? atDepot[2 * salesmen - 1] : Math.min(heaviest[edge], lastInForest);
      heaviest[edge] = edgeStates[edge] === FREE ? weightOf(one, other) - replaced : Infinity;
    }
  }
  return heaviest;
}

/** Prim's algorithm without the depot, noting the heaviest edge on the path between any two cities. */
function heaviestOnPaths(
  size: number,
  weightOf: (one: number, other: number) => number,
): { heaviest: Float64Array; joins: number[] } {
  const heaviest = new Float64Array(size * size);
  const order = new Array<number>(size).fill(0).map((_, city) => city);
  const distance = new Array<number>(size).fill(Infinity);
  const nearest = new Array<number>(size).fill(1);
  const joins: number[] = [];
  for (let joined = 2; joined < size; joined++) {
    const last = order[joined - 1];
    let best = joined;
    for (let index = joined; index < size; index++) {
      const city = order[index];
      const offered = weightOf(last, city);
      if (offered < distance[city]) {
        distance[city] = offered;
        nearest[city] = last;
      }
      if (distance[city] < distance[order[best]]) best = index;
    }
    const city = order[best];
    order[best] = order[joined];
    order[joined] = city;
    joins.push(distance[city]);
    for (let index = 1; index < joined; index++) {
      const other = order[index];
      const beyond = other === nearest[city] ? -Infinity : heaviest[nearest[city] * size + other];
      heaviest[city * size + other] = heaviest[other * size + city] = Math.max(
        beyond,
        distance[city],
      );
    }
  }
  return { heaviest, joins };
}

/** Far more than the rounding that a long ascent gathers in the weights of the edges in play. */
function toleranceAt(
  { size, costs }: TreeFamily,
  multipliers: readonly number[],
  slack: Float64Array,
): number {
  if (multipliers.every(Number.isInteger)) return 0;
  let largest = Math.max(1, ...multipliers.map(Math.abs));
  for (let one = 0; one < size; one++) {
    for (let edge = one * size + one + 1; edge < (one + 1) * size; edge++)
      if (slack[edge] <= 0) largest = Math.max(largest, Math.abs(costs[edge]));
  }
  // Over a whole tree the ties must add up to less than one unit of cost.
  return Math.min(largest * 2 ** -40, 0.1 / size);
}
