import type { ReducedMatrix, RowColumnStep } from '#solver/relaxations/row-column/steps';
import type { Explanation, Presenter } from '../../presenting/presenter';
import * as bounding from './bound-wording';
import * as branching from './branch-wording';
import { drawGraph, drawMatrix } from './drawing';
import type { At, Kind } from './terms';

const WORDINGS: { readonly [Some in Kind]: (moment: At<Some>) => Explanation } = {
  'arcs-struck': bounding.arcsStruck,
  'arc-taken': bounding.arcTaken,
  'closing-arc-struck': bounding.closingArcStruck,
  'lines-reduced': bounding.linesReduced,
  'line-empty': bounding.lineEmpty,
  'tour-completed': bounding.tourCompleted,
  'dear-arcs-struck': branching.dearArcsStruck,
  'penalty-found': branching.penaltyFound,
  'penalties-found': branching.penaltiesFound,
  'arc-chosen': branching.arcChosen,
  'without-bounded': branching.withoutBounded,
  'with-bounded': branching.withBounded,
};

function explain<Some extends Kind>(moment: At<Some>): Explanation {
  const kind: Some = moment.step.kind;
  return WORDINGS[kind](moment);
}

const presenter: Presenter<RowColumnStep, ReducedMatrix> = {
  solutionName: 'set of arcs taken',
  beside: 'matrix',
  working: ['closing-arc-struck', 'lines-reduced', 'without-bounded', 'with-bounded'],
  explain,
  drawGraph,
  drawMatrix,
};

export default presenter;
