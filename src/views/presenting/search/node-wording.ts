/** The sentences of one node's way through the search: taken, bounded, and closed or split. */
import type { Decision } from '#solver/search/relaxation';
import { amount, nodeName, tex, texTerm } from '../../notation';
import { comparison, equalStillCounts, noRoom, wanted, withRounding } from '../pruning';
import { decisionInFull, decisionWording } from './decision-wording';
import type { At, Words } from './terms';

/** A sentence names this many edges of a kind, and a line below it this many. */
const MOST_IN_SENTENCE = 3;
const MOST_IN_DETAIL = 60;

const SELECTED_BECAUSE: Readonly<Record<string, string>> = {
  'depth-first':
    'Depth-first search takes the newest open node, and among siblings the one with the least bound.',
  'best-first': 'Best-first search takes the open node with the least bound.',
  mixed:
    'To reach a tour soon, the search dives into a child of the last branching if one is open. Otherwise it takes the open node that looks most promising.',
};

const CHOSEN =
  'It is taken now because you chose it, whatever the selection rule would have taken.';

function isLong({ forced, forbidden }: Decision): boolean {
  return Math.max(forced.length, forbidden.length) > MOST_IN_SENTENCE;
}

export function entered(moment: At<'node-entered'>, solutionName: string): Words {
  const { problem, step, node, decisions, state, settings, parentBound, lowerBound, chosen } =
    moment;
  const decision = decisions[decisions.length - 1];
  const directed = (node > 0 && state?.directed) || !problem.symmetric;
  const does = decisionWording(problem, decision, directed, MOST_IN_SENTENCE);
  const details = isLong(decision)
    ? [`In full, it ${decisionInFull(problem, decision, directed, MOST_IN_DETAIL)}.`]
    : [];
  if (node === 0) {
    const sentence = `The root of the search tree holds every tour${does ? ` that obeys what is given: it ${does}` : ''}. First it needs a lower bound, a cost that none of them can beat.`;
    return { trail: 'the root', part: 'enter', sentence, details };
  }
  const show = (value: number): string => amount(problem, value);
  const [parent, inherited] = [show(parentBound), show(step.inherited)];
  const { penalty } = decision;
  const base = penalty === undefined ? undefined : show(step.inherited - penalty);
  let [rise, formula] = ['', `L \\ge ${tex(inherited)}`];
  if (step.inherited === Infinity) {
    rise = ' But the branching showed already that no tour obeys this branch.';
  } else if (inherited !== parent && base && penalty !== undefined) {
    const onTop = base === parent ? 'that' : `the ${base} of its parent’s ${solutionName}`;
    rise = ` But branching showed that it must pay a penalty of ${show(penalty)} on top of ${onTop}, so it starts at ${inherited}.`;
    formula = `L \\ge ${tex(base)} + ${texTerm(show(penalty))} = ${tex(inherited)}`;
  } else if (inherited !== parent) {
    const source =
      settings.branching === 'strong'
        ? 'strong branching has already tried this branch, and that trial proved'
        : 'its own bound was already worked out at the branching, and is';
    rise = ` But ${source} ${inherited}, so it starts there.`;
    formula = `L \\ge \\max(${tex(parent)},\\ ${tex(inherited)}) = ${tex(inherited)}`;
  }
  const isLeast = inherited !== parent && step.inherited < Infinity && step.inherited <= lowerBound;
  const why = chosen ? ` ${CHOSEN}` : isLeast ? ' No open node has a smaller bound.' : dive(moment);
  return {
    trail: 'new subproblem',
    part: 'enter',
    sentence: `${nodeName(node)} ${does}. Its tours are some of its parent’s, so the parent’s bound of ${parent} holds for it too.${rise}${why}`,
    formula,
    details,
  };
}

/** Why Little's methods take the child with the arc, though another node has a smaller bound. */
function dive({ problem, step, decisions, settings, lowerBound }: At<'node-entered'>): string {
  const { relaxation, branching, bounding, selection } = settings;
  const isLittle = relaxation === 'row-column' || branching === 'br1';
  const dives = isLittle && bounding === 'on-selection' && selection !== 'best-first';
  return dives && decisions.at(-1)?.forced.length && lowerBound < step.inherited
    ? ` A smaller bound, ${amount(problem, lowerBound)}, is open elsewhere, but the method dives into the child with the arc: that reaches a tour soon, and tours prune other nodes.`
    : '';
}

/** Why the node stays open. It ends in mid-sentence. */
function roomLeft(moment: At<'node-listed' | 'node-branched'>): string {
  const { problem, step, upperBound } = moment;
  return upperBound === Infinity
    ? `The bound is ${amount(problem, step.lower)}. With no upper bound yet it cannot prune the node`
    : `The bound is ${withRounding(problem, step.lower)}.${equalStillCounts(moment, step.lower)} The node may still hold ${wanted(moment)}`;
}

export function listed(moment: At<'node-listed'>): Words {
  return {
    trail: 'listed',
    part: 'list',
    sentence: `${roomLeft(moment)}, so it goes on the list of open nodes, to be branched when its turn comes.`,
    formula: comparison(moment, moment.step.lower, false),
  };
}

export function resumed(moment: At<'node-resumed'>): Words {
  const { problem, step, node, settings, chosen } = moment;
  const why =
    node === 0
      ? 'It is the only open node.'
      : chosen
        ? CHOSEN
        : SELECTED_BECAUSE[String(settings.selection)];
  return {
    trail: 'selected',
    part: 'take',
    sentence: `${nodeName(node)} comes off the list with its bound of ${amount(problem, step.lower)}. ${why}`,
    formula: `L = ${tex(amount(problem, step.lower))}`,
  };
}

export function closed(moment: At<'node-closed'>): Words {
  const { problem, step, upperBound } = moment;
  if (step.outcome === 'tour') {
    const upper = amount(problem, upperBound);
    return {
      trail: 'solved',
      part: 'close',
      sentence: `The tour of cost ${upper} meets this node’s lower bound, so nothing in the node can beat it. The node is closed without branching.`,
      formula: comparison(moment, step.lower, true).replace('\\ge U', '= U'),
    };
  }
  if (step.outcome === 'infeasible') {
    return {
      trail: 'infeasible',
      part: 'close',
      sentence: `With the edges that are forced and forbidden here, this node cannot hold ${wanted(moment)}. The node is closed.`,
      formula: 'L = \\infty',
    };
  }
  const already = step.unopened ? ', with no more work on it' : '';
  return {
    trail: 'pruned',
    part: 'close',
    sentence: `Every tour that this node still allows costs at least ${amount(problem, step.lower)}. ${noRoom(moment, step.lower)} The node is pruned${already}.`,
    formula: comparison(moment, step.lower, true),
  };
}

export function branched(moment: At<'node-branched'>): Words {
  const { problem, step, state, lowerBound } = moment;
  const { children } = step;
  const does = children.map((child) =>
    decisionInFull(problem, child, state?.directed ?? !problem.symmetric, MOST_IN_DETAIL),
  );
  const fits = children.length <= 2 && !children.some(isLong);
  const split =
    children.length === 1
      ? `it gets a single child${fits ? `, which ${does[0]}` : ''}`
      : `it is split into ${children.length} children${fits ? `: the first ${does[0]}; the second ${does[1]}` : ''}`;
  const whole = amount(problem, lowerBound);
  const risen =
    lowerBound > step.lower && whole !== amount(problem, step.lower)
      ? [`Its children start higher, so the lower bound of the whole search is now ${whole}.`]
      : [];
  return {
    trail: 'branching',
    part: 'branch',
    sentence: `${roomLeft(moment)}, so ${split}.`,
    formula: comparison(moment, step.lower, false),
    details: [
      ...(fits ? [] : does.map((words, index) => `Child ${index + 1} ${words}.`)),
      ...risen,
    ],
  };
}
