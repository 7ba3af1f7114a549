import type { Finding } from '#solver/by-hand/judge';
import type {
  LagrangeanFacts,
  LagrangeanSheet,
} from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import { CLOSING_PART } from '#views/by-hand/common-words';
import { presenterOf } from '#views/by-hand/presenter';
import type { Desk } from '#views/by-hand/tutor';
import type { GraphScene, MatrixScene } from '#views/scene';
import * as assignment from '../../assignment/by-hand/drawing';
import { blocksOf, farSide, termsAt } from '../terms';
import { FORMS } from './forms';
import { WORDING } from './wording';

type At = Desk<LagrangeanSheet>;

function graph(desk: At, finding?: Finding<LagrangeanFacts>): GraphScene {
  const { proposal, trial } = desk.sheet;
  const scene = assignment.graph(desk, finding);
  const legend = {
    ...scene.legend,
    admissible: 'admissible',
    set: 'the set',
    'other-set': 'the other side',
    'trial-tour': 'admissible tour',
  };
  if (!proposal)
    return { ...scene, legend, trialTour: trial?.tour, regions: trial ? [] : scene.regions };
  const { cities, pivot } = proposal.inequality;
  const far = pivot === undefined ? [] : [farSide(desk.problem.size, proposal.inequality)];
  return {
    ...scene,
    legend,
    focusCities: pivot === undefined ? [] : [pivot],
    regions: [
      { cities, role: 'set' },
      ...far.map((side) => ({ cities: side, role: 'other-set' as const })),
    ],
  };
}

function matrix(desk: At, finding?: Finding<LagrangeanFacts>): MatrixScene {
  const { problem, sheet, say } = desk;
  const { proposal, terms, rowDuals, columnDuals } = sheet;
  const scene = assignment.matrix(desk, finding);
  const deleted = finding?.code === 'arcs-deleted' ? finding.edges : [];
  const isSubtour = proposal?.inequality.kind === 'subtour';
  return {
    ...scene,
    // Once there are multipliers, u and v alone account for neither the entries nor the bound.
    ...(terms.length > 0 && {
      rowRim: undefined,
      columnRim: undefined,
      terms: (row, column) => [
        `u(${row + 1}) = ${say.text(rowDuals[row])}, v(${column + 1}) = ${say.text(columnDuals[column])}`,
        ...termsAt(problem, sheet, row, column),
      ],
    }),
    cells: [...(scene.cells ?? []), ...deleted.map((edge) => ({ edge, role: 'removed' as const }))],
    blocks:
      proposal &&
      blocksOf(desk.problem.size, proposal.inequality).map((block) => ({
        ...block,
        role: 'evidence',
      })),
    lines: isSubtour ? proposal : scene.lines,
    legend: {
      ...scene.legend,
      zero: 'admissible',
      ...(deleted.length > 0 && { removed: 'now forbidden, by reduction' }),
      ...(proposal && { evidence: isSubtour ? 'the subtour’s block' : 'the inequality’s arcs' }),
    },
  };
}

export default presenterOf<LagrangeanSheet, LagrangeanFacts>({
  solutionName: 'assignment',
  recipe: {
    title: 'Balas–Christofides by hand',
    parts: {
      'start, reduce, cover, duals, assign': 'take an open node; find its cheapest assignment',
      'procedure 1, procedure 2': 'λ for each closed set; μ for each subtour with lines',
      'procedure 3': 'ν for each articulation point',
      'admissible tour': 'seek a tour of admissible arcs; is all tight?',
      ...CLOSING_PART,
      'delete, branch': 'else delete dear arcs, and branch on a subtour',
    },
  },
  forms: FORMS,
  wording: WORDING,
  graph,
  matrix,
});
