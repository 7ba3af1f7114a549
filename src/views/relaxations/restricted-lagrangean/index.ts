import type {
  LagrangeanState,
  LagrangeanStep,
} from '#solver/relaxations/restricted-lagrangean/steps';
import assignment from '../assignment';
import { graphOf, matrixOf } from '../assignment/drawing';
import type { At as AtShared } from '../assignment/terms';
import type { Explanation, Moment, Presenter } from '../../presenting/presenter';
import { Ledger } from './ledger';
import { marksOf } from './marks';
import * as procedures from './procedure-wording';
import { reducedCostsOf, stateShown, termsAt, type At, type Kind } from './terms';
import * as refinements from './refinement-wording';
import * as tour from './tour-wording';

const WORDINGS: { readonly [Some in Kind]: (moment: At<Some>) => Explanation } = {
  'reach-grown': procedures.reachGrown,
  'cut-found': procedures.cutFound,
  'lines-drawn': procedures.linesDrawn,
  'lines-clash': procedures.linesClash,
  'multiplier-raised': procedures.multiplierRaised,
  'strongly-connected': procedures.stronglyConnected,
  'no-articulation-point': procedures.noArticulationPoint,
  'tour-sought': tour.tourSought,
  'complementarity-tested': tour.complementarityTested,
  'slack-examined': tour.slackExamined,
  replaced: tour.replaced,
  'rules-compared': tour.rulesCompared,
  'arcs-of-tour-chosen': tour.arcsOfTourChosen,
  'arc-set-described': tour.arcSetDescribed,
  'duals-centred': refinements.dualsCentred,
  'closed-set-chosen': refinements.closedSetChosen,
  'exchange-found': refinements.exchangeFound,
  'exchange-priced': refinements.exchangePriced,
  'graph-widened': refinements.graphWidened,
  'widening-ended': refinements.wideningEnded,
};

function explain<Some extends Kind>(moment: At<Some>): Explanation {
  const kind: Some = moment.step.kind;
  return WORDINGS[kind](moment);
}

/** The other steps are those of the assignment methods. */
function isOwn(moment: Moment<LagrangeanStep, LagrangeanState>): moment is At {
  return moment.step.kind in WORDINGS;
}

const presenter: Presenter<LagrangeanStep, LagrangeanState> = {
  solutionName: 'assignment',
  beside: 'matrix',
  working: [...(assignment.working ?? []), 'multiplier-raised', 'replaced'],
  Aside: Ledger,
  explain: (moment) => (isOwn(moment) ? explain(moment) : assignment.explain(moment as AtShared)),
  drawGraph: (moment) => {
    const state = stateShown(moment);
    return graphOf(moment.problem, state, reducedCostsOf(moment.problem, state), marksOf(moment));
  },
  drawMatrix: (moment) => {
    const state = stateShown(moment);
    const { problem } = moment;
    return {
      ...matrixOf(problem, state, reducedCostsOf(problem, state), marksOf(moment)),
      terms: (row, column) => termsAt(problem, state, row, column),
    };
  },
};

export default presenter;
