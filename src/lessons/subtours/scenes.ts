import type { GraphFigureProps } from '#views/graph/graph-figure';
import type { NumbersProps } from '../shared/kit/numbers';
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

export function sampleTable({ sample, totals }: Facts): NumbersProps {
  const kinds = [
    ['One-way', 'asymmetric'],
    ['Symmetric', 'symmetric'],
  ] as const;
  return {
    caption: `Totals over ${sample.count} random problems of ${sample.size} cities`,
    head: ['Costs', 'Assignments', 'Best tours', 'Share'],
    rows: kinds.map(([name, kind]) => [
      name,
      totals[kind].bounds,
      totals[kind].optima,
      `${sample[kind]}%`,
    ]),
  };
}
