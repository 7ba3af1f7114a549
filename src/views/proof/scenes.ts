/** The pictures of both questions. The best tour is the pale band, as everywhere. */
import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges, type Tour } from '#problem/tour';
import type { GraphScene, SceneEdge } from '../scene';

interface Compared {
  readonly best?: Tour;
  /** A whole tour, or the first cities of one. */
  readonly other?: Tour;
  readonly otherName: string;
  readonly focus?: EdgeId;
  readonly focusName: string;
  readonly focusCities?: readonly number[];
}

export function comparisonScene(
  { size, symmetric, costs }: Problem,
  compared: Compared,
): GraphScene {
  const { best, other = [], focus, focusCities } = compared;
  const directed = !symmetric;
  const inBest = new Set(tourEdges(size, best ?? [], directed));
  const drawn = tourEdges(size, other, directed).slice(0, other.length < size ? -1 : undefined);
  const edges = drawn
    .filter((edge) => edge !== focus)
    .map((edge): SceneEdge => ({ edge, role: !best || inBest.has(edge) ? 'solution' : 'entered' }));
  // With their costs, so that the difference of the two tours can be added up.
  if (other.length === size)
    for (const edge of inBest)
      if (edge !== focus && !drawn.includes(edge)) edges.push({ edge, role: 'left' });
  return {
    directed,
    edges: focus === undefined ? edges : [...edges, { edge: focus, role: 'focus' }],
    bestTour: best,
    focusCities,
    weight: { name: 'cost', of: (from, to) => costs[from * size + to] },
    legend: {
      solution: best ? 'in both tours' : `in ${compared.otherName}`,
      entered: `only in ${compared.otherName}`,
      left: 'only in the best tour',
      focus: compared.focusName,
    },
  };
}
