import { FORBIDDEN } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { BALAS_CHRISTOFIDES_EXAMPLE } from '#problem/worked-examples';
import { CASES } from '../../../solver/relaxations/restricted-lagrangean/cases';
import { scenarioProblem } from '../../../support/scenarios';
import { GENERAL, namedIn } from '../claims';
import { assignmentClaims, cheapest, counts, dualValue, reducedCost, zeros } from '../duals';
import { cyclesOf } from '../oracles';
import { refinedRuns, refinementClaims } from '../refinements';
import { noTour } from '../runs';
import { least, range, sum, without } from '../witness';

export { symbolValue } from '../duals';

const method = 'balas-christofides';
const none = { procedure1: false, procedure2: false, procedure3: false };

const THREE_PAIRS = [
  [0, 5, 21, 34, 18, 27],
  [7, 0, 25, 19, 30, 22],
  [26, 17, 0, 6, 23, 31],
  [20, 29, 4, 0, 16, 24],
  [33, 15, 28, 21, 0, 3],
  [14, 32, 19, 26, 8, 0],
];

export const runs = [
  ...refinedRuns,
  { problem: generate('symmetric', 8, 7), method, steps: 50 },
  // A long clash, a dead end, and a tour for which a subtour inequality is tight.
  { problem: createProblem(6, (from, to) => THREE_PAIRS[from][to]), method },
  ...[BALAS_CHRISTOFIDES_EXAMPLE, ...Object.values(CASES)].map((problem) => ({
    problem,
    method,
    detail: 'edge',
    steps: 90,
  })),
  { problem: CASES.br9, method, settings: { branching: 'br9', reduction: false }, steps: 60 },
  {
    problem: generate('symmetric', 10, 2),
    method,
    settings: { upperBounding: 'nearest-neighbour', deadEnds: 0 },
  },
  {
    problem: scenarioProblem('clusters', 9, true, 25),
    method,
    settings: {
      procedure1: false,
      procedure3: false,
      procedure4: false,
      upperBounding: 'local-search',
      upperBound: 224,
      reduction: false,
      bounding: 'on-selection',
      selection: 'best-first',
    },
    steps: 70,
  },
  {
    problem: scenarioProblem('few edges', 6, true, 125),
    method,
    settings: {
      ...none,
      tourSearch: false,
      upperBounding: 'local-search',
      branching: 'br9',
      selection: 'best-first',
    },
    steps: 70,
  },
  { problem: scenarioProblem('equal costs', 6, true, 1), method },
  ...[generate('symmetric', 8, 7), generate('grid', 12, 33)].map((problem) => ({
    problem,
    method,
    settings: { branching: 'br9', procedure4: false, procedure5: false },
    steps: 52,
  })),
  { problem: generate('grid', 20, 1), method, steps: 60 },
  { problem: noTour(false, 2), method, steps: 40 },
];

const bound = (at) => at.edges().every((arc) => reducedCost(at, arc) >= 0) && [dualValue(at.state)];
const tourArcs = (at) => at.arcsOf((at.step.lowered ?? at.state).trial.tour);
const crossings = (at, term) =>
  tourArcs(at).filter((arc) =>
    counts({ ...term, kind: term.kind === 'subtour' ? 'cutset' : term.kind }, ...at.ends(arc)),
  );
const slackTerms = (at) => at.state.terms.filter((term) => crossings(at, term).length > 1);
const across = (at) => (from, to) => counts(at.step.inequality, from, to);
const gain = (at) => dualValue(at.state) - dualValue(at.before.state);

function reachedFrom(at, city) {
  const reached = new Set([city]);
  for (const one of reached)
    for (const arc of zeros(at, (from) => from === one)) reached.add(at.ends(arc)[1]);
  return [...reached];
}

/** The parts of the admissible graph without `city`. */
const partsWithout = (at, city) =>
  cyclesOf(
    at,
    zeros(at, (from, to) => from !== city && to !== city),
  ).filter((part) => !part.includes(city));

/** The cells that fall under these lines: by μ for each line through them, less μ inside S. */
const falls =
  ({ step: { inequality } }, { rows, columns }) =>
  (from, to) =>
    rows.includes(from) + columns.includes(to) > Number(counts(inequality, from, to));

function noLinesWillDo(at) {
  const { cities } = at.step.inequality;
  const assigned = at.solution.filter((arc) => cities.includes(at.ends(arc)[0])).map(at.ends);
  return (
    cities.length > 8 ||
    range(2 ** cities.length).every((choice) => {
      const taken = (end) =>
        assigned.filter((_, place) => ((choice >> place) & 1) === end).map((ends) => ends[end]);
      return zeros(at, falls(at, { rows: taken(0), columns: taken(1) })).length > 0;
    })
  );
}

const admissibleOnly = (at) => ({
  ...at.state,
  edgeStates: at.state.edgeStates.map((state, arc) =>
    reducedCost(at, arc) === 0 ? state : FORBIDDEN,
  ),
});

/** The arcs that the argument for a dead end takes, and the zeros that a tour with some of them can use. */
const takenIn = (at) =>
  (at.taken ??= at.depiction.explanation.details
    .filter((line) => line.startsWith('The only way'))
    .map((line) => namedIn(line, at).edges[0]));
function leftAfter(at, taken) {
  at.leftAfter ??= {};
  return (at.leftAfter[taken] ??= usableWith(at, taken));
}
function usableWith(at, taken) {
  const paths = cyclesOf(at, taken).filter((path) => path.length < at.size);
  const isRival = (arc) =>
    taken.some((one) => at.ends(one).some((city, end) => city === at.ends(arc)[end]));
  const closes = (arc) => paths.some((path) => at.ends(arc).every((city) => path.includes(city)));
  return zeros(at).filter((arc) => taken.includes(arc) || !(isRival(arc) || closes(arc)));
}
const waysOf = (at, taken, way, city) =>
  leftAfter(at, taken).filter((arc) => at.ends(arc)[way === 'into' ? 1 : 0] === city);

/** For each inequality of a kind, how many more of its arcs H has than the inequality's right side. */
const surpluses = (at, kind) =>
  at.state.terms
    .filter((term) => term.kind === kind)
    .map(
      (term) =>
        tourArcs(at).filter((arc) => counts(term, ...at.ends(arc))).length -
        (kind === 'subtour' ? term.cities.length - 1 : 1),
    );
const allTight = (kind) => (at) => String([...new Set(surpluses(at, kind))]) === '0';

export const claims = {
  ...assignmentClaims,
  ...refinementClaims,
  'reach-grown': {
    'can {city} get to .* cost 0\\? .* subtour, {set}': (at, city) => [
      city,
      cyclesOf(at).find((cities) => cities.includes(city)),
    ],
    'arc {edge} leads on to another subtour, {set}, .* grows to {count} cities': (at, arc) =>
      reducedCost(at, arc) === 0 &&
      without(at.step.reached, reachedFrom(at, at.step.from)).length === 0 && [
        arc,
        cyclesOf(at).find((cities) => cities.includes(at.ends(arc)[1])),
        at.step.reached.length,
      ],
    'No admissible arc leads any further': (at) =>
      reachedFrom(at, at.step.from).length === at.step.reached.length,
  },
  'cut-found': {
    'never leaves R = {set}, but every tour must': (at) =>
      zeros(at, across(at)).length === 0 && [at.step.inequality.cities],
    'Without {city}, no admissible arc joins {set} and {set}.* only once'(at, city) {
      const { cities } = at.step.inequality;
      return (
        zeros(at, across(at)).length === 0 && [
          at.step.inequality.pivot,
          cities,
          without(at.cities, [...cities, city]),
        ]
      );
    },
    'The cheapest is {edge}, at a reduced cost of {amount}': (at, arc) =>
      across(at)(...at.ends(arc)) &&
      reducedCost(at, arc) === cheapest(at, across(at)) && [arc, reducedCost(at, arc)],
    'no such arc is allowed, so there is no tour': (at) =>
      at.edges(across(at)).length === 0 && at.holdsNoTour(),
  },
  'lines-drawn': {
    'inside S = {set}.* stay at 0': (at) => [at.step.inequality.cities],
    'through each: (?=r|the \\d+ marked r){set}': ({ step }) => [step.lines.rows],
    '(?=column|the \\d+ marked c){set}\\.': ({ step }) => [step.lines.columns],
    '{edge} is the first to reach 0, at μ = {amount}': (at, arc) =>
      reducedCost(at, arc) === cheapest(at, falls(at, at.step.lines)) && [
        arc,
        reducedCost(at, arc),
      ],
    'No allowed cell would fall, .* no tour': (at) =>
      at.edges(falls(at, at.step.lines)).length === 0,
  },
  'lines-clash': {
    'inside S = {set}, .* at 0 .* A line through {city} would make the zero {edge}': (
      at,
      _,
      row,
      arc,
    ) => reducedCost(at, arc) === 0 && [at.step.inequality.cities, at.ends(arc)[0]],
    'assigned cell {edge} needs a line through {city}': (at, arc) =>
      at.solution.includes(arc) && [arc, at.ends(arc)[1]],
    '{city} can have no line\\.': (at, row) =>
      zeros(at, (from, to) => from === row && !at.step.inequality.cities.includes(to)).length > 0,
    '{city}\\. {city} can have no line, or the zero {edge}': (at, _, __, zero) =>
      reducedCost(at, zero) === 0 && at.ends(zero).toReversed(),
    '(?=column){city}.* make the zero {edge} negative\\. No lines will do, .* no multiplier': (
      at,
      _,
      arc,
    ) => reducedCost(at, arc) === 0 && noLinesWillDo(at) && [at.ends(arc)[1]],
  },
  'multiplier-raised': {
    'Every tour pays at least [λν] = {amount}': (at) => [cheapest(at.before, across(at))],
    'the {count} lines adds μ = {amount} .* Σv gains {amount}\\. .* have {count} arc.* give that {amount} back'(
      at,
    ) {
      const rims = ({ state }) => sum(state.rowDuals) + sum(state.columnDuals);
      const { length } = at.step.inequality.cities;
      return [
        length,
        gain(at),
        rims(at) - rims(at.before),
        length - 1,
        rims(at) - rims(at.before) - gain(at),
      ];
    },
    '(rises|just μ,) to {amount}': bound,
    'arcs? {edges} becomes? admissible': (at) => [without(zeros(at), zeros(at.before))],
  },
  'strongly-connected': {
    'from every city to every other': (at) =>
      at.cities.every((city) => reachedFrom(at, city).length === at.size),
    'every cutset holds a zero and none|no further cutset': GENERAL,
    'With {count} cutset': (at) => [at.state.terms.filter(({ kind }) => kind === 'cutset').length],
    '(stays at|has reached) {amount}': bound,
  },
  'no-articulation-point': {
    'With no articulation point.* at {amount}': (at) =>
      at.cities.every((city) => partsWithout(at, city).length === 1) && bound(at),
  },
  'tour-sought': {
    'bound of {amount} could use only': bound,
    'finds a tour': (at) => without(tourArcs(at), zeros(at)).length === 0,
    'after {count} dead end': ({ step }) => [step.deadEnds],
    'they hold no tour': (at) => at.bestTourPasses((cost) => cost === Infinity, admissibleOnly(at)),
    'only way in or out leaves some city with none': (at) =>
      at.step.deadEnds === 0 &&
      (at.size > 20 || at.depiction.explanation.details.some((line) => line.startsWith('No way'))),
    'The only way left {word:out of|into} {city} is {edge}(, which excludes {edges})?(\\. Then {edge} would close)?'(
      at,
      way,
      city,
      arc,
      rivals = [],
      closing,
    ) {
      const earlier = takenIn(at).slice(0, takenIn(at).indexOf(arc));
      const lost = without(leftAfter(at, earlier), leftAfter(at, [...earlier, arc]));
      const named = closing === undefined ? rivals : [...rivals, closing];
      return (
        String(waysOf(at, earlier, way, city)) === String(arc) &&
        lost.length === named.length &&
        without(named, lost).length === 0
      );
    },
    'No way is left {word:out of|into} {city}': (at, way, city) =>
      waysOf(at, takenIn(at), way, city).length === 0,
  },
  'complementarity-tested': {
    'No inequality has a multiplier': (at) => at.state.terms.length === 0,
    'The {count} inequalit(y is|ies are) tight': (at) =>
      slackTerms(at).length === 0 && [at.state.terms.length],
    'just one arc in each cutset': allTight('cutset'),
    'the full \\|S\\| − 1 arcs inside each': allTight('subtour'),
    'more than one arc in a cutset': (at) => surpluses(at, 'cutset').some((more) => more > 0),
    '(fewer than \\|S\\| − 1 arcs inside|{word:just|more than} one arc between)': (at, how) =>
      how === 'just'
        ? allTight('articulation')(at)
        : surpluses(at, how ? 'articulation' : 'subtour').some((more) => (how ? more : -more) > 0),
    'costs just L = {amount}, and is the best': (at) =>
      at.bestTourPasses((cost) => cost === dualValue(at.state)) && [at.costOf(tourArcs(at))],
    'H costs {amount}, more than the bound of {amount}, because {count} inequalit': (at) => [
      at.costOf(tourArcs(at)),
      dualValue(at.state),
      slackTerms(at).length,
    ],
  },
  'slack-examined': {
    'H {word:enters|leaves} {set}': (at, way) => [
      way,
      way === 'leaves' ? at.step.term.cities : without(at.cities, at.step.term.cities),
    ],
    'between {set} and the far side of {city}': ({ step: { term } }) => [term.cities, term.pivot],
    ' {count}, by {edges}, so': (at) => [
      crossings(at, at.step.term).length,
      crossings(at, at.step.term),
    ],
    'No tight inequalities are found': ({ step }) => !step.replaceable,
  },
  replaced: {
    'δ = {amount} .* and {count} tight ones each gain that much': (at) =>
      at.step.replacements.every((term) => crossings(at, term).length === 1) && [
        gain(at) / (at.step.replacements.length - 1),
        at.step.replacements.length,
      ],
    '({word:into|out of|inside} )?{set}( not via {count})?': (at, way, cities, pivot) =>
      at.step.replacements.some(
        (term) =>
          (term.pivot ?? -1) + 1 === (pivot ?? 0) &&
          without(cities, way === 'into' ? without(at.cities, term.cities) : term.cities).length ===
            0,
      ),
    'H stays admissible, no reduced cost goes negative, and the bound gains {amount}'(at) {
      return bound(at) && without(tourArcs(at), zeros(at)).length === 0 && [gain(at)];
    },
  },
  'rules-compared': {
    'BR3, would make {count}.* BR9, would make {count}, .* at least {count} of the {count} unassigned':
      ({ step, ...at }) => [
        step.partitionChildren,
        step.conditionalChildren,
        step.leastForbidden,
        range(at.size ** 2).filter(at.isAllowed).length - at.size,
      ],
    'no more children .* at least a third': ({ step }) =>
      step.conditionalChildren <= step.partitionChildren &&
      3 * step.leastForbidden >= step.spareArcs,
    'BR3 makes fewer children': ({ step }) => step.partitionChildren < step.conditionalChildren,
  },
  'arcs-of-tour-chosen': {
    'Without {count} slack': (at) => [at.state.terms.length - at.step.lowered.terms.length],
    'bound is {amount}\\. .* of {edges} .* leave no room'(at) {
      const arcs = at.step.chosen.map(({ arc }) => arc);
      const lower = dualValue(at.step.lowered);
      return (
        without(arcs, tourArcs(at)).length === 0 &&
        at.prunes(lower + sum(arcs, (arc) => reducedCost(at, arc))) && [lower, arcs]
      );
    },
  },
  'arc-set-described': {
    'Child {count} forbids {edge}(, and {count} other arcs? .* share of {amount}|; no other arc)': (
      { step, ...at },
      _,
      arc,
      others = 0,
    ) =>
      others === step.forbidden.length - 1 &&
      least(step.forbidden, (one) => reducedCost({ step, ...at }, one)) >= step.share && [
        step.index + 1,
        step.arc,
        others,
        step.share,
      ],
    'an arc from every set would pay every share': GENERAL,
  },
};
