/** A problem's simplest bound, quick enough to follow a dragged city. */
import { arcId, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import { minimumOneTree } from '#solver/relaxations/one-tree/one-tree';

/** The 1-tree at π = 0, or if directed the assignment. */
export interface Sketch {
  readonly size: number;
  readonly directed: boolean;
  readonly edges: readonly EdgeId[];
  readonly excess?: Int32Array;
  readonly special?: number;
  /** In the user's units. `Infinity` if the relaxation has no solution, and so the problem no tour. */
  readonly bound: number;
}

/** For three cities or more. */
export function sketchOf(problem: Problem, special: number, directed = !problem.symmetric): Sketch {
  const { size, costs, scale } = problem;
  if (!directed) {
    const tree = minimumOneTree(problem, undefined, undefined, special);
    const bound = (tree?.bound ?? Infinity) / scale;
    return {
      size,
      directed: false,
      edges: [...(tree?.edges ?? [])],
      excess: tree?.excess,
      special,
      bound,
    };
  }
  const { successor = [], cost = Infinity } = solveAssignment(size, costs) ?? {};
  const edges = Array.from(successor, (to, from) => arcId(size, from, to));
  return { size, directed: true, edges, bound: cost / scale };
}
