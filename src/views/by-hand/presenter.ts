/** A tutor as the presenter of a run by hand, and the marks that a finding or an answer puts on its pictures. */
import type { HandStep, Marks, Sheet } from '#solver/by-hand/judge';
import type { Moment, Presenter } from '../presenting/presenter';
import type { CellRole, EdgeRole, GraphScene, MatrixScene } from '../scene';
import { speechOf } from './speech';
import { wordsFor, type Desk, type Tutor } from './tutor';

export interface TutorPresenter extends Presenter<HandStep, Sheet> {
  readonly tutor: Tutor;
}

export function deskOf(moment: Moment<Moment['step'] | undefined>, sheet: Sheet): Desk {
  const { problem, settings, upperBound, cutoff, node, decisions } = moment;
  const say = speechOf(problem, sheet.directed);
  return { problem, settings, upperBound, cutoff, node, decisions, sheet, say };
}

const MARK_LEGEND = { focus: 'in question', evidence: 'compared with it' };

function marked({
  focus = [],
  evidence = [],
}: Marks): { edge: number; role: EdgeRole & CellRole }[] {
  return [
    ...evidence.map((edge) => ({ edge, role: 'evidence' as const })),
    ...focus.map((edge) => ({ edge, role: 'focus' as const })),
  ];
}

export function graphWith(scene: GraphScene, marks: Marks, legend: object = {}): GraphScene {
  return {
    ...scene,
    edges: [...scene.edges, ...marked(marks)],
    focusCities: [...(scene.focusCities ?? []), ...(marks.cities ?? [])],
    legend: { ...MARK_LEGEND, ...scene.legend, ...legend },
  };
}

export function matrixWith(scene: MatrixScene, marks: Marks, legend: object = {}): MatrixScene {
  const { cities, rows = cities, columns = cities } = marks;
  return {
    ...scene,
    cells: [...(scene.cells ?? []), ...marked(marks)],
    marked: rows || columns ? { rows: rows ?? [], columns: columns ?? [] } : scene.marked,
    legend: { ...MARK_LEGEND, marked: 'in question', ...scene.legend, ...legend },
  };
}

const BY = { user: 'your move', solver: 'the solver’s move', instead: 'the solver’s move' };

export function presenterOf<Own extends Sheet, Facts>(own: Tutor<Own, Facts>): TutorPresenter {
  // A run's sheets and findings all come from the judge that this tutor is named after.
  const tutor = own as unknown as Tutor;
  const { title, parts } = tutor.recipe;
  const listing = { title, lines: Object.values(parts) };
  return {
    tutor,
    solutionName: tutor.solutionName,
    beside: 'matrix',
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
        line: Object.keys(parts).indexOf(part),
      };
    },
    drawGraph(moment) {
      const finding = moment.step?.finding;
      return graphWith(tutor.graph(deskOf(moment, moment.state), finding), finding ?? {});
    },
    drawMatrix(moment) {
      const finding = moment.step?.finding;
      return matrixWith(tutor.matrix(deskOf(moment, moment.state), finding), finding ?? {});
    },
  };
}
