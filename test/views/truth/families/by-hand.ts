/** By the code of the finding. A refusal is staged on the sheet that was asked, with the `move` that it refuses. */
import {
  admits,
  allLines,
  assignmentsOf,
  covers,
  degreesIn,
  leastValue,
  oneTreesOf,
  penaltyIn,
  properSets,
  reducedOf,
  riseOf,
} from '../../../support/random-moves';
import { permutations } from '../../../support/permutations';
import { GENERAL } from '../claims';
import { least, most, near, range, sum, without } from '../witness';

export { runs } from '../by-hand-runs';

const found = (at) => at.step.finding;
const earlier = (at) =>
  (at.step.move
    ? at.previous
    : at.previous.step.kind === 'move'
      ? at.previous
      : at.previous.previous
  ).state;
const reduced = (at, sheet = at.state) => reducedOf(at.problem, sheet);
const zeros = (at) => range(at.size ** 2).filter((arc) => reduced(at)[arc] === 0 && at.isFree(arc));
const weight = (at, edge) =>
  at.cost(edge) + sum(at.ends(edge), (city) => at.state.multipliers[city]);
const degrees = (at) => degreesIn(at.size, at.solution);
const lightest = (at) => leastValue(oneTreesOf(at.problem, at.state));
const cheapest = (at) => leastValue(assignmentsOf(at.problem, at.state));
const inLine = (at, line, index) =>
  range(at.size ** 2).filter((arc) => at.ends(arc)[Number(line === 'column')] === index);
const total = ({ state: { rowDuals, columnDuals, terms = [] } }) =>
  sum([...rowDuals, ...columnDuals]) +
  sum(
    terms,
    ({ kind, cities, multiplier }) => multiplier * (kind === 'subtour' ? 1 - cities.length : 1),
  );
const isBound = (at, bound = total(at)) =>
  at.bestTourPasses((cost) => cost >= Math.min(bound, at.cutoff) - 1e-6);
const fewestLines = (at) => {
  const entries = reduced(at);
  return least(
    allLines(at.cities).filter((lines) => covers(at.problem, entries, lines)),
    ({ rows, columns }) => rows.length + columns.length,
  );
};
const fits = (at, term, lines, amount) => admits(at.problem, at.state, term, lines, amount);
const isLargest = (at, sheet, term, lines, amount) =>
  admits(at.problem, sheet, term, lines, amount) &&
  !admits(at.problem, sheet, term, lines, amount + 0.25);
const crossings = (at, { kind, cities, pivot }, tour = at.state.trial.tour) =>
  at
    .arcsOf(tour)
    .map(at.ends)
    .filter(([from, to]) =>
      kind === 'articulation'
        ? ![from, to].includes(pivot) && cities.includes(from) !== cities.includes(to)
        : cities.includes(from) && !cities.includes(to),
    ).length;
const exists = (at) =>
  [
    undefined,
    () => properSets(at.cities).some((cities) => fits(at, { kind: 'cutset', cities })),
    () =>
      at.state.subtours.some(
        (cities) =>
          !at.state.terms.some(
            (term) => term.kind === 'subtour' && term.cities.includes(cities[0]),
          ) && allLines(cities).some((lines) => fits(at, { kind: 'subtour', cities }, lines)),
      ),
    () => at.cities.some((pivot) => splits(at, pivot)),
    () =>
      permutations(range(at.size - 1)).some((order) =>
        at.arcsOf([at.size - 1, ...order]).every((arc) => reduced(at)[arc] === 0),
      ),
  ][found(at).procedure]();
const splits = (at, pivot) =>
  properSets(without(at.cities, [pivot])).some((cities) =>
    fits(at, { kind: 'articulation', cities, pivot }),
  );
const isCycle = (at, walk) =>
  walk[0] === walk.at(-1) && at.arcsOf(walk.slice(0, -1)).every((arc) => at.solution.includes(arc));
const hasRise = (at, edge, rise) =>
  [at.state.edgeStates, earlier(at).edgeStates, at.state.begunWith].some((edgeStates) =>
    near(riseOf(at.problem, { ...at.state, edgeStates }, edge), rise),
  );
const isPath = (at, walk) =>
  at
    .arcsOf(walk)
    .slice(0, -1)
    .every((arc) => [...at.solution, at.state.arc].includes(arc));
const edge = (at) => [found(at).edge];

/** "112.5, which rounds up to 113, …, and so reaches U = 113". */
const standing = (at, bound, relation) => {
  const whole = Math.ceil(bound - 1e-6);
  const holds = {
    'is less than': whole < at.upperBound,
    'does not exceed': whole === at.upperBound && !at.prunes(bound),
    reaches: at.prunes(bound),
    exceeds: bound > at.upperBound,
  };
  return holds[relation] && [undefined, undefined, at.upperBound];
};

export const shared = {
  '{amount}, which (?:rounds up to [^U]*and so )?{word:is less than|does not exceed|reaches|exceeds} U = {amount}':
    standing,
  'no U yet, only an infinite bound': (at) => at.upperBound === Infinity,
  'tour of at most U': (at) => at.cutoff > at.upperBound,
  '[Tt]he node’s bound is {amount}': (at) => [at.nodeBound],
  'costs at least {amount} \\+ {amount} = {amount}': (at, bound, rise) => {
    const { edge: own } = found(at);
    const isRight = at.state.reduced
      ? near(bound, total(at)) && near(rise, reduced(at)[own])
      : hasRise(at, own, found(at).rise);
    return (
      isRight && [
        at.state.value,
        found(at).rise,
        (at.state.value ?? bound) + (found(at).rise ?? rise),
      ]
    );
  },
  'Every tour {word:with|without} {edge}': (at) => [
    at.solution.includes(found(at).edge) ? 'without' : 'with',
    found(at).edge,
  ],
  'has no 1-tree {word:with|without} {edge}': (at, _, own) =>
    hasRise(at, own, Infinity) && [at.solution.includes(own) ? 'without' : 'with', found(at).edge],
  'd − 2|2Σπ|degree (less )?2|above 0|BR\\d': GENERAL,

  'To more places it is {number}': (at) => [at.step.remark.exact],
  'could have taken {amount} off {city}, which has no zero': (at, _, index) => {
    const cells = inLine(at, found(at).line, index);
    return (
      least(cells, (arc) => reduced(at)[arc]) > 0 && [
        least(cells, (arc) => reduced(at, earlier(at))[arc]),
      ]
    );
  },
  'largest penalty, which is {amount}, at {edge}': (at, _, own) => {
    const largest = most(zeros(at), (arc) => penaltyIn(at.problem, reduced(at), arc));
    return (
      zeros(at).includes(own) && penaltyIn(at.problem, reduced(at), own) === largest && [largest]
    );
  },
  'Several 1-trees (are equally light|tie)': (at) =>
    oneTreesOf(at.problem, at.state).filter(({ value }) => near(value, lightest(at))).length > 1,
  'keeps α at 2 or less': (at) => at.state.alpha > 2,
  'would even be {amount}': (at) => [riseOf(at.problem, at.state, found(at).edge)],
  'could have been (forced|removed)': (at) => at.prunes(at.state.value + found(at).rise),
  'the dearer {edge}': (at, own) =>
    at.solution.includes(own) && at.cost(own) > at.cost(found(at).edges[0]),
  'would put {edge} before {edge}': (at, one, other) =>
    [one, other].every((own) => at.solution.includes(own)) &&
    riseOf(at.problem, at.state, one) > riseOf(at.problem, at.state, other),
  'listed after {edge}': (at) => [found(at).edges.at(-1)],
  'though {count} lines? would': (at) => [fewestLines(at)],
  'a change of {amount} would': (at) => {
    const { rows, columns } = earlier(at).lines;
    return [
      least(
        at.edges((from, to) => !rows.includes(from) && !columns.includes(to)),
        (arc) => reduced(at, earlier(at))[arc],
      ),
    ];
  },
  'zeros hold no complete': (at) => cheapest(at) > total(at),
  '{set} has fewer {word:cities|free arcs}': (at, set, of) => {
    const size = (cities) =>
      (of === 'cities' ? cities : cities.filter((city) => at.isFree(at.solution[city]))).length;
    return (
      at.state.subtours.some((own) => String([...own].sort()) === String(set)) &&
      size(set) < size(found(at).subtour)
    );
  },
  'leave your set {set}, but none enters': (at) => [
    without(at.cities, found(at).inequality.cities),
  ],
  'as large as {amount}': (at, amount) =>
    amount === Infinity || isLargest(at, earlier(at), found(at).inequality, found(at), amount),
  'gained more: (?:{set}|no row) with (?:{set}|no column) admit μ = {amount}': (
    at,
    rows = [],
    columns = [],
    amount,
  ) =>
    amount > found(at).multiplier &&
    (amount === Infinity ||
      isLargest(at, earlier(at), found(at).inequality, { rows, columns }, amount)),
  'delete {count} more': (at) => [
    at.edges().filter((arc) => at.isFree(arc) && at.prunes(total(at) + reduced(at)[arc])).length,
  ],
};

const exchange = {
  'cost (of {edge} )?is {amount}': (at, _, rise) =>
    hasRise(at, found(at).edge, found(at).rise) &&
    near(Math.round(100 * rise), Math.round(100 * found(at).rise)) &&
    edge(at),
};

export const claims = {
  opened: {
    'a zero already, so the bound is {amount}': (at) => [total(at)],
    'holds every tour': (at) => at.node === 0,
    '{node} (forces|forbids)': (at) => [at.node],
    'forces {edges}': (at) => [at.decisions.at(-1).forced],
    'forbids {edges}': (at) => [at.decisions.at(-1).forbidden],
    'Then {edges} would close a subtour': (at) =>
      found(at).deduced.every((arc) => !at.isAllowed(arc)) && [found(at).deduced],
    'also settles {edges}': (at) =>
      found(at).deduced.every((own) => !at.isFree(own)) && [found(at).deduced],
    'No tour is possible': (at) => at.holdsNoWantedTour(undefined) || at.holdsNoTour(),
  },
  resumed: {
    '{node} goes on where it was left, with the bound {amount}': (at) => [at.node, at.nodeBound],
  },
  pruned: { 'no tour is left|holds no tour': (at) => at.holdsNoWantedTour() },
  'set-aside': { 'its bound of {amount}': (at) => [at.nodeBound] },
  'tour-given': {
    'The tour {walk} costs {amount}': (at) => [
      [...found(at).tour, found(at).tour[0]],
      at.costOf(at.arcsOf(found(at).tour)),
    ],
    'now the upper bound': (at) => at.upperBound === found(at).cost,
    'U stays at {amount}': (at) => found(at).cost >= at.upperBound && [at.upperBound],
  },
  'not-asked': {},
  incomplete: {},
  'no-such-edge': {
    'has no (edge|arc) {edge}': (at, own) => at.cost(own) === Infinity && edge(at),
  },
  'not-free': {
    '{edge} is {word:forced|forbidden}': (at, own, state) =>
      (state === 'forced' ? at.isForced(own) : !at.isAllowed(own)) && edge(at),
  },
  'cannot-prune': {},
  'should-prune': { 'There is no need': (at) => at.prunes(at.nodeBound) },
  'city-twice': {
    'has {city} twice': (at, city) => at.step.move.cities.filter((own) => own === city).length > 1,
  },
  'city-missed': {
    'every city, and this one leaves out {city}': (at, city) =>
      !at.step.move.cities?.includes(city),
  },
  'fixed-edge-missed': {
    'fixes {edge}': (at) => [at.problem.fixedEdges[0][0] * at.size + at.problem.fixedEdges[0][1]],
  },

  'weights-found': { 'as {edge} shows': edge, 'to every tour': GENERAL },
  'edges-taken': {
    'takes {edges}': (at) => [without(at.solution, earlier(at).solution)],
    'needs {count} more': (at) => [at.size - at.solution.length],
    'two edges at {city}\\. No 1-tree in this node is lighter': (at) =>
      near(
        sum(at.solution, (own) => weight(at, own)) - 2 * sum(at.state.multipliers),
        lightest(at),
      ) && [at.state.special],
  },
  'degrees-counted': {
    'Every city has': (at) => degrees(at).every((degree) => degree === 2),
    'give every city': GENERAL,
    '{city}(?=,| and| do)': (at, city) => (degrees(at)[city] ?? 2) !== 2,
  },
  'bound-found': {
    'Every tour is a 1-tree, and the lightest 1-tree (weighs|costs) {amount}': (at) => [
      lightest(at) + 2 * sum(at.state.multipliers),
    ],
    'no tour in this node costs less than {amount}': (at) =>
      isBound(at, lightest(at)) && [lightest(at)],
    'is itself a tour': (at) => degrees(at).every((degree) => degree === 2),
    '(up from|ascent stays) {amount}': (at) => [
      most(at.state.table.slice(0, -1), ({ value }) => value),
    ],
  },
  'length-found': {
    'U = {amount} with α = {number}, and its length is t = {amount}': (at) => [
      found(at).target,
      at.state.alpha,
      at.state.length,
    ],
  },
  'length-chosen': { 'choosing, t = {amount}': (at) => [at.state.length] },
  'multipliers-moved': { 'moves by {amount} times': (at) => [earlier(at).length] },
  'multipliers-chosen': { 'amount to every tour': GENERAL },
  'back-to-best': {
    'whose 1-tree gives L = {amount}': (at) => at.state.value > earlier(at).value && [lightest(at)],
  },
  'exchange-found': {
    ...exchange,
    'No free edge can (replace|make room for) {edge}': (at) =>
      found(at).rise === Infinity && edge(at),
    'The (lightest|heaviest) edge that can (replace|make room for) {edge} is {edge}': (
      at,
      own,
      partner,
    ) =>
      at.solution.includes(own) !== at.solution.includes(partner) &&
      near(Math.abs(weight(at, own) - weight(at, partner)), found(at).rise) && [
        found(at).edge,
        found(at).partner,
      ],
  },
  'edge-settled': {
    '(No|Every) tour [^.]*has that edge': (at) =>
      at.prunes(at.state.value + found(at).rise) && !at.isFree(found(at).edge),
  },
  'deductions-made': {
    'no path closes early': GENERAL,
    'That forces {edges}': (at) => [
      at.edges().filter((own) => at.isForced(own) && earlier(at).edgeStates[own] === 0),
    ],
    'forbids {edges}(?=\\. )': (at) =>
      found(at).forbidden.every((own) => !at.isAllowed(own)) && [found(at).forbidden],
    'still stands': (at) => near(lightest(at), at.state.value),
  },
  'branch-made': {
    '{city} has degree {count}': (at, city) =>
      degrees(at)[city] !== 2 && [found(at).city, degrees(at)[city]],
    'one forbids {edge}, and the other': (at) => [at.state.end[0].forbidden[0]],
    'goes through {edges}': (at) => [at.state.end.at(-1).forced],
    'gives {city} two forced': (at, city) =>
      degreesIn(at.size, [...at.solution.filter(at.isForced), ...at.state.end.at(-1).forced])[
        city
      ] === 2,
    'forces both {edge} and {edge}': (at) => at.state.end[0].forced,
    'forces {edge} and forbids {edge}, and one forbids {edge}': (at) => [
      at.state.end.at(-2).forced[0],
      at.state.end.at(-2).forbidden[0],
      at.state.end.at(-1).forbidden[0],
    ],
    'forced edge already, so no tour': (at) =>
      degreesIn(at.size, at.solution.filter(at.isForced))[found(at).city] === 1,
  },
  'taken-already': { 'has {edge} already': (at, own) => at.solution.includes(own) && edge(at) },
  'third-at-special': {
    '{city} is the special one\\.[^.]*with {edges} there is no room for {edge}': (at) => [
      at.state.special,
      found(at).evidence,
      found(at).edge,
    ],
  },
  'closes-cycle': {
    '{edge} would close a cycle with {edges}\\. The only': (at, own, others) =>
      degreesIn(at.size, [own, ...others]).every((degree) => degree % 2 === 0) && [
        found(at).edge,
        found(at).evidence,
      ],
  },
  'lighter-edge': {
    'two lightest edges\\. The edge {edge} weighs {amount}, and {edge} only {amount}': (
      at,
      own,
      _,
      other,
    ) =>
      weight(at, other) < weight(at, own) && [
        found(at).edge,
        weight(at, own),
        found(at).lighter,
        weight(at, other),
      ],
    'No lightest 1-tree has {edge}[^.]*\\. It weighs {amount}, and its cities can be joined by way of {edges}, where {edge} weighs only {amount}':
      (at, own, _, path, other) =>
        weight(at, other) < weight(at, own) &&
        degreesIn(at.size, [own, ...path]).every((degree) => degree % 2 === 0) && [
          found(at).edge,
          weight(at, own),
          found(at).evidence,
          found(at).lighter,
          weight(at, other),
        ],
  },
  'wrong-degree': {
    'at {city} again': (at, city) => degrees(at)[city] !== at.step.move.values[city],
  },
  'wrong-value': {
    'too {word:high|low}\\. L is the weight of the lightest': (at, way) =>
      at.state.stage === 'multipliers' ||
      at.step.move.values[0] > lightest(at) === (way === 'high'),
    '(to|at) every (tour|city)': GENERAL,
  },
  'bad-alpha': { 'at most 2': GENERAL },
  'low-target': { 'above L = {amount}': (at) => [lightest(at)] },
  'wrong-length': {
    'Only the marked': (at) =>
      String(found(at).cities) === String(at.cities.filter((city) => degrees(at)[city] !== 2)),
    'for α = 1': GENERAL,
  },
  'bad-length': {},
  'wrong-multiplier': {
    'of {city} is not right': (at, city) =>
      !near(
        at.step.move.values[city],
        at.state.multipliers[city] + at.state.length * (degrees(at)[city] - 2),
      ) && [found(at).city],
  },
  'too-large': { 'between {amount} and {amount}': (at) => [-found(at).limit, found(at).limit] },
  'wrong-weight': { 'of {edge} is not right': edge },
  'wrong-exchange': {
    'not the {word:marginal|replacement} cost of {edge}': (at, _, own) => [
      at.solution.includes(own) ? 'replacement' : 'marginal',
      found(at).edge,
    ],
    'No free edge can': (at) => hasRise(at, found(at).edge, Infinity),
    'the {word:lightest|heaviest} of the marked': (at, which) =>
      hasRise(
        at,
        found(at).edge,
        Math.abs(
          (which === 'lightest' ? least : most)(found(at).evidence, (own) => weight(at, own)) -
            weight(at, found(at).edge),
        ),
      ),
    'but not the lightest': GENERAL,
  },
  'cannot-fix': {},
  'wrong-verdict': {
    'tours {word:with|without} {edge}': (at, _, own) => [
      at.solution.includes(own) ? 'without' : 'with',
      found(at).edge,
    ],
  },
  'not-in-tree': { '{edge} is not one': (at, own) => !at.solution.includes(own) && edge(at) },
  'no-wrong-degree': {
    'cities of {edge} have': (at, own) =>
      at.ends(own).every((city) => degrees(at)[city] === 2) && edge(at),
  },
  'no-crowded-city': { 'is above 2': GENERAL },
  'list-too-short': {
    'no city would gain': (at) =>
      degreesIn(at.size, [...at.solution.filter(at.isForced), ...found(at).focus]).every(
        (degree, city) => degree < 2 || degreesIn(at.size, found(at).focus)[city] === 0,
      ),
  },

  reduced: {
    'Every tour (leaves|enters)': GENERAL,
    'In all, {amount} has now': (at) => [total(at)],
    'and no tour( in this node)? costs less': (at) => isBound(at),
  },
  'goes-negative': {
    'entry of {edge} is only {amount}, so taking {amount} off[^.]*\\. The bound holds only while no':
      (at, own, entry, taken) =>
        taken > entry && [found(at).edge, reduced(at)[own], found(at).taken],
  },
  'nothing-taken': {
    'least entry\\. At least one {word:row|column} still has no zero': (at, line) =>
      at.cities.some((index) => least(inLine(at, line, index), (arc) => reduced(at)[arc]) !== 0),
  },
  'wrong-bound': {
    'too {word:high|low}': (at, way) =>
      !at.state.subtours ||
      (at.step.move.values[0] ?? Infinity) > cheapest(at) === (way === 'high'),
  },
  'not-zero': {
    'entry of {edge} is {amount}, and': (at, own) => [found(at).edge, reduced(at)[own]],
  },
  'wrong-penalty': { 'penalty of {edge}': edge, 'least other entry( is 0)?': GENERAL },

  'lines-drawn': {
    'Every zero is covered by {count} lines?[^.]*\\.[^.]*its {count} arcs, so the zeros hold none':
      (at) =>
        covers(at.problem, reduced(at), at.state.lines) &&
        cheapest(at) > total(at) && [
          at.state.lines.rows.length + at.state.lines.columns.length,
          at.size,
        ],
  },
  'all-lines-needed': {
    'No fewer than {count} lines cover every': (at) =>
      cheapest(at) === total(at) && [fewestLines(at)],
  },
  'duals-changed': {
    'rises by {amount}': (at) => [
      most(at.cities, (row) => at.state.rowDuals[row] - earlier(at).rowDuals[row]),
    ],
    'becomes {amount}': (at) => [total(at)],
  },
  'duals-given': {
    'no reduced cost is negative, so every tour( in this node)? costs at least their sum, {amount}':
      (at) => least(reduced(at)) >= 0 && [total(at)],
  },
  assigned: {
    'only zeros, so it is a cheapest one, at {amount}': (at) =>
      at.solution.every((arc) => reduced(at)[arc] === 0) && [cheapest(at)],
    'no tour, but {count} subtours': (at) => [at.state.subtours.length],
    '(?<=: |, | and )(?=\\d+ →){walk}': isCycle,
    'a single tour': (at) => at.state.subtours.length === 1,
  },
  'arc-split': {
    'forces {edge}\\. The other forbids it, and starts from the bound {amount}': (at, own) => [
      found(at).edge,
      total(at) + penaltyIn(at.problem, reduced(at), own),
    ],
  },
  'subtour-chosen': {
    'No tour holds the whole subtour {walk}\\. It has {count} free arcs?, so BR\\d makes {count}': (
      at,
      walk,
    ) => {
      const count = isCycle(at, walk) && at.arcsOf(walk.slice(0, -1)).filter(at.isFree).length;
      return [undefined, count, count];
    },
  },
  'child-made': {
    'Child {count} of {count} forbids {edges}': ({ state: { breaking } }) => [
      breaking.children.length,
      breaking.done.length + breaking.waiting.length,
      breaking.children.at(-1).forbidden,
    ],
    'and forces {edges}': (at) => [at.state.breaking.children.at(-1).forced],
  },
  'zero-uncovered': {
    'No line covers the zero at {edge}': (at, own) => reduced(at)[own] === 0 && edge(at),
  },
  'too-many-lines': {
    'cover every zero, but only fewer than {count} lines can raise the bound, and here fewer': (
      at,
    ) => fewestLines(at) < at.size && [at.size],
  },
  'no-change': {},
  'duals-infeasible': {
    'of {edge} would be {amount}\\. None': (at, own) => {
      const [from, to] = at.ends(own);
      return [
        found(at).edge,
        at.cost(own) - at.step.move.values[from] - at.step.move.values[at.size + to],
      ];
    },
  },
  'line-twice': {
    'has {edges} in {city}': (at, arcs, index) =>
      arcs.every((arc) => inLine(at, found(at).line, index).includes(arc)) && [found(at).focus],
  },
  'row-unassigned': {
    'has none in {city}': (at, row) =>
      !at.step.move.edges?.some((arc) => at.ends(arc)[0] === row) && [found(at).index],
  },
  'dearer-assignment': {
    'not a cheapest': (at) =>
      at.costOf([...new Set([...at.solution, ...at.step.move.edges])]) > cheapest(at),
    'uses {edge}, whose entry is {amount}': (at, own) => [found(at).edge, reduced(at)[own]],
    'If the zeros hold no assignment': GENERAL,
  },
  'no-subtour': {
    '{set} is not one of': (at, set) =>
      !at.state.subtours.some((own) => String([...own].sort()) === String(set)) && [
        at.step.move.cities,
      ],
  },
  'wrong-child': { 'every arc': GENERAL, '(must also|does not) (force|forbid) {edge}': edge },

  'reduced-at-once': {
    'Every row and every column now has a zero\\. In all, {amount} has been taken off, and no': (
      at,
    ) =>
      ['row', 'column'].every((line) =>
        at.cities.every((index) => least(inLine(at, line, index), (arc) => reduced(at)[arc]) === 0),
      ) &&
      isBound(at) && [total(at)],
  },
  'penalties-found': {
    'without {edge} must use another entry of its row, at least {amount}, and another of its column, at least {amount}':
      (at, own) => [
        found(at).edge,
        ...['row', 'column'].map((line, end) =>
          least(without(inLine(at, line, at.ends(own)[end]), [own]), (arc) => reduced(at)[arc]),
        ),
      ],
    '{count} zeros? still': (at) => [zeros(at).length - at.state.penalties.length],
    'Every zero now': (at) => zeros(at).length === at.state.penalties.length,
  },
  'arc-chosen': {
    'with {edge} and those without it\\. That arc’s penalty is {amount}': (at) => [
      at.state.arc,
      penaltyIn(at.problem, reduced(at), at.state.arc),
    ],
  },
  'closer-struck': {
    'the path {walk}\\. The arc {edge} would close': (at, walk) =>
      isPath(at, walk) && [found(at).path, walk.at(-1) * at.size + walk[0]],
  },
  'children-bounded': {
    'Without {edge}, the bound rises by its penalty, to {amount}': (at) => [
      at.state.arc,
      total(at) + penaltyIn(at.problem, reduced(at), at.state.arc),
    ],
    'takes off {amount} more, which gives {amount}': (at) => [
      at.state.end[0].bound - total(at),
      at.state.end[0].bound,
    ],
    'with no entry, so there is no tour': (at) => at.state.end[0].bound === Infinity,
  },
  'tour-completed': {
    'by {edges}\\. It uses only zeros, so it costs exactly the bound, {amount}': (at) =>
      near(total(at), at.costOf(at.solution)) && [
        without(at.solution, earlier(at).solution),
        total(at),
      ],
  },
  'wrong-closer': { 'make the path {walk}': (at, walk) => isPath(at, walk) && [found(at).path] },
  'wrong-child-bound': {
    'bound (with|without) {edge} is not': (at) => [at.state.arc],
    '(it|penalty) to {amount}': (at) => [total(at)],
    '(strike out|get with) {edge}': (at) => [at.state.struck],
    'has no entry': GENERAL,
    'with no zero': (at) => at.step.move.values[1] === total(at),
  },
  'wrong-completion': { 'none that is struck': GENERAL },

  proposed: {
    'No admissible arc leaves {set}, yet every': (at, cities) =>
      fits(at, { kind: 'cutset', cities }) && [found(at).inequality.cities],
    'through (?:{set}|no row) and (?:{set}|no column) cover each assigned cell of {set} once, and no zero':
      (at, rows = [], columns = [], cities) =>
        fits(at, { kind: 'subtour', cities }, { rows, columns }) && [
          found(at).rows,
          found(at).columns,
          found(at).inequality.cities,
        ],
    'Without {city}, no admissible arc joins {set} to the other cities, yet every': (
      at,
      pivot,
      cities,
    ) =>
      fits(at, { kind: 'articulation', cities, pivot }) && [
        found(at).inequality.pivot,
        found(at).inequality.cities,
      ],
  },
  'multiplier-set': {
    'No arc is left[^.]*holds no tour': (at) => at.holdsNoWantedTour(),
    '[λμν] = {amount}, the bound becomes {amount}': (at) =>
      isBound(at) && [total(at) - earlier(at).total, total(at)],
    'Every tour uses one of these arcs, so {amount} is': (at) => [found(at).multiplier],
    'rise by {amount}, and each of the {count} lines takes as much off\\. The lines add {count} × {amount} to the bound, and the inequality takes {count} × {amount}':
      (at) => {
        const { multiplier, rows, columns, inequality } = found(at);
        return [
          multiplier,
          rows.length + columns.length,
          rows.length + columns.length,
          multiplier,
          inequality.cities.length - 1,
          multiplier,
        ];
      },
  },
  'none-left': {
    always: (at) => !exists(at),
    'every city to every other, so no|No subtour|no zero falls|hold no tour': GENERAL,
  },
  'admissible-tour': {
    'tour {walk} uses only admissible arcs, and costs {amount}': (at) =>
      at.arcsOf(found(at).tour).every((arc) => reduced(at)[arc] === 0) && [
        [...found(at).tour, found(at).tour[0]],
        at.costOf(at.arcsOf(found(at).tour)),
      ],
    'That is the bound': (at) => found(at).cost === total(at),
  },
  'tightness-tested': {
    'Every inequality is tight, so the tour costs exactly the bound, {amount}': (at) =>
      at.costOf(at.arcsOf(at.state.trial.tour)) === total(at) && [total(at)],
    'slack in {count} inequalit(y|ies), so it costs more than L = {amount}': (at) => [
      at.state.terms.filter((term) => crossings(at, term) > 1).length,
      total(at),
    ],
  },
  'arcs-deleted': {
    'at least L = {amount} plus[^.]*\\. So no tour[^.]*? uses (any of )?{edges}': (at) =>
      found(at).edges.every((arc) => at.prunes(total(at) + reduced(at, earlier(at))[arc])) && [
        total(at),
        found(at).edges,
      ],
  },
  'one-exists': { always: exists, 'has no μ|no zero falls|the only link': GENERAL },
  'no-proper-set': {},
  'not-closed': {
    '{set} is not closed: the admissible arc {edge} leaves': (at, set, own) =>
      reduced(at)[own] === 0 &&
      set.includes(at.ends(own)[0]) &&
      !set.includes(at.ends(own)[1]) && [at.step.move.cities],
  },
  'lines-astray': {},
  'cell-covered': {
    'cell {edge} lies under {count} line': (at, own) =>
      at.solution.includes(own) && [
        undefined,
        Number(!!at.step.move.rows?.includes(at.ends(own)[0])) +
          Number(!!at.step.move.columns?.includes(at.ends(own)[1])),
      ],
  },
  'zero-would-fall': {
    'zero at {edge} would go negative': (at, own) => reduced(at)[own] === 0 && edge(at),
  },
  'does-not-split': {
    'Without {city}, the admissible arcs still': (at, pivot) =>
      !splits(at, pivot) && [at.step.move.cities[0]],
  },
  'sides-joined': {
    'arc {edge} joins that side to the other cities without {city}': (at, own) =>
      reduced(at)[own] === 0 && [found(at).edge, at.step.move.cities[0]],
  },
  'no-multiplier': {},
  'not-admissible': {
    'arc {edge} is not admissible': (at, own) => reduced(at)[own] > 0 && edge(at),
    'its reduced cost is {amount}': (at) => [reduced(at)[found(at).edge]],
  },
  'wrong-tightness': {
    '(of|joins) {set}': (at) => [found(at).term.cities],
    'rest without {city}': (at) => [found(at).term.pivot],
    '{count}, so it is (tight|slack)': (at) => [crossings(at, found(at).term)],
  },
  'cannot-delete': { 'tour with {edge} costs': edge },
};

export const symbolValue = (at, symbol) =>
  symbol === 'L' ? (at.state.reduced ? total(at) : at.state.value) : undefined;
