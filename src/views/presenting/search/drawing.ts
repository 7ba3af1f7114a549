/** What the search adds to any relaxation's picture: the best tour, and the branching decisions. */
import { FREE, type EdgeId } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import type { SearchStep } from '#solver/search/search-steps';
import type { GraphScene, MatrixScene, SceneEdge } from '../../scene';
import type { Moment } from '../presenter';

/** A child that forbids more edges than this has them drawn, but not labelled. */
const MOST_LABELS = 2;

export function plainGraph({ problem, state }: Moment): GraphScene {
  const { size, costs, symmetric } = problem;
  const weight = { name: 'cost', of: (from: number, to: number) => costs[from * size + to] };
  return { directed: state?.directed ?? !symmetric, edges: [], weight };
}

export function plainMatrix({ problem }: Moment): MatrixScene {
  const { size, costs, symmetric } = problem;
  return {
    title: 'Costs',
    directed: !symmetric,
    value: (row, column) => costs[row * size + column],
  };
}

export function graphWithSearch(scene: GraphScene, moment: Moment): GraphScene {
  const { decisions, state, bestTour } = moment;
  const step = searchStepOf(moment);
  // A tour that has just been found, or proved best, is the subject and not the backdrop.
  const isSubject = !state && ['tour-found', 'searching', 'finished'].includes(moment.step.kind);
  const subject = isSubject ? tourAsSolution(moment, scene.directed) : [];
  return {
    ...scene,
    edges: [...scene.edges, ...subject, ...branchingMarks(moment)],
    legend: {
      ...scene.legend,
      ...legendOf(step),
      ...(isSubject && { solution: 'in the tour' }),
    },
    bestTour,
    edgeStates: state?.edgeStates,
    decided: {
      forced: decisions.flatMap(({ forced }) => forced),
      forbidden: decisions.flatMap(({ forbidden }) => forbidden),
    },
  };
}

export function matrixWithSearch(scene: MatrixScene, moment: Moment): MatrixScene {
  const marks = branchingMarks(moment).map(({ edge, role }) => ({ edge, role }));
  const tour = moment.state ? [] : tourAsSolution(moment, scene.directed);
  return {
    ...scene,
    cells: [...(scene.cells ?? []), ...tour, ...marks],
    legend: {
      ...scene.legend,
      ...legendOf(searchStepOf(moment)),
      ...(tour.length > 0 && { solution: 'best tour' }),
    },
    edgeStates: moment.state?.edgeStates,
  };
}

function searchStepOf({ step }: Moment): SearchStep | undefined {
  return step.family === 'search' ? (step as SearchStep) : undefined;
}

function tourAsSolution(
  { problem: { size }, bestTour = [] }: Moment,
  directed: boolean,
): { edge: EdgeId; role: 'solution' }[] {
  return tourEdges(size, bestTour, directed).map((edge) => ({ edge, role: 'solution' }));
}

type Mark = SceneEdge & { readonly role: 'focus' | 'fixed' | 'removed' };

function branchingMarks(moment: Moment): Mark[] {
  const step = searchStepOf(moment);
  if (step?.kind === 'node-entered' && moment.node > 0) {
    const { forced, forbidden } = moment.decisions[moment.decisions.length - 1];
    const isNew = (edge: EdgeId): boolean => moment.state?.edgeStates[edge] === FREE;
    return [
      ...forced.map((edge): Mark => ({ edge, role: 'fixed' })),
      ...forbidden.filter(isNew).map((edge): Mark => ({ edge, role: 'removed' })),
    ];
  }
  if (step?.kind !== 'node-branched') return [];
  // Each edge is labelled with the first child that forbids it.
  const marks = new Map<EdgeId, Mark>();
  step.children.forEach(({ forbidden }, index) => {
    const label =
      forbidden.length <= MOST_LABELS && step.children.length > 2
        ? `child ${index + 1}`
        : undefined;
    for (const edge of forbidden)
      if (!marks.has(edge)) marks.set(edge, { edge, role: 'focus', label });
  });
  for (const edge of step.children.flatMap(({ forced }) => forced)) {
    if (!marks.has(edge)) marks.set(edge, { edge, role: 'focus' });
  }
  return [...marks.values()];
}

function legendOf(step: SearchStep | undefined): Partial<Record<Mark['role'], string>> {
  if (step?.kind === 'node-branched') return { focus: 'branched on' };
  return step?.kind === 'node-entered'
    ? { fixed: 'forced by this branch', removed: 'forbidden by this branch' }
    : {};
}
