import type { ReactNode } from 'react';
import { tailOf } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import type { SceneEdge } from '#views/scene';
import type { Facts } from './facts';
import { Figure, Picture } from '../shared/kit/figure';

export function TourAsOneTree({ facts: { problem, bestTour } }: { facts: Facts }): ReactNode {
  const edges = tourEdges(problem.size, bestTour, false).map((edge): SceneEdge => ({
    edge,
    role: tailOf(problem.size, edge) === 0 ? 'focus' : 'solution',
  }));
  const legend = {
    solution: 'a path through the other cities',
    focus: 'two edges at the special city',
  };
  return (
    <Figure height={15}>
      <Picture
        problem={problem}
        scene={{ directed: false, special: 0, edges, legend, hideCandidates: true }}
      />
    </Figure>
  );
}
