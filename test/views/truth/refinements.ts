/** The runs and claims for what is added to Balas and Christofides' method. */
import { FORBIDDEN } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { scenarioProblem } from '../../support/scenarios';
import { GENERAL } from './claims';
import { cheapestExchange, counts, dualValue, reducedCost, zeros } from './duals';
import { least, most, range, sum, without } from './witness';

const ALWAYS = Object.fromEntries(
  ['centring', 'smallestSet', 'exchanges', 'widening'].map((id) => [id, 'always']),
);

export const twoGroups = createProblem(8, (from, to) =>
  from < 4 === to < 4 ? 5 + ((from * to) % 3) : Infinity,
);

export const refinedRuns = [
  { problem: generate('asymmetric', 8, 2), detail: 'edge' },
  { problem: generate('asymmetric', 9, 3), detail: 'edge' },
  { problem: generate('uniform', 9, 2) },
  {
    problem: scenarioProblem('clusters', 9, true, 1, { scale: 10 }),
    settings: { upperBounding: 'local-search' },
  },
  {
    problem: scenarioProblem('clusters', 9, false, 2),
    settings: { upperBounding: 'local-search' },
  },
  { problem: createProblem(5, (from, to) => (from < 2 === to < 2 ? 5 : Infinity)), steps: 30 },
  {
    problem: twoGroups,
    settings: { exchanges: 'never', procedure1: false, procedure2: false, procedure3: false },
    steps: 30,
  },
].map((run) => ({
  method: 'balas-christofides',
  steps: 110,
  ...run,
  settings: { ...ALWAYS, ...run.settings },
}));

function reached(at, city, backwards) {
  const arcs = zeros(at).map((arc) => (backwards ? at.ends(arc).reverse() : at.ends(arc)));
  const cities = new Set([city]);
  for (const one of cities) for (const [from, to] of arcs) if (from === one) cities.add(to);
  return [...cities];
}

const leaves = (at) => (arc) => counts(at.step.inequality, ...at.ends(arc));
const taken = (at) => at.step.exchange.taken.map(({ arc }) => arc);
const total = (at) => sum(taken(at), (arc) => reducedCost(at, arc));
const exits = (at) => taken(at).filter(leaves(at)).length;
const admitted = (at) => Math.floor(total(at) / exits(at));
const isFeasible = (at) =>
  at.edges().every((arc) => reducedCost(at, arc) >= 0) &&
  without(at.solution, zeros(at)).length === 0;
const change = (at, duals) =>
  at.cities.map((city) => at.state[duals][city] - at.before.state[duals][city]);
const unused = (at) => without(at.edges(), [...zeros(at), ...at.step.added]);
const extra = (at) =>
  most(at.step.added, (arc) => reducedCost(at, arc)) <=
    least(unused(at), (arc) => reducedCost(at, arc)) && [
    at.step.added.length,
    most(at.step.added, (arc) => reducedCost(at, arc)),
  ];

/** The arcs make an assignment, and none pays less than it admits for each exit. */
function isCheapest(at) {
  const arcs = [...without(at.solution, at.step.exchange.released), ...taken(at)];
  const isAssignment = range(2).every(
    (end) => new Set(arcs.map((arc) => at.ends(arc)[end])).size === at.size,
  );
  const charged = (arc) => reducedCost(at, arc) - admitted(at) * leaves(at)(arc);
  return isAssignment && arcs.length === at.size && !(cheapestExchange(at, charged) < 0);
}

export const refinementClaims = {
  'duals-centred': {
    'the fewer the better|the next least entries': GENERAL,
    'bound stays at {amount}': (at) =>
      isFeasible(at) && dualValue(at.state) === dualValue(at.before.state) && [dualValue(at.state)],
    'removes {count} zero': (at) => [zeros(at.before).length - zeros(at).length],
  },
  'closed-set-chosen': {
    'Only the cities {set} can reach {city} .* no such arc enters': (at, _, city) => [
      reached(at, city, true),
    ],
    '{city} reaches only R = {set}': (at, city) => [city, reached(at, city, false)],
    'Every smaller set has an admissible arc': (at) =>
      at.cities.every((city) =>
        [false, true].every((way) => reached(at, city, way).length >= at.step.cities.length),
      ),
    'the other {count} cities': (at) => [at.size - at.step.cities.length],
  },
  'exchange-found': {
    'Every tour leaves S = {set}': (at) =>
      at.solution.filter(leaves(at)).length === 0 && [at.step.inequality.cities],
    'no assignment of the allowed arcs does, so there is no tour': (at) =>
      !(cheapestExchange(at, (arc) => -leaves(at)(arc)) < 0),
    'most cheaply by switching to {edges}, at a reduced cost of {amount}': (at) =>
      isCheapest(at) && exits(at) === 1 && [taken(at), total(at)],
    'Switching to {edges} leaves it {count}, at a reduced cost of {amount}\\. No such exchange of arcs costs less than {amount}':
      (at) => isCheapest(at) && [taken(at), exits(at), total(at), admitted(at)],
    'admits no multiplier': (at) => admitted(at) === 0,
    'admits a multiplier of {amount}': (at) =>
      at.step.multiplier === admitted(at) && [admitted(at)],
    'takes only {word:half|a third} of {amount}': (at, share) =>
      at.step.multiplier === Math.floor(admitted(at) / (share === 'half' ? 2 : 3)) && [
        share,
        admitted(at),
      ],
  },
  'exchange-priced': {
    'every tour leaves S, λ = {amount} .* rises to {amount}': (at) =>
      isFeasible(at) && [dualValue(at.state) - dualValue(at.before.state), dualValue(at.state)],
    'u and v stay': (at) =>
      [...change(at, 'rowDuals'), ...change(at, 'columnDuals')].every((by) => by === 0),
    'no reduced cost goes negative, u rises in {count} row'(at) {
      const [rows, columns] = [change(at, 'rowDuals'), change(at, 'columnDuals')];
      return (
        at.solution
          .map(at.ends)
          .every(([row, column]) => rows[row] >= 0 && rows[row] + columns[column] === 0) && [
          rows.filter(Boolean).length,
        ]
      );
    },
  },
  'graph-widened': {
    'the ({count} )?next cheapest': (at, count = 1) =>
      count === at.step.added.length - (at.previous.step.added?.length ?? 0),
    '{count} extra arcs? of reduced cost up to {amount}': extra,
    'still too few for a tour': (at) =>
      at.bestTourPasses((cost) => cost === Infinity, {
        ...at.state,
        edgeStates: at.state.edgeStates.map((state, arc) =>
          unused(at).includes(arc) ? FORBIDDEN : state,
        ),
      }),
  },
  'widening-ended': {
    'the next cheapest arcs': GENERAL,
    '{count} extra arcs? of reduced cost up to {amount}': extra,
    'finds a tour of cost {amount}': (at) =>
      !at.arcsOf(at.step.tour).some((arc) => unused(at).includes(arc)) && [
        at.costOf(at.arcsOf(at.step.tour)),
      ],
    'but we need': (at) => at.costOf(at.arcsOf(at.step.tour)) >= at.cutoff,
    'finds none': (at) => !at.step.tour,
    'no arc of positive reduced cost': (at) =>
      unused(at).every((arc) => at.prunes(dualValue(at.state) + reducedCost(at, arc))),
  },
};
