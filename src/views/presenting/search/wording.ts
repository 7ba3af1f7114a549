/** The sentences of the branch-and-bound loop itself. */
import { givenBoundOf } from '#solver/search/description';
import type { SearchStep } from '#solver/search/search-steps';
import { amount, counted, tex, tourName } from '../../notation';
import type { Explanation, Moment } from '../presenter';
import { admitsEqual } from '../pruning';
import { decisionInFull } from './decision-wording';
import { LINES, ON_CREATION, ON_SELECTION } from './listings';
import { branched, closed, entered, listed, resumed } from './node-wording';
import { gapOf, LIMIT_NAMES } from './result-wording';
import type { At, Words } from './terms';

const FINDERS: Readonly<Record<string, string>> = {
  'nearest-neighbour': 'Going always to the nearest unvisited city',
  'local-search': 'Local search, which swaps a few edges at a time for cheaper ones,',
  'lin-kernighan': 'Lin–Kernighan search, which swaps whole chains of edges,',
  'strong-branching': 'A trial of strong branching',
  'lp-guided': 'Joining the edges with the largest x, and improving the result,',
  user: 'Your own order of the cities',
  patching: 'Patching the subtours together',
  'admissible-graph': 'Following only admissible arcs',
  'widened-graph': 'The widened search',
  elimination: 'Eliminating cities',
  'only-tour': 'So few cities can be visited in only one way. That',
};

export function explainSearch(moment: Moment<SearchStep>, solutionName: string): Explanation {
  const { trail, part, sentence, formula, details } = wordsOf(moment, solutionName);
  const onCreation = moment.settings.bounding === 'on-creation';
  const listing = onCreation ? ON_CREATION : ON_SELECTION;
  const spoken = Number(moment.settings.salesmen) > 1 ? ofRoutes : String;
  return {
    trail: [trail],
    sentence: spoken(sentence),
    details: details?.map((line) => spoken(line)),
    formula,
    listing,
    line: LINES[part][Number(onCreation)],
  };
}

/** What several salesmen travel is no tour. */
function ofRoutes(sentence: string): string {
  return sentence
    .replace(/tour of (?=\d+ cit)/, 'tour through ')
    .replace(/\btour(s?)\b/g, 'set$1 of routes');
}

function wordsOf(moment: Moment<SearchStep>, solutionName: string): Words {
  const { step } = moment;
  switch (step.kind) {
    case 'started':
      return started({ ...moment, step });
    case 'tour-found':
      return tourFound({ ...moment, step }, solutionName);
    case 'no-first-tour':
      return {
        trail: 'first tour',
        part: 'start',
        sentence: `The heuristic finds no tour${moment.cutoff === Infinity ? '' : moment.cutoff === moment.upperBound ? ' cheaper than the known one' : ' within the given bound'}. That proves nothing: the search itself will find one, or show that there is none.`,
      };
    case 'node-entered':
      return entered({ ...moment, step }, solutionName);
    case 'node-listed':
      return listed({ ...moment, step });
    case 'node-resumed':
      return resumed({ ...moment, step });
    case 'node-closed':
      return closed({ ...moment, step });
    case 'node-branched':
      return branched({ ...moment, step });
    case 'searching':
      return {
        trail: 'searching',
        part: 'stop',
        sentence: `The search runs at full speed, and has bounded ${counted(step.summary.nodes, 'node')}. ${moment.bestTour ? 'The picture shows the best tour so far.' : 'It has no tour yet.'} Pause to see the node that it has reached.`,
      };
    case 'finished':
      return finished({ ...moment, step });
  }
}

function started(moment: At<'started'>): Words {
  const { problem, upperBound, cutoff } = moment;
  const upper = amount(problem, upperBound);
  const given =
    upperBound === Infinity
      ? ''
      : cutoff === upperBound
        ? ` A tour of cost U = ${upper} is known already, so only cheaper ones are wanted.`
        : ` Only tours that cost at most U = ${upper} are wanted.`;
  return {
    trail: 'the problem',
    part: 'start',
    sentence: `We want the cheapest tour of ${counted(problem.size, 'city', 'cities')}, and a proof. Any tour gives an upper bound U on its cost, and a relaxation gives a lower bound L. The proof is done when they meet.${given}`,
    // A mere limit may lie below the optimum.
    formula: `${admitsEqual(moment) ? '\\text{cost of a wanted tour}' : 'L \\le \\text{optimum}'} \\le U = ${tex(upper)}`,
  };
}

function tourFound(
  { problem, step, node, settings }: At<'tour-found'>,
  solutionName: string,
): Words {
  const cost = amount(problem, step.cost);
  const before = Math.min(step.previous, givenBoundOf(settings, problem.scale).upperBound);
  const previous = amount(problem, before);
  const found =
    step.source === 'relaxation'
      ? `The ${solutionName} is itself a tour, of cost ${cost}.`
      : `${FINDERS[step.source] ?? 'A heuristic'} gives a tour of cost ${cost}.`;
  const rival =
    before < step.previous
      ? `the given bound of ${previous}`
      : `the best tour so far, which cost ${previous}`;
  const effect =
    before === Infinity
      ? 'It is the first, and sets the upper bound U'
      : step.cost < before
        ? `It beats ${rival}, and becomes the upper bound U`
        : `It is the first, and just meets ${rival}`;
  return {
    trail: node < 0 ? 'first tour' : 'better tour',
    part: node < 0 ? 'start' : 'tour',
    sentence: `${found} ${effect}: from now on only cheaper tours matter.`,
    formula: `U = \\min(${tex(previous)},\\ ${tex(cost)}) = ${tex(cost)}`,
    details: [`The tour: ${tourName(problem, step.tour)}`],
  };
}

function finished(moment: At<'finished'>): Words {
  const {
    problem,
    step: { summary },
    decisions,
    upperBound,
    cutoff,
  } = moment;
  const work = counted(summary.nodes, 'node') + unopened(moment);
  const given = decisionInFull(problem, decisions[0], !problem.symmetric, 6);
  const condition = given ? ` This is conditional on the root, which ${given}.` : '';
  const cost = amount(problem, summary.cost ?? Infinity);
  const lower = amount(problem, summary.lowerBound ?? -Infinity);
  const known = upperBound < Infinity && cutoff === upperBound;
  const listing = (name: string): string[] =>
    summary.tour ? [`${name}: ${tourName(problem, summary.tour)}`] : [];
  if (summary.stoppedBy) {
    const gap = gapOf(summary.lowerBound ?? -Infinity, summary.cost ?? Infinity);
    const best =
      summary.cost === null
        ? `No tour${known ? ' cheaper than the known one' : ''} has been found yet`
        : `The best tour costs ${cost}`;
    const proved =
      summary.lowerBound === null
        ? 'no bound is proved yet'
        : `no tour costs less than ${lower}${gap ? `: a gap of ${gap}` : ''}`;
    return {
      trail: 'stopped',
      part: 'stop',
      sentence: `The run reached its ${LIMIT_NAMES[summary.stoppedBy]} after ${work}. ${best}, and ${proved}.${condition}`,
      formula: `${tex(lower)} \\le \\text{optimum} \\le ${tex(cost)}`,
      details: listing('The best tour'),
    };
  }
  if (summary.status === 'infeasible' && known) {
    const upper = amount(problem, upperBound);
    return {
      trail: 'proved',
      part: 'end',
      sentence: `No open node is left after ${work}, and none held a tour cheaper than ${upper}. So the known tour of that cost is optimal${given ? `, provided that it obeys the root, which ${given}` : ''}.`,
      formula: `L = U = ${tex(upper)}`,
    };
  }
  if (summary.status === 'infeasible') {
    const within =
      upperBound < Infinity ? ` that costs ${amount(problem, upperBound)} or less` : '';
    return {
      trail: 'no tour',
      part: 'stop',
      sentence: `No open node is left after ${work}, and none held a tour${within ? ' within the given bound' : ''}. That proves there is no tour${within}.${condition}`,
      formula: `L > ${upperBound < Infinity ? tex(amount(problem, upperBound)) : '\\text{any cost}'}`,
    };
  }
  return {
    trail: 'proved',
    part: 'end',
    sentence: `No open node is left. Every tour was in a closed node, or was ruled out on the way, and none is cheaper than ${cost}. So this tour is optimal, and the proof took ${work}.${condition}`,
    formula: `L = \\text{optimum} = U = ${tex(cost)}`,
    details: listing('The optimal tour'),
  };
}

/** The tree also shows nodes that were never bounded. */
function unopened({ step: { unbounded = 0, summary } }: At<'finished'>): string {
  return unbounded < 1 || summary.nodes < 1
    ? ''
    : ` (and ${counted(unbounded, 'more', 'more')} pruned unopened, on what their parents had shown)`;
}
