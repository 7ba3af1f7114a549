import { OPEN } from '#problem/node-log';
import { generate } from '#problem/generators';
import { SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import { optimum } from '../../../support/dynamic-programme';
import { scenarioProblem } from '../../../support/scenarios';
import { GENERAL } from '../claims';
import { least, most, near, range, staged, sum, without } from '../witness';

const ONE_WAY = generate('asymmetric', 9, 3);
const listed = { bounding: 'on-creation', selection: 'best-first' };

export const runs = [
  ...[24, 25].map((upperBound) => ({
    problem: SUBGRADIENT_EXAMPLE,
    method: 'held-karp',
    settings: { upperBound },
    steps: 4,
  })),
  ...[0, 3].map((more) => ({
    problem: ONE_WAY,
    method: 'little',
    settings: {
      upperBound: optimum(ONE_WAY) + more,
      upperBoundIs: 'known',
      upperBounding: 'nearest-neighbour',
    },
    detail: 'node',
  })),
  // One of these takes a node that is not the least.
  ...[1, 2].map((node) => ({
    problem: generate('uniform', 14, 3),
    method: 'smith-thompson',
    settings: { ...listed, stepRule: 'none' },
    choices: { next: { 5: node } },
    steps: 24,
  })),
  {
    problem: generate('symmetric', 9, 2),
    method: 'eastman',
    settings: { nodeLimit: 4, upperBounding: 'nearest-neighbour' },
    steps: 1,
    andResult: true,
  },
  {
    problem: generate('symmetric', 9, 2),
    method: 'eastman',
    settings: { nodeLimit: 1 },
    steps: 1,
    andResult: true,
    stage: (witnesses) => [staged(witnesses.at(-1), { kind: 'searching' })],
  },
  { problem: scenarioProblem('clusters', 2, true, 1), method: 'held-karp' },
  {
    problem: {
      ...ONE_WAY,
      fixedEdges: [
        [0, 1],
        [1, 2],
        [2, 3],
        [5, 6],
      ],
    },
    method: 'little',
    steps: 12,
    andResult: true,
  },
];

export const symbolValue = ({ step }, symbol) =>
  symbol === 'L' && step.outcome !== 'tour' ? step.lower : undefined;

const weightShown = (at) =>
  sum(at.solution, (edge) => at.depiction.graph.weight.of(...at.ends(edge)));

/** Any family may say these. */
export const everywhere = {
  'tour cheaper than U = {amount}': (at) => at.cutoff === at.upperBound && [at.upperBound],
  'tour that costs U = {amount} or less': (at) => at.cutoff > at.upperBound && [at.upperBound],
  '{amount}, which rounds up to {amount}': (_, bound) => [undefined, Math.ceil(bound - 1e-9)],
  '{amount}(, the best[^.]*)?\\. That rounds up to {amount}': (_, bound) => [
    undefined,
    Math.ceil(bound - 1e-9),
  ],
  'costs come in steps of {amount}': () => [1],
  'costs are whole numbers': (at) => at.problem.scale === 1,
  'exactly U still counts': (at) => at.cutoff > at.upperBound,
  'leaves no room for': (at) => at.prunes(at.step.bound ?? at.step.lower),
  'Proved here so far: {amount}\\. The node keeps the {amount} that'(at) {
    const earlier = at.series.bounds.filter(
      (_, index) => at.series.steps[index] < at.position.step,
    );
    const proved = most([...earlier, at.step.bound ?? at.step.proves]);
    const started = at.log.nodes.columns.inherited[at.node];
    return proved < started && near(at.nodeBound, started) && [proved, started];
  },
  'Forbidden: {edges}': (at) => [without(at.before.edges(), at.edges())],
  '(Every tour weighs its cost plus the same amount,|Taking off) {word:2Σπ|Σπ} = {amount}'(at) {
    const { weight } = at.depiction.graph;
    const extra = (arc) => weight.of(...at.ends(arc)) - at.cost(arc);
    const tour = at.arcsOf(at.cities);
    const surcharge = sum(at.state.multipliers) * (at.directed ? 1 : 2);
    const isPaid = at.costOf(tour) === Infinity || near(sum(tour, extra), surcharge);
    return isPaid && [at.directed ? 'Σπ' : '2Σπ', Math.abs(surcharge) < 0.005 ? 0 : surcharge];
  },
  'Under the multipliers, the \\S+ weighs {amount}': (at) => [weightShown(at)],
  'gives the same {amount}': (at) => [
    weightShown(at) - sum(at.state.multipliers) * (at.directed ? 1 : 2),
  ],
  '(π rises|,| and) by {amount} at (the {word:entrance|exit} of )?{city}'(at, _, half, city) {
    const rises = Array.from(
      at.state.multipliers,
      (value, vertex) => value - at.before.state.multipliers[vertex],
    );
    const listed = at.depiction.explanation.details[0].match(/ at /g);
    return (
      listed.length === rises.filter((rise) => rise > 0).length && [
        rises[half === 'exit' ? at.size + city : city],
      ]
    );
  },
};

/** The bounds of the nodes that were open when this visit began. */
function openBounds({ log, position: { visit } }) {
  return range(log.nodeCount(visit))
    .filter((node) => log.outcome(node, visit) === OPEN)
    .map((node) => ({
      node,
      bound: log.bound(node, visit),
      made: log.nodes.columns.createdAt[node],
    }));
}

const isLeast = (at, nodes) =>
  at.log.bound(at.node, at.position.visit) <= least(nodes, ({ bound }) => bound) + 1e-6;
const parentBound = (at) => at.log.bound(at.log.nodes.columns.parent[at.node]);
const decision = (at) => at.decisions.at(-1);
const DECIDES = '(forces {edges})?(,? and )?(forbids {edges})?';
const edgesOf = ({ forced, forbidden }) => [forced, forbidden];
const isTour = (at, walk, cost) =>
  at.costOf(at.arcsOf(walk.slice(0, -1))) === cost &&
  new Set(walk).size === at.size &&
  walk[0] === walk.at(-1);
const isOptimum = (at, cost) => at.bestTourPasses((best) => best === cost);

const chosen = {
  'because you chose it': (at) => at.spec.choices.next[at.position.visit] === at.node,
};
const staysOpen = {
  'The bound is {amount}': (at) => [at.nodeBound],
  'With no upper bound yet': (at) => at.upperBound === Infinity,
  'may still hold': (at) => !at.prunes(at.nodeBound),
};

export const claims = {
  started: {
    'cheapest tour (of|through) {count} cities': (at) => [at.size],
    'Only tours that cost at most U = {amount}': (at) =>
      at.cutoff > at.upperBound && [at.upperBound],
    'of cost U = {amount} is known already, so only': (at) =>
      at.cutoff === at.upperBound && [at.upperBound],
  },
  'tour-found': {
    always: (at) =>
      at.depiction.explanation.formula.includes('\\infty') === (at.before.upperBound === Infinity),
    'nearest unvisited': (at) => at.step.source === 'nearest-neighbour',
    'edges with the largest x|in only one way|Following only admissible|only cheaper tours matter':
      GENERAL,
    '(1-tree|2-matching|1-arborescence|n-path|assignment) is itself a tour': (at) =>
      at.step.source === 'relaxation' &&
      at.costOf(at.before.step.column?.edges ?? at.solution) === at.bestCost,
    'of cost {amount}': (at) => [at.costOf(at.arcsOf(at.bestTour))],
    'It is the first': (at) => at.before.bestCost === Infinity,
    'beats the best tour so far, which cost {amount}': (at) =>
      at.bestCost < at.before.bestCost && [at.before.bestCost],
    '{word:beats|just meets} the given bound of {amount}': (at, does) =>
      (does === 'beats') === at.bestCost < at.before.upperBound && [
        undefined,
        at.before.upperBound,
      ],
    'The tour: {walk}': (at, walk) => isTour(at, walk, at.bestCost),
  },
  'no-first-tour': { 'finds no tour': (at) => !at.bestTour, 'there is none': GENERAL },
  'node-entered': {
    ...chosen,
    'holds every tour\\.': (at) => edgesOf(decision(at)).flat().length === 0,
    'holds every tour that obeys|none of them can beat': GENERAL,
    [`(given: it|In full, it) ${DECIDES}`]: (at) => edgesOf(decision(at)),
    [`^{node} ${DECIDES}`]: (at) => [at.node, ...edgesOf(decision(at))],
    'parent’s bound of {amount}': (at) => [parentBound(at)],
    'penalty of {amount} on top of (that|the {amount} of its parent’s \\S+), so it starts at {amount}':
      (at, penalty, base = parentBound(at)) =>
        Math.abs(base + penalty - at.nodeBound) < 0.011 * at.problem.scale && [
          undefined,
          undefined,
          at.nodeBound,
        ],
    'that trial proved {amount}': (at) => at.settings.branching === 'strong' && [at.nodeBound],
    'at the branching, and is {amount}': (at) => [at.nodeBound],
    'no tour obeys this branch': (at) => at.holdsNoTour(),
    'A smaller bound, {amount}, is open elsewhere, but the method dives': (at) =>
      !isLeast(at, openBounds(at)) &&
      decision(at).forced.length === 1 && [least(openBounds(at), ({ bound }) => bound)],
    'No open node has a smaller bound': (at) => isLeast(at, openBounds(at)),
  },
  'node-listed': staysOpen,
  'node-resumed': {
    ...chosen,
    '{node} comes off the list with its bound of {amount}': (at) => [
      at.node,
      at.log.bound(at.node, at.position.visit),
    ],
    'the only open node': (at) => openBounds(at).length === 1,
    'takes the open node with the least bound': (at) => isLeast(at, openBounds(at)),
    'newest open node, and among siblings the one with the least bound'(at) {
      const newest = most(openBounds(at), ({ made }) => made);
      return (
        at.log.nodes.columns.createdAt[at.node] === newest &&
        isLeast(
          at,
          openBounds(at).filter(({ made }) => made === newest),
        )
      );
    },
    'dives into a child of the last branching .* most promising': (at) =>
      at.settings.selection === 'mixed' && at.spec.choices?.next?.[at.position.visit] !== at.node,
  },
  'node-closed': {
    'tour of cost {amount} meets': (at) =>
      at.prunes(at.nodeBound) && at.holdsNoWantedTour() && [at.bestCost],
    'cannot hold a tour': (at) => at.holdsNoWantedTour(),
    'Every tour that this node still allows costs at least {amount}': (at) =>
      at.bestTourPasses((cost) => cost >= at.nodeBound - 1e-5) && [at.nodeBound],
    'no more work on it': (at) => at.position.step === 1,
  },
  'node-branched': {
    ...staysOpen,
    'children start higher, .* whole search is now {amount}': (at) =>
      at.step.children.every(({ bound }) => bound > at.step.lower) && [at.lowerBound],
    'into {count} children': (at) => [at.log.visits.columns.childCount[at.position.visit]],
    [`(single child, which|the first) ${DECIDES}`]: (at) => edgesOf(at.step.children[0]),
    [`the second ${DECIDES}`]: (at) => edgesOf(at.step.children[1]),
    [`Child {count} ${DECIDES}`]: (at, child) => [
      undefined,
      ...edgesOf(at.step.children[child - 1]),
    ],
  },
  searching: {
    'has bounded {count} node': (at) => [bounded(at)],
    'no tour yet': (at) => !at.bestTour,
  },
  finished: {
    always: (at) => !at.bestTour || at.depiction.explanation.details.length === 1,
    'No open node is left': (at) => openBounds(at).length === 0,
    '(took|after) {count} node': (at) => [bounded(at)],
    'and {count} more pruned': (at) => [at.log.nodes.length - bounded(at)],
    'Every tour was in .* none is cheaper than {amount}': (at) =>
      isOptimum(at, at.bestCost) && [at.bestCost],
    'The (optimal|best) tour: {walk}': (at, walk) => isTour(at, walk, at.bestCost),
    'none held a tour( within the given bound)?\\. That proves there is no tour( that costs {amount} or less)?':
      (at) => at.holdsNoWantedTour() && [at.upperBound],
    'none held a tour cheaper than {amount}': (at) => at.holdsNoWantedTour() && [at.upperBound],
    'The best tour costs {amount}': (at) => [at.bestCost],
    'No tour has been found': (at) => !at.bestTour,
    'no tour costs less than {amount}(: a gap of {number}%)?': (at, lower, gap) =>
      lower === Math.ceil(least(openBounds(at), ({ bound }) => bound)) &&
      (gap === undefined || near(gap, Number((100 * (1 - lower / at.bestCost)).toPrecision(2)))),
    [`the root, which ${DECIDES}`]: (at) => edgesOf(at.decisions[0]),
  },
};

function bounded({ log }) {
  return log.visits.columns.evaluated.subarray(0, log.visits.length).filter(Boolean).length;
}
