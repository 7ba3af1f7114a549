import type { Finding } from '#solver/by-hand/judge';
import type { AssignmentFacts, AssignmentSheet } from '#solver/relaxations/assignment/judge/sheet';
import { graphOfZeros, reducedMatrix } from '#views/by-hand/matrix-words';
import type { Desk } from '#views/by-hand/tutor';
import type { GraphScene, MatrixScene } from '#views/scene';

type At = Desk<AssignmentSheet>;

function childMarks(finding?: Finding): { edge: number; role: 'removed' | 'fixed' }[] {
  const made = finding as Finding<AssignmentFacts> | undefined;
  if (made?.code !== 'child-made') return [];
  return [
    ...made.forbidden.map((edge) => ({ edge, role: 'removed' as const })),
    ...made.forced.map((edge) => ({ edge, role: 'fixed' as const })),
  ];
}

function legendOf({ sheet }: At): Record<string, string> {
  return {
    solution: sheet.subtours.length > 0 ? 'assignment' : 'assigned',
    removed: 'this child forbids',
    fixed: 'this child forces',
  };
}

export function graph(desk: At, finding?: Finding): GraphScene {
  const { subtours } = desk.sheet;
  const scene = graphOfZeros(desk);
  return {
    ...scene,
    edges: [...scene.edges, ...childMarks(finding)],
    regions: subtours.length > 1 ? subtours.map((cities) => ({ cities, role: 'subtour' })) : [],
    legend: { admissible: 'zero', subtour: 'subtour', ...legendOf(desk) },
  };
}

export function matrix(desk: At, finding?: Finding): MatrixScene {
  const { solution, rowDuals, columnDuals, lines } = desk.sheet;
  return {
    ...reducedMatrix(desk),
    cells: [
      ...solution.map((edge) => ({ edge, role: 'solution' as const })),
      ...childMarks(finding),
    ],
    lines,
    rowRim: { symbol: 'u', values: rowDuals },
    columnRim: { symbol: 'v', values: columnDuals },
    legend: legendOf(desk),
  };
}
