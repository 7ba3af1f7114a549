import type { GraphFigureProps } from '#views/graph/graph-figure';
import { edgeName } from '#views/notation';
import type { TrapProps } from '../shared/kit/questions';
import type { Facts } from './facts';
import { plainScene } from './try-swaps';

export function askedEdge(facts: Facts): GraphFigureProps {
  const plain = plainScene(facts);
  return {
    problem: facts.problem,
    scene: {
      ...plain,
      edges: [...plain.edges, { edge: facts.asked, role: 'focus' }],
      legend: { solution: 'lightest 1-tree', focus: 'the edge in question' },
    },
  };
}

export function wrongDrops({ problem, swaps, asked }: Facts): TrapProps[] {
  return swaps[asked].rivals.map((rival) => ({
    value: problem.costs[asked] - problem.costs[rival],
    children: `Dropping ${edgeName(problem, rival, false)} does give a 1-tree, but not the lightest. Drop the heaviest edge of the cycle.`,
  }));
}
