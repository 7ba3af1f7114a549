import type { Pickable } from '../shared/kit/questions';
import type { Facts } from './facts';

export function thirdEdge({ problem, begun, asThird }: Facts): Pickable {
  return {
    problem,
    scene: {
      directed: false,
      special: 0,
      edges: begun.map((edge) => ({ edge, role: 'solution' })),
      legend: { solution: 'the tree so far' },
    },
    verdicts: asThird,
  };
}
