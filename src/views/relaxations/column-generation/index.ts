import type { ColumnStep, MasterState } from '#solver/relaxations/column-generation/steps';
import { amount } from '../../notation';
import type { GraphScene, MatrixScene } from '../../scene';
import type { Moment, Presenter, Question } from '../../presenting/presenter';
import {
  fractionalGraph,
  inRole,
  nearestHalfQuestion,
  valueMatrix,
  type Marks,
} from '../../presenting/edge-lp/fractional';
import { BasisFigure } from './basis-figure';
import { eliminationMarks, mixtureShown } from './elimination';
import { explain } from './wording';

type Shown = Moment<ColumnStep | undefined, MasterState>;

function marksOf({ problem, step }: Shown): Marks {
  const legend = {
    solution: 'in every 1-tree',
    fractional: 'in some: their share x',
    focus: 'to branch on',
  };
  if (step && 'trial' in step) {
    const marks = eliminationMarks(problem.size, step);
    return { special: 0, hideCandidates: true, ...marks, legend: { ...legend, ...marks.legend } };
  }
  return {
    special: 0,
    hideCandidates: true,
    legend,
    edges: inRole('focus', step?.kind === 'edge-chosen' ? [step.edge] : []),
  };
}

/** Pricing shows its 1-tree under its π. Every other step shows the sum of the mixture. */
function drawGraph(moment: Shown): GraphScene {
  const { problem, step, state } = moment;
  if (step?.kind !== 'tree-priced' && step?.kind !== 'first-tree')
    return fractionalGraph(problem, mixtureShown(moment), marksOf(moment));
  const { multipliers } = step.kind === 'tree-priced' ? step : state;
  const of = (from: number, to: number): number =>
    problem.costs[from * problem.size + to] + multipliers[from] + multipliers[to];
  return {
    directed: false,
    edges: inRole('solution', step.column.edges),
    excess: step.column.excess,
    multipliers,
    special: 0,
    hideCandidates: true,
    weight: { name: 'weight', of },
    legend: { solution: 'minimum 1-tree' },
  };
}

function drawMatrix(moment: Shown): MatrixScene {
  const { problem } = moment;
  const { weight, multipliers, edges } = drawGraph(moment);
  if (!weight || !multipliers) return valueMatrix(problem, mixtureShown(moment), marksOf(moment));
  return {
    title: 'Weights c + πᵢ + πⱼ',
    directed: false,
    value: weight.of,
    cells: edges.map(({ edge }) => ({ edge, role: 'solution' })),
    rowRim: { symbol: 'π', values: multipliers },
    columnRim: { symbol: 'π', values: multipliers },
    legend: { solution: 'minimum 1-tree' },
  };
}

function ask({ problem, step, state }: Moment<ColumnStep, MasterState>): Question | undefined {
  if (step.kind === 'edge-chosen' && !step.byChoice && step.value % 1 !== 0)
    return nearestHalfQuestion(state, step.value);
  if (step.kind !== 'tree-priced' || step.verdict === 'prunes') return undefined;
  return {
    kind: 'choice',
    prompt: `The master’s value is θ = ${amount(problem, step.theta)}, and under its π the next 1-tree comes to ${amount(problem, step.priced)}. Does that tree join the master?`,
    options: ['Yes', 'No'],
    correct: [step.verdict === 'enters' ? 0 : 1],
  };
}

const presenter: Presenter<ColumnStep, MasterState> = {
  solutionName: '1-tree',
  explain,
  drawGraph,
  drawMatrix,
  ask,
  beside: 'figure',
  figure: { title: 'Mixture', View: BasisFigure },
};

export default presenter;
