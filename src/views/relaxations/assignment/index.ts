import type { AssignmentState, AssignmentStep } from '#solver/relaxations/assignment/steps';
import type { Explanation, Presenter } from '../../presenting/presenter';
import * as branching from './branch-wording';
import { costsLessDuals, graphOf, matrixOf } from './drawing';
import * as hungarian from './hungarian-wording';
import { marksOf } from './marks';
import { ask } from './questions';
import { childrenSkipped } from './skipping';
import type { At, Kind } from './terms';

const WORDINGS: { readonly [Some in Kind]: (moment: At<Some>) => Explanation } = {
  'rows-reduced': hungarian.rowsReduced,
  'columns-reduced': hungarian.columnsReduced,
  'zeros-assigned': hungarian.zerosAssigned,
  'arcs-lost': hungarian.arcsLost,
  labelled: hungarian.labelled,
  'labelling-stuck': hungarian.labellingStuck,
  'duals-changed': hungarian.dualsChanged,
  augmented: hungarian.augmented,
  'no-assignment': hungarian.noAssignment,
  'stopped-early': hungarian.stoppedEarly,
  solved: hungarian.solved,
  'penalty-added': branching.penaltyAdded,
  patched: branching.patched,
  reduced: branching.reduced,
  'arc-chosen': branching.arcChosen,
  'children-skipped': childrenSkipped,
  'subtour-chosen': branching.subtourChosen,
  'child-described': branching.childDescribed,
};

function explain<Some extends Kind>(moment: At<Some>): Explanation {
  const kind: Some = moment.step.kind;
  return WORDINGS[kind](moment);
}

const presenter: Presenter<AssignmentStep, AssignmentState> = {
  solutionName: 'assignment',
  beside: 'matrix',
  working: ['rows-reduced', 'columns-reduced', 'duals-changed', 'penalty-added'],
  explain,
  drawGraph: (moment) => {
    const { problem, state } = moment;
    return graphOf(problem, state, costsLessDuals(problem, state), marksOf(moment));
  },
  drawMatrix: (moment) => {
    const { problem, state } = moment;
    return matrixOf(problem, state, costsLessDuals(problem, state), marksOf(moment));
  },
  ask,
};

export default presenter;
