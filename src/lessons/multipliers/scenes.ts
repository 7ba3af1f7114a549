import type { GraphFigureProps } from '#views/graph/graph-figure';
import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';
import type { Facts } from './facts';

export function untolledTree({ problem, plain }: Facts): GraphFigureProps {
  return {
    problem,
    scene: {
      ...oneTreeScene(problem, plain),
      hideCandidates: true,
      legend: { solution: 'cheapest 1-tree' },
    },
  };
}
