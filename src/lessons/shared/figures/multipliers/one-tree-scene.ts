import type { Problem } from '#problem/problem';
import type { PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { GraphScene } from '#views/scene';

/** A 1-tree with city 1 special, its degrees, and the weights that its multipliers give. */
export function oneTreeScene(
  problem: Problem,
  { edges, excess }: Pick<PlainOneTree, 'edges' | 'excess'>,
  multipliers: readonly number[] = [],
): GraphScene {
  return {
    directed: false,
    special: 0,
    excess,
    multipliers: multipliers.length > 0 ? multipliers : undefined,
    edges: [...edges].map((edge) => ({ edge, role: 'solution' })),
    weight: weightsUnder(problem, multipliers),
    legend: { solution: 'lightest 1-tree' },
  };
}

export function weightsUnder(
  { size, costs }: Problem,
  multipliers: readonly number[],
): GraphScene['weight'] {
  const toll = (city: number): number => multipliers[city] ?? 0;
  return { name: 'weight', of: (from, to) => costs[from * size + to] + toll(from) + toll(to) };
}
