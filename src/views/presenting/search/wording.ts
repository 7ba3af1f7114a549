/** The sentences of the branch-and-bound loop itself. */
import { givenBoundOf } from '#solver/search/description';
import type { SearchStep } from '#solver/search/search-steps';
import { amount, counted, nodeName, tex } from '../../notation';
import type { Explanation, Moment } from '../presenter';
import { decisionWording } from './decision-wording';
import { LINES, ON_CREATION, ON_SELECTION } from './listings';
import { gapOf, LIMIT_NAMES } from './result-wording';

type At<Kind extends SearchStep['kind']> = Moment<Extract<SearchStep, { kind: Kind }>>;

interface Words {
  readonly trail: string;
  readonly part: keyof typeof LINES;
  readonly sentence: string;
  readonly formula?: string;
}

const FINDERS: Readonly<Record<string, string>> = {
  'nearest-neighbour': 'Going always to the nearest unvisited city',
  'local-search': 'Local search, which swaps a few edges at a time for cheaper ones,',
  'lin-kernighan': 'Lin–Kernighan search, which swaps whole chains of edges,',
  'strong-branching': 'A trial of strong branching',
  'lp-guided': 'Joining the edges with the largest x, and improving the result,',
  patching: 'Patching the subtours together',
  'admissible-graph': 'Following only admissible arcs',
  'only-tour': 'So few cities can be visited in only one way. That',
};

const SELECTED_BECAUSE: Readonly<Record<string, string>> = {
  'depth-first': 'Depth-first search takes the newest open node.',
  'best-first': 'Best-first search takes the open node with the least bound.',
  mixed: 'The mixed rule takes a child if there is one, and else the most promising open node.',
};

export function explainSearch(moment: Moment<SearchStep>, solutionName: string): Explanation {
  const { trail, part, sentence, formula } = wordsOf(moment, solutionName);
  const onCreation = moment.settings.bounding === 'on-creation';
  const listing = onCreation ? ON_CREATION : ON_SELECTION;
  return {
    trail: [trail],
    sentence: Number(moment.settings.salesmen) > 1 ? ofRoutes(sentence) : sentence,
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
  const { step, problem } = moment;
  const cost = (value: number): string => amount(problem, value);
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
      return entered({ ...moment, step });
    case 'node-listed':
      return {
        trail: 'listed',
        part: 'list',
        sentence: `The bound is ${cost(step.lower)}, so a better tour may lie in this node. It goes on the list of open nodes, to be branched when its turn comes.`,
        formula: comparison(moment, step.lower),
      };
    case 'node-resumed':
      return {
        trail: 'selected',
        part: 'take',
        sentence: `${nodeName(moment.node)} comes off the list with its bound of ${cost(step.lower)}. ${moment.node > 0 ? SELECTED_BECAUSE[String(moment.settings.selection)] : 'It is the only open node.'}`,
        formula: comparison(moment, step.lower),
      };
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

function started({ problem, upperBound, cutoff }: At<'started'>): Words {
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
    sentence: `We want the cheapest tour of ${counted(problem.size, 'city', 'cities')}, and a proof. Any tour gives an upper bound U; a relaxation gives a lower bound L. The proof is done when they meet.${given}`,
    formula: `L \\le \\text{optimum} \\le U = ${tex(amount(problem, upperBound))}`,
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
  const effect =
    step.cost < before && before < Infinity
      ? `It beats ${before < step.previous ? 'the given ' : ''}${previous}, and becomes the upper bound U`
      : 'It is the first, and sets the upper bound U';
  return {
    trail: node < 0 ? 'first tour' : 'better tour',
    part: node < 0 ? 'start' : 'tour',
    sentence: `${found} ${effect}: from now on only cheaper tours matter.`,
    formula: `U = \\min(${tex(previous)},\\ ${tex(cost)}) = ${tex(cost)}`,
  };
}

function entered(moment: At<'node-entered'>): Words {
  const { problem, step, node, decisions, state } = moment;
  const decision = decisionWording(
    problem,
    decisions[decisions.length - 1],
    state?.directed ?? !problem.symmetric,
  );
  if (node === 0) {
    const sentence = `The root of the search tree holds every tour${decision ? ` that obeys what is given: it ${decision}` : ''}. First it needs a lower bound, a cost that none of them can beat.`;
    return { trail: 'the root', part: 'enter', sentence };
  }
  const inherited = amount(problem, step.inherited);
  return {
    trail: 'new subproblem',
    part: 'enter',
    sentence: `${nodeName(node)} ${decision}. ${whenceBound(moment)}`,
    formula: `L \\ge ${tex(inherited)}`,
  };
}

function whenceBound({ problem, step, decisions, lowerBound }: At<'node-entered'>): string {
  const inherited = amount(problem, step.inherited);
  if (decisions[decisions.length - 1].bound !== step.inherited)
    return `Its tours are some of its parent’s, so it starts with the bound ${inherited}, and the restriction can only raise that.`;
  if (step.inherited === Infinity) return 'The branching showed already that it is a dead end.';
  const least = step.inherited <= lowerBound ? ' No open node has a smaller one.' : '';
  return `It got its bound, ${inherited}, at the branching.${least}`;
}

function closed(moment: At<'node-closed'>): Words {
  const { problem, step, upperBound, cutoff } = moment;
  const lower = amount(problem, step.lower);
  const upper = amount(problem, upperBound);
  const inHand = cutoff === upperBound;
  if (step.outcome === 'tour') {
    return {
      trail: 'solved',
      part: 'close',
      sentence: `The tour of cost ${upper} meets this node’s lower bound, so nothing in the node can beat it. The node is closed without branching.`,
      formula: `L = U = ${tex(upper)}`,
    };
  }
  if (step.outcome === 'infeasible') {
    const wanted =
      cutoff === Infinity ? 'no tour' : `no tour ${inHand ? 'cheaper than' : 'within'} ${upper}`;
    return {
      trail: 'infeasible',
      part: 'close',
      sentence: `The edges that this node forces and forbids leave ${wanted}. The node is closed.`,
      formula: 'L = \\infty',
    };
  }
  const rounding =
    step.lower < cutoff - 1e-6
      ? `, and since costs ${problem.scale === 1 ? 'are whole numbers' : `come in steps of ${amount(problem, 1)}`}, at least ${amount(problem, cutoff)}`
      : '';
  const already = step.unopened ? ' There is no need to work on it.' : '';
  return {
    trail: 'pruned',
    part: 'close',
    sentence: `Every tour in this node costs at least ${lower}${rounding}. None can ${inHand ? 'beat the best tour,' : 'keep within the given bound,'} ${upper}, so the node is pruned.${already}`,
    formula: comparison(moment, step.lower),
  };
}

function branched(moment: At<'node-branched'>): Words {
  const { problem, step, state, cutoff } = moment;
  const { children } = step;
  const words = children
    .slice(0, 3)
    .map((child) => decisionWording(problem, child, state?.directed ?? false, 2));
  const ordinals = ['the first', 'the second', 'the third'];
  const split = words.map((does, index) => `${ordinals[index]} ${does}`).join('; ');
  const gap =
    cutoff < Infinity ? 'leaves room for a better tour' : 'prunes nothing while no tour is known';
  const how =
    children.length === 1
      ? `The node gets a single child, which ${words[0]}.`
      : `So the node is split into ${children.length} children: ${split}${children.length > 3 ? '; and so on' : ''}.`;
  return {
    trail: 'branching',
    part: 'branch',
    sentence: `The bound, ${amount(problem, step.lower)}, ${gap}. ${how}`,
    formula: comparison(moment, step.lower),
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
  const given = decisionWording(problem, decisions[0], !problem.symmetric, 6);
  const condition = given ? ` This is conditional on the root, which ${given}.` : '';
  const cost = amount(problem, summary.cost ?? Infinity);
  const lower = amount(problem, summary.lowerBound ?? -Infinity);
  const known = upperBound < Infinity && cutoff === upperBound;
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
      sentence: `No open node is left after ${work}, and none held a tour. That proves there is no tour${within}.${condition}`,
      formula: `L > ${upperBound < Infinity ? tex(amount(problem, upperBound)) : '\\text{any cost}'}`,
    };
  }
  return {
    trail: 'proved',
    part: 'end',
    sentence: `No open node is left. Every tour lies in some closed node, and none of those can hold one cheaper than ${cost}. So this tour is optimal, and the proof took ${work}.${condition}`,
    formula: `L = \\text{optimum} = U = ${tex(cost)}`,
  };
}

/** The tree also shows nodes that were never bounded. Each has one visit, unless listed nodes have two. */
function unopened({ step, done, settings }: At<'finished'>): string {
  const others = done - 1 - step.summary.nodes;
  if (others < 1 || step.summary.nodes < 1) return '';
  return settings.bounding === 'on-creation'
    ? ' (not counting any pruned unopened)'
    : ` (and ${counted(others, 'more', 'more')} pruned unopened)`;
}

/** The pruning test with its numbers, whichever way it goes. */
function comparison({ problem, cutoff, upperBound }: Moment, lower: number): string {
  const whole = Math.ceil(lower - 1e-6);
  const prunes = whole >= cutoff;
  const relation = cutoff === upperBound ? (prunes ? '\\ge' : '<') : prunes ? '>' : '\\le';
  const rounded = tex(amount(problem, whole));
  const shown = tex(amount(problem, lower));
  const left =
    shown === rounded
      ? `L = ${rounded}`
      : `\\lceil L \\rceil = \\lceil ${shown} \\rceil = ${rounded}`;
  return `${left} \\;${relation}\\; U = ${tex(amount(problem, upperBound))}`;
}
