/** The sheet's pictures. They show nothing that the user has still to work out. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Finding } from '#solver/by-hand/judge';
import type { TreeFacts, TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import type { Desk } from '#views/by-hand/tutor';
import type { CellRole, EdgeRole, GraphScene, MatrixScene } from '#views/scene';

type At = Desk<TreeSheet>;

export function weightIn({ problem, sheet }: At, edge: EdgeId): number {
  return endsOf(problem.size, edge).reduce(
    (sum, city) => sum + sheet.multipliers[city],
    problem.costs[edge],
  );
}

export function degreesIn({ problem, sheet }: At): number[] {
  const ends = sheet.solution.flatMap((edge) => endsOf(problem.size, edge));
  return Array.from(sheet.multipliers, (_, city) => ends.filter((end) => end === city).length);
}

function hasMoved({ sheet }: At): boolean {
  return sheet.multipliers.some((multiplier) => multiplier !== 0);
}

/** Whether the next L involves multipliers: the sheet's own, or those of a step under way. */
export function needsMultipliers(desk: At): boolean {
  return hasMoved(desk) || desk.sheet.stage === 'multipliers';
}

function numbersOf(desk: At): { weighed: boolean; of: (from: number, to: number) => number } {
  const { size, costs } = desk.problem;
  const weighed = hasMoved(desk) && desk.sheet.stage !== 'weights';
  return {
    weighed,
    of: (from, to) => (weighed ? weightIn(desk, from * size + to) : costs[from * size + to]),
  };
}

function edgesOf(
  { sheet }: At,
  finding?: Finding<TreeFacts>,
): { edge: EdgeId; role: EdgeRole & CellRole }[] {
  const as = (role: EdgeRole & CellRole, edges: readonly EdgeId[]): ReturnType<typeof edgesOf> =>
    edges.map((edge) => ({ edge, role }));
  const tree = as('solution', sheet.solution);
  if (finding?.code === 'edges-taken' && finding.left > 0)
    return [...tree, ...as('entered', finding.edges)];
  if (finding?.code === 'deductions-made')
    return [...tree, ...as('fixed', finding.forced), ...as('removed', finding.forbidden)];
  if (finding?.code === 'edge-settled' && finding.verdict !== 'keep')
    return [...tree, ...as(finding.inTree ? 'fixed' : 'removed', [finding.edge])];
  return tree;
}

const LEGEND = { solution: '1-tree', entered: 'taken now' };

export function graph(desk: At, finding?: Finding<TreeFacts>): GraphScene {
  const { sheet } = desk;
  const { weighed, of } = numbersOf(desk);
  const counted = !['weights', 'tree', 'degrees'].includes(sheet.stage);
  return {
    directed: false,
    edges: edgesOf(desk, finding),
    excess: counted ? degreesIn(desk).map((degree) => degree - 2) : undefined,
    multipliers: hasMoved(desk) ? sheet.multipliers : undefined,
    special: sheet.special,
    weight: { name: weighed ? 'weight' : 'cost', of },
    legend: LEGEND,
  };
}

export function matrix(desk: At, finding?: Finding<TreeFacts>): MatrixScene {
  const { weighed, of } = numbersOf(desk);
  const rim = hasMoved(desk) ? { symbol: 'π', values: desk.sheet.multipliers } : undefined;
  return {
    title: weighed ? 'Weights cᵢⱼ + πᵢ + πⱼ' : 'Costs',
    directed: false,
    value: of,
    cells: edgesOf(desk, finding),
    rowRim: rim,
    columnRim: rim,
    legend: LEGEND,
  };
}
