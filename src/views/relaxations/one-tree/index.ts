import type { OneTreeState, OneTreeStep } from '#solver/relaxations/one-tree/steps';
import type { Explanation, Presenter } from '../../presenting/presenter';
import { ascentRows } from './ascent-rows';
import { ascentEnded, candidatesChosen, dualsTaken, multipliersUpdated } from './ascent-wording';
import { branchChosen, edgeProbed } from './branch-wording';
import { drawGraph, drawMatrix } from './drawing';
import { exchangeNotes } from './exchange-notes';
import { cut, deduced, exchanged, noTour } from './filter-wording';
import { ask } from './questions';
import type { At, Kind } from './terms';
import { edgeAdded, edgeSkipped, treeFound } from './tree-wording';

const WORDINGS: { readonly [Some in Kind]: (moment: At<Some>) => Explanation } = {
  'duals-taken': dualsTaken,
  deduced,
  'no-tour': noTour,
  'edge-added': edgeAdded,
  'edge-skipped': edgeSkipped,
  'tree-found': treeFound,
  'multipliers-updated': multipliersUpdated,
  'ascent-ended': ascentEnded,
  'candidates-chosen': candidatesChosen,
  'edges-removed': exchanged,
  'edges-forced': exchanged,
  'cuts-forced': cut,
  'cut-too-narrow': cut,
  'edge-probed': edgeProbed,
  'branch-chosen': branchChosen,
};

function explain<Some extends Kind>(moment: At<Some>): Explanation {
  const kind: Some = moment.step.kind;
  return WORDINGS[kind](moment);
}

const presenter: Presenter<OneTreeStep, OneTreeState> = {
  solutionName: '1-tree',
  explain,
  drawGraph: (moment) => ({ ...drawGraph(moment), notesOn: exchangeNotes(moment) }),
  drawMatrix: (moment) => ({ ...drawMatrix(moment), notesOn: exchangeNotes(moment) }),
  ask,
  ascentRows,
};

export default presenter;
