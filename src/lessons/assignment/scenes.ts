import type { GraphFigureProps } from '#views/graph/graph-figure';
import type { GraphScene } from '#views/scene';
import type { PickArcProps } from '../shared/figures/arcs/duals';
import type { Facts } from './facts';

export const SUBTOURS_EXPLAINED: Partial<GraphScene> = {
  legend: { subtour: 'separate cycle, or subtour' },
};

export function waysOut({ problem, states, crowded }: Facts): PickArcProps {
  return {
    problem,
    state: states.stuck,
    rulings: crowded.waysOut,
    marks: { matrix: { marked: crowded, legend: { marked: 'crowded' } } },
  };
}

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
