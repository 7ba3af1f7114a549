/** What the search adds to any relaxation's picture: the best tour, and the branching decisions. */
import { FREE, reversed, type EdgeId } from '#problem/edges';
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
  const subject = isSubject ? bestTourAs('solution', moment, scene.directed) : [];
  const branches = decisions.slice(1);
  const { given, means } = givenEdges(moment, scene.directed);
  return {
    ...scene,
    edges: [...scene.edges, ...subject, ...branchingMarks(moment)],
    legend: {
      ...scene.legend,
      'given-forced': means,
      ...legendOf(step),
      ...(isSubject && { solution: 'in the tour' }),
    },
    bestTour: scene.bestTour ?? bestTour,
    edgeStates: state?.edgeStates,
    given,
    decided: scene.decided ?? {
      forced: branches.flatMap(({ forced }) => forced),
      forbidden: branches.flatMap(({ forbidden }) => forbidden),
    },
  };
}

/** The root's edges. On a symmetric problem they hold either way round, until a branch picks one. */
function givenEdges(
  { problem, decisions }: Moment,
  directed: boolean,
): Pick<GraphScene, 'given'> & { means: string } {
  const { size, symmetric, fixedEdges } = problem;
  const [{ forced, forbidden } = { forced: [], forbidden: [] }, ...branches] = decisions;
  const eitherWay = directed && symmetric;
  const arcs = (edges: readonly EdgeId[]): readonly EdgeId[] =>
    eitherWay ? edges.flatMap((edge) => [edge, reversed(size, edge)]) : edges;
  const picked = new Set(eitherWay ? branches.flatMap((branch) => branch.forced) : []);
  const by =
    fixedEdges.length === 0
      ? 'a what-if'
      : forced.length > fixedEdges.length
        ? 'the problem or a what-if'
        : 'the problem';
  const open = arcs(forced).filter((arc) => !picked.has(reversed(size, arc)));
  const isUnsettled = eitherWay && open.length > forced.length;
  return {
    given: { forced: open, forbidden: arcs(forbidden) },
    means: `forced by ${by}${isUnsettled ? ', one way or the other' : ''}`,
  };
}

export function matrixWithSearch(scene: MatrixScene, moment: Moment): MatrixScene {
  const marks = branchingMarks(moment).map(({ edge, role }) => ({ edge, role }));
  // A box is always the relaxed solution, so a tour has the colour of its band in the graph.
  const isSubject = !moment.state || moment.step.kind === 'tour-found';
  const tour = isSubject ? bestTourAs('tour', moment, scene.directed) : [];
  return {
    ...scene,
    cells: [...(scene.cells ?? []), ...tour, ...marks],
    legend: {
      ...scene.legend,
      ...legendOf(searchStepOf(moment)),
      ...(tour.length > 0 && { tour: 'best tour' }),
    },
    edgeStates: moment.state?.edgeStates,
  };
}

function searchStepOf({ step }: Moment): SearchStep | undefined {
  return step.family === 'search' ? (step as SearchStep) : undefined;
}

function bestTourAs<Role extends string>(
  role: Role,
  { problem: { size }, bestTour = [] }: Moment,
  directed: boolean,
): { edge: EdgeId; role: Role }[] {
  return tourEdges(size, bestTour, directed).map((edge) => ({ edge, role }));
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
