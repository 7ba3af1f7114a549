import type { GraphFigureProps } from '#views/graph/graph-figure';
import type { Facts } from './facts';

export function assignedMap({ map }: Facts): GraphFigureProps {
  return {
    problem: map.problem,
    scene: {
      directed: true,
      hideCandidates: true,
      weight: undefined,
      edges: map.arcs.map((edge) => ({ edge, role: 'solution' })),
      regions: map.subtours.map((cities) => ({ cities, role: 'subtour' })),
      legend: { solution: 'cheapest assignment', subtour: 'subtour' },
    },
  };
}
