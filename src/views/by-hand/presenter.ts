/** A tutor as the presenter of a run by hand, and the marks that a finding or an answer puts on its pictures. */
import type { Finding, HandStep, Marks, Sheet } from '#solver/by-hand/judge';
import type { Moment, Presenter } from '../presenting/presenter';
import type { CellRole, EdgeRole, GraphScene, MatrixScene } from '../scene';
import { speechOf, type Named } from './speech';
import { wordsFor, type Desk, type Tutor } from './tutor';
import type { Tour } from '#problem/tour';

export interface TutorPresenter extends Presenter<HandStep, Sheet> {
  readonly tutor: Tutor;
}

export function deskOf(moment: Moment<Moment['step'] | undefined>, sheet: Sheet): Desk {
  const { problem, settings, upperBound, cutoff, node, decisions } = moment;
  const say = speechOf(problem, sheet.directed);
  return { problem, settings, upperBound, cutoff, node, decisions, sheet, say };
}

const MARK_LEGEND = { focus: 'in question', evidence: 'part of the reason' };

function marked({
  focus = [],
  evidence = [],
}: Marks): { edge: number; role: EdgeRole & CellRole }[] {
  return [
    ...evidence.map((edge) => ({ edge, role: 'evidence' as const })),
    ...focus.map((edge) => ({ edge, role: 'focus' as const })),
  ];
}

/** A finding's own marks, and whatever else its words name that `scene` would leave unmarked. */
export function marksFor(
  tutor: Tutor,
  desk: Desk,
  scene: GraphScene,
  finding?: Finding,
  remark?: Finding,
): Marks {
  const named: Named = { edges: [], cities: [] };
  const say = speechOf(desk.problem, desk.sheet.directed, named);
  for (const own of [finding, remark]) if (own) wordsFor(tutor, own, { ...desk, say });
  const { focus = [], evidence = [], cities = [], rows, columns } = finding ?? {};
  const shown = [
    ...focus,
    ...scene.edges.flatMap(({ edge, role }) => (role === 'admissible' ? [] : edge)),
  ];
  const branched = desk.decisions.flatMap(({ forced, forbidden }) => [...forced, ...forbidden]);
  const isNew = (edge: number): boolean =>
    !shown.includes(edge) && !branched.includes(edge) && desk.problem.costs[edge] < Infinity;
  const inSets = (scene.regions ?? []).flatMap((region) =>
    region.role === 'subtour' ? [] : region.cities,
  );
  const others = named.cities.filter((city) => city !== scene.special && !inSets.includes(city));
  return {
    focus,
    rows,
    columns,
    evidence: [...evidence, ...named.edges.filter(isNew)],
    cities: [...new Set([...cities, ...others])],
  };
}

export function graphWith(scene: GraphScene, marks: Marks, legend: object = {}): GraphScene {
  return {
    ...scene,
    edges: [...scene.edges, ...marked(marks)],
    focusCities: [...(scene.focusCities ?? []), ...(marks.cities ?? [])],
    legend: { ...MARK_LEGEND, ...scene.legend, ...legend },
  };
}

/** What the lit headings of a matrix stand for. */
function headingsName({ rows, columns }: Marks): string {
  if (!rows && !columns) return 'city';
  if (rows?.length && columns?.length) return 'row or column';
  return rows?.length ? 'row' : 'column';
}

export function matrixWith(scene: MatrixScene, marks: Marks, legend: object = {}): MatrixScene {
  const { cities = [] } = marks;
  const { rows = [], columns = [] } =
    marks.rows || marks.columns ? marks : { rows: cities, columns: cities };
  return {
    ...scene,
    cells: [...(scene.cells ?? []), ...marked(marks)],
    marked: rows.length + columns.length > 0 ? { rows, columns } : scene.marked,
    legend: {
      ...MARK_LEGEND,
      marked: `${headingsName(marks)} in question`,
      ...scene.legend,
      ...legend,
    },
  };
}

const BY = { user: 'your move', solver: 'the solver’s move', instead: 'the solver’s move' };

export function presenterOf<Own extends Sheet, Facts>(own: Tutor<Own, Facts>): TutorPresenter {
  // A run's sheets and findings all come from the judge that this tutor is named after.
  const tutor = own as unknown as Tutor;
  const { title, parts } = tutor.recipe;
  const listing = { title, lines: Object.values(parts) };
  const drawn = (
    moment: Moment<HandStep | undefined, Sheet>,
  ): { desk: Desk; graph: GraphScene; marks: Marks } => {
    const { finding, remark } = moment.step ?? {};
    const desk = deskOf(moment, moment.state);
    const own = tutor.graph(desk, finding);
    const { code, tour } = (finding ?? {}) as { code?: string; tour?: Tour };
    const graph =
      code === 'tour-given'
        ? { ...own, trialTour: tour, legend: { ...own.legend, 'trial-tour': 'your tour' } }
        : own;
    return { desk, graph, marks: marksFor(tutor, desk, graph, finding, remark) };
  };
  return {
    tutor,
    solutionName: tutor.solutionName,
    beside: 'matrix',
    working: ['move'],
    ascentRows: tutor.ascentRows,
    explain(moment) {
      const { finding, remark, by } = moment.step;
      const desk = deskOf(moment, moment.state);
      const { part, sentence, formula } = wordsFor(tutor, finding, desk);
      const sentences = [
        by === 'instead' && 'The move saved here does not fit, so the solver has made its own.',
        sentence,
        remark && wordsFor(tutor, remark, desk).sentence,
      ];
      return {
        trail: by ? [part, BY[by]] : [part],
        sentence: sentences.filter(Boolean).join(' '),
        formula,
        listing,
        line: Object.keys(parts).findIndex((own) => own.split(', ').includes(part)),
      };
    },
    drawGraph(moment) {
      const { graph, marks } = drawn(moment);
      return graphWith(graph, marks);
    },
    drawMatrix(moment) {
      const { desk, marks } = drawn(moment);
      return matrixWith(tutor.matrix(desk, moment.step?.finding), marks);
    },
  };
}
