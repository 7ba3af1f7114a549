import type { Finding } from '#solver/by-hand/judge';
import type { LittleFacts, LittleSheet } from '#solver/relaxations/row-column/judge/sheet';
import { CLOSING_PART } from '#views/by-hand/common-words';
import { graphOfZeros, reducedMatrix, usedLines } from '#views/by-hand/matrix-words';
import { presenterOf } from '#views/by-hand/presenter';
import type { Desk } from '#views/by-hand/tutor';
import { FORMS } from './forms';
import { WORDING } from './wording';
import { endsOf } from '#problem/edges';
import type { MatrixScene } from '#views/scene';

function marksOf(
  { sheet }: Desk<LittleSheet>,
  finding?: Finding<LittleFacts>,
): { edge: number; role: 'focus' | 'removed' | 'fixed' }[] {
  const last = finding?.code === 'tour-completed' ? finding.edges : [];
  return [
    ...(sheet.arc === undefined ? [] : [{ edge: sheet.arc, role: 'focus' as const }]),
    ...(sheet.struck === undefined ? [] : [{ edge: sheet.struck, role: 'removed' as const }]),
    ...last.map((edge) => ({ edge, role: 'fixed' as const })),
  ];
}

function linesOf({ problem, sheet: { arc, struck } }: Desk<LittleSheet>): MatrixScene['lines'] {
  if (arc === undefined || struck === undefined) return undefined;
  const [row, column] = endsOf(problem.size, arc);
  return { rows: [row], columns: [column] };
}

const LEGEND = { removed: 'struck out if it is taken', fixed: 'taken now' };

export default presenterOf<LittleSheet, LittleFacts>({
  solutionName: 'path of the arcs taken',
  recipe: {
    title: 'Little’s method by hand',
    parts: {
      'start, reduce': 'take an open node; reduce its rows and columns',
      finish: 'a 2 × 2 matrix completes a tour',
      ...CLOSING_PART,
      'penalties, arc': 'else branch on the zero with the largest penalty',
      'closing arc': '  with it: strike out the arc that would close its path',
      children: '  bound both children',
    },
  },
  forms: FORMS,
  wording: WORDING,
  graph(desk, finding) {
    const scene = graphOfZeros(desk);
    const legend = { admissible: 'zero', solution: 'taken', ...LEGEND };
    return { ...scene, edges: [...scene.edges, ...marksOf(desk, finding)], legend };
  },
  matrix: (desk, finding) => ({
    ...reducedMatrix(desk, 'Reduced matrix'),
    without: { rows: usedLines(desk, 'row'), columns: usedLines(desk, 'column') },
    notes: desk.sheet.penalties.map(({ edge, penalty }) => ({
      edge,
      text: desk.say.text(penalty),
    })),
    cells: marksOf(desk, finding),
    lines: linesOf(desk),
    legend: { note: 'penalty', line: 'deleted if it is taken', ...LEGEND },
  }),
});
